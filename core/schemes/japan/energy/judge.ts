// Verdicts on primary energy, for any part of the building under any standard.
import { toNumber, type Exact } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { memoised } from '../common/memo.ts';
import { traceRounding } from '../common/rounding.ts';
import { needPrescriptiveEquipment } from '../prescriptive/read.ts';
import { needCase, noteOnce } from './case.ts';
import { energy, isByDwelling } from './fields.ts';
import { judgeModel } from './model.ts';
import { addUp, HALF_FACTOR } from './method.ts';
import { designOf, limitOf, type Figure } from './printout.ts';
import { needEnergy, needRows, type Energy, type Part, type Scope } from './read.ts';
import { termsOf, type Case, type Standard, type Terms } from './terms.ts';
import { energyTexts as texts } from './texts.ts';

const numbers = memoised<number>();

export const inGj = (value: Exact): Quantity =>
  quantity(
    numbers(value, '', () => toNumber(value)),
    'GJ/yr',
    1,
  );

type TermsOfPart = (part: Part) => Pick<Terms, 'factor' | 'credit' | 'isStrict' | 'row'>;

function traceFigure(trace: Trace, label: Message, { computed, printed, value }: Figure): void {
  traceRounding(trace, label, 'GJ/yr', computed);
  if (printed) trace.step(texts.say('asPrinted', { label }), inGj(value));
}

function totalsOf(parts: readonly Part[], terms: TermsOfPart) {
  return {
    design: addUp(parts.map((part) => designOf(part.figures, terms(part).credit).value)),
    limit: addUp(parts.map((part) => limitOf(part.figures, terms(part)).value)),
  };
}

/** Each part with its roundings, but a block's dwellings as one sum. */
function traceParts(trace: Trace, parts: readonly Part[], terms: TermsOfPart): void {
  const groups = Map.groupBy(parts, (part) => (part.kind === 'dwelling' ? part.kind : part));
  for (const group of groups.values()) {
    const [part] = group;
    if (!part) continue;
    const name = group.length > 1 ? texts.say('part.dwellings', { count: group.length }) : part.label;
    const label = (inner: Message) => (parts.length > 1 ? within(name, inner) : inner);
    const own = terms(part);
    trace.step(label(texts.say('factor')), quantity(own.factor, 'none', 2), 'table');
    const design = label(texts.say(`design.${own.credit}`));
    if (group.length > 1) {
      const totals = totalsOf(group, terms);
      trace.step(design, inGj(totals.design));
      trace.step(label(texts.say('limit')), inGj(totals.limit));
    } else {
      traceFigure(trace, design, designOf(part.figures, own.credit));
      traceFigure(trace, label(texts.say('limit')), limitOf(part.figures, own));
    }
  }
}

/** The sum of the parts' rounded design values against the sum of their rounded limits. */
export function judgeSum(trace: Trace, parts: readonly Part[], terms: TermsOfPart): Verdict {
  if (!trace.record.isQuiet) traceParts(trace, parts, terms);
  const { design, limit } = totalsOf(parts, terms);
  return compare(inGj(design), parts.some((part) => terms(part).isStrict) ? '<' : '<=', inGj(limit));
}

/** The first failure, or else the first gap, or else the first. */
function allOf(verdicts: readonly Verdict[]): Verdict {
  const having = (outcome: Verdict['outcome']) => verdicts.find((one) => one.outcome === outcome);
  return having('fail') ?? having('incomplete') ?? verdicts[0] ?? notApplicable(texts.say('nothingRated'));
}

function judgePrescriptive(trace: Trace, { prescriptive }: Energy, standard: Standard): Verdict {
  const isInduction = standard === 'induction' || standard === 'low-carbon';
  const levels = new Map(prescriptive.map(({ dwelling, level }) => [dwelling.id, level]));
  const meets = (row: Trace, id: string) => {
    const level = levels.get(id);
    return !level || (isInduction && level === 'compliance' ? false : needPrescriptiveEquipment(row, level));
  };
  const [only] = prescriptive;
  const all =
    only && prescriptive.length === 1
      ? [{ thing: only.dwelling, isMet: meets(trace.at(dwellings, only.dwelling), only.dwelling.id) }]
      : needRows(trace, dwellings, (row, thing) => {
          const isMet = meets(row, thing.id);
          return isMet === undefined ? undefined : { thing, isMet };
        });
  const missed = all?.filter(({ isMet }) => isMet === false) ?? [];
  if (missed[0]) {
    const first = labelThing(trace.facts.project, dwellings, missed[0].thing);
    return fail(texts.say('prescriptive.missed', { first, more: missed.length - 1 }));
  }
  return all?.every(({ isMet }) => isMet) ? pass(texts.say('prescriptive.met')) : incomplete();
}

/** One part of a building: homes with their common parts, or non-residential uses. */
function judgePart(trace: Trace, found: Energy, standard: Standard, given: Case): Verdict {
  if (found.model) return judgeModel(trace, found.model, standard, given);
  const sumOf = (parts: Part[]) =>
    parts.length > 0 ? [judgeSum(trace, parts, ({ category }) => termsOf(standard, category, given))] : [];
  if (found.prescriptive.length === 0) return allOf(sumOf(found.parts));
  if (found.parts.length > 0) noteOnce(trace, 'own-reading', texts.say('prescriptive.apart'));
  return allOf([
    ...sumOf(found.parts.filter(({ kind }) => kind !== 'common')),
    judgePrescriptive(trace, found, standard),
    ...sumOf(found.parts.filter(({ kind }) => kind === 'common')).map((verdict) => ({
      ...verdict,
      summary: energy.commonParts.label,
    })),
  ]);
}

function judgeMixed(trace: Trace, found: Energy, standard: Standard, given: Case): Verdict {
  const homes = { ...found, model: undefined, parts: found.parts.filter(({ kind }) => kind !== 'use') };
  const others = { ...found, prescriptive: [], parts: found.parts.filter(({ kind }) => kind === 'use') };
  const alone = allOf([judgePart(trace, homes, standard, given), judgePart(trace, others, standard, given)]);
  const terms: TermsOfPart = ({ category }) => termsOf(standard, category, given);
  const silent = new Trace(trace.facts, undefined, { ...trace.record, steps: [], isQuiet: true });
  const summed = found.model || found.prescriptive.length > 0 ? undefined : judgeSum(silent, found.parts, terms);
  if (alone.outcome === 'pass') return { ...summed, outcome: 'pass', summary: texts.say('mixed.each') };
  if (alone.outcome !== 'fail') return alone;
  if (!summed) return { ...alone, summary: texts.say('mixed.noSum') };
  if (summed.outcome === 'fail') return { ...summed, summary: texts.say('mixed.neither') };
  if (standard === 'induction' || standard === 'low-carbon') {
    const compliance = needCase(trace, 'compliance', true);
    if (!compliance) return incomplete();
    const each = allOf([homes, others].map((part) => judgePart(silent, part, 'compliance', compliance)));
    if (each.outcome !== 'pass') return { ...each, summary: texts.say('mixed.notCompliant') };
  } else {
    const works = trace.need(site.works);
    if (!works) return incomplete();
    if (works === 'extension') return { ...alone, summary: texts.say('mixed.extension') };
  }
  return { ...summed, summary: texts.say('mixed.sum') };
}

/** Energy alone: the envelope that goes with it is `needEnvelopeLevel`. A comparison is in GJ, or in BEIm. */
export function judgeEnergy(trace: Trace, scope: Scope, standard: Standard): Verdict {
  const kind = trace.facts.get(site.kind);
  const isWhole = scope === 'whole';
  const hasUses = isWhole ? kind === 'mixed' || kind === 'non-residential' : ['use', 'non-residential'].includes(scope);
  const given = needCase(trace, standard, hasUses);
  const found = needEnergy(trace, scope);
  const mustRateCommon = standard === 'low-carbon' && (isWhole || scope === 'residential') && isByDwelling(trace.facts);
  if (mustRateCommon && trace.facts.get(energy.commonParts) === 'not-rated') return fail(texts.say('commonUnrated'));
  if (!given || !found) return incomplete();
  return (isWhole && kind === 'mixed' ? judgeMixed : judgePart)(trace, found, standard, given);
}

/** Low-carbon certification's test of a detached house: with all its PV, within half the standard sum. */
export function judgeHalf(trace: Trace): Verdict {
  const found = needEnergy(trace, 'residential');
  if (!found) return incomplete();
  if (found.prescriptive.length > 0) return fail(texts.say('half.needsFigures'));
  return judgeSum(trace, found.parts, () => ({ factor: HALF_FACTOR, credit: 'generated', isStrict: false }));
}
