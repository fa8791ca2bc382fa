import { product, ratio, toNumber } from '../../../base/exact.ts';
import { meets, quantity } from '../../../base/quantity.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, computed, fail, incomplete, notApplicable } from '../../../review/verdicts.ts';
import { house, typed } from './fields.ts';
import { HIGHEST_Q } from './tables.ts';
import { addUp, coolingTerm, hotWaterTerm, lightingTerm, pvTerm, ventilationTerm, type Term } from './terms.ts';
import { sheetTexts as texts } from './texts.ts';

const section = texts.say('section');
const byFormula = { section, citation: texts.say('citation', { part: texts.say('part.formula') }) };

const TERMS = [
  { id: 'heating', code: 'A', title: texts.say('heating'), sign: 1, read: () => 0 },
  { id: 'cooling', code: 'B', title: texts.say('cooling'), sign: 1, read: coolingTerm },
  { id: 'hot-water', code: 'C', title: texts.say('hotWater'), sign: 1, read: hotWaterTerm },
  { id: 'ventilation', code: 'D', title: texts.say('ventilation'), sign: 1, read: ventilationTerm },
  { id: 'lighting', code: 'E', title: texts.say('lighting'), sign: 1, read: lightingTerm },
  { id: 'photovoltaics', code: 'F', title: texts.say('pv'), sign: -1, read: pvTerm },
];

const readTotal: Term = (trace) =>
  addUp(
    TERMS.map(({ title, sign, read }) => {
      // The term's own result has its steps and our readings.
      const own = new Trace(trace.facts, undefined, { ...trace.record, steps: [], notes: [] });
      const gj = read(own);
      for (const { kind, text } of own.record.notes) if (kind === 'warning') trace.note(kind, text);
      if (gj !== undefined) trace.step(title, quantity(gj, 'GJ/yr'));
      return gj && sign * gj;
    }),
  );

function judgeTerm(trace: Trace, read: Term) {
  const [isRegionSix, gj] = [trace.need(house.isRegionSix), read(trace)];
  if (isRegionSix === false) return incomplete(texts.say('scope.region'));
  if (meets(trace.facts.get(house.q) ?? 0, '>', HIGHEST_Q)) return incomplete(texts.say('scope.q'));
  return gj === undefined || !isRegionSix ? incomplete() : computed(quantity(gj, 'GJ/yr'));
}

const scopeRule: Rule = {
  ...byFormula,
  id: 'scope',
  code: 'Q',
  title: texts.say('scope'),
  judge(trace) {
    const [isRegionSix, q] = [trace.need(house.isRegionSix), trace.need(house.q)];
    trace.note('own-reading', texts.say('scope.reading'));
    if (isRegionSix === false) return fail(texts.say('scope.region'));
    return q === undefined ? incomplete() : compare(quantity(q, 'W/m2K', 2), '<=', quantity(HIGHEST_Q, 'W/m2K', 2));
  },
};

const totalRule: Rule = {
  ...byFormula,
  id: 'primary-energy',
  code: 'Σ',
  title: texts.say('total'),
  headline: true,
  judge: (trace) => judgeTerm(trace, readTotal),
};

const rateRule: Rule = {
  ...byFormula,
  id: 'rate',
  code: '%',
  title: texts.say('rate'),
  headline: true,
  when: (facts) => facts.get(typed.reference) !== undefined,
  judge(trace) {
    const [referenceGj, total] = [trace.need(typed.reference), totalRule.judge(trace)];
    trace.note('second-hand', texts.say('rate.source'));
    if (referenceGj === undefined || !total.figure) return total;
    if (total.figure.value <= 0) return notApplicable(texts.say('rate.none'));
    return computed(quantity(toNumber(product(100, ratio(referenceGj, total.figure.value))), 'percent'));
  },
};

export const RULES: readonly Rule[] = [
  scopeRule,
  totalRule,
  ...TERMS.map(({ id, code, title, read }) => ({
    id,
    code,
    title,
    section,
    citation: texts.say('citation', { part: `(${code})` }),
    headline: true,
    judge: (trace: Trace) => judgeTerm(trace, read),
  })),
  rateRule,
];
