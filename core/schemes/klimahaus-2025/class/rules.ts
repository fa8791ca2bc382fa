import { meets, quantity } from '../../../base/quantity.ts';
import { judgeLimit } from '../../../review/limit.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { cite, table } from '../cite.ts';
import { mayBeCertification, mayBeSeal } from '../conditions.ts';
import { CLIMATE_ZONES, type ClimateZone } from '../edition.ts';
import { setup, site, size } from '../fields.ts';
import { schemeTexts } from '../texts.ts';
import { indicators, override, overrides, seal } from './fields.ts';
import { classify, INDICATORS, isWorse, otherClasses, place, readingsOf, type Indicator } from './method.ts';
import { describeReading, needClass, needClassInput, needSetting } from './read.ts';
import { classTexts as texts } from './texts.ts';

const ZONE_UP_TO_HGT: Record<ClimateZone, number> = { A: 600, B: 900, C: 1400, D: 2100, E: 3000, F: Infinity };
const OWNERS_COUNT_ABOVE_DWELLINGS = 5;
const HALF = 0.5;

const common = { section: schemeTexts.say('group.class'), when: mayBeCertification };
export const nameIndicator = (name: Indicator) => texts.say(`klimahaus-override.indicator.${name}`);

function noteOverrides(trace: Trace): void {
  for (const thing of trace.facts.list(overrides)) {
    const row = trace.at(overrides, thing).needAll(override);
    if (!row) continue;
    const limit = quantity(row.limit, indicators[row.indicator].unit);
    const params = { indicator: nameIndicator(row.indicator), name: row.class, limit, reason: row.reason };
    trace.note('warning', texts.say('override.used', params));
  }
}

export const classRule: Rule = {
  ...common,
  id: 'class',
  code: 'K1',
  title: texts.say('title'),
  citation: cite('3.1', table('3')),
  judge(trace) {
    trace.need(setup.procedure);
    trace.need(setup.route);
    const input = needClassInput(trace);
    if (!input) return incomplete();
    const found = classify(input);
    for (const name of INDICATORS) {
      trace.step(indicators[name].label, texts.say('class', { name: found.indicators[name].class }));
    }
    for (const name of readingsOf(input)) trace.note('own-reading', describeReading(name).ours);
    noteOverrides(trace);
    const rating = texts.say('class', { name: found.class });
    const others = otherClasses(input).map((other) =>
      texts.say('otherClass.one', { reading: describeReading(other.reading).other, name: other.class }),
    );
    if (others.length > 0) return { ...needsDecision(texts.say('otherClass', { others, name: found.class })), rating };
    return { ...pass(texts.say('decidedBy', { indicators: found.deciding.map(nameIndicator) })), rating };
  },
};

function indicatorRule(name: Indicator): Rule {
  const { label, unit } = indicators[name];
  return {
    ...common,
    id: `class-${name}`,
    code: 'K2',
    title: label,
    citation: cite('3.2', table('3')),
    judge(trace) {
      const value = trace.need(indicators[name]);
      const setting = needSetting(trace);
      if (value === undefined || !setting) return incomplete();
      const { factors, limits, class: own } = place(setting, name, value);
      for (const kind of ['climate', 'use', 'small'] as const) {
        const factor = factors[kind];
        if (factor !== undefined) trace.step(texts.say(`factor.${kind}`), quantity(factor, 'none'));
      }
      const figure = quantity(value, unit, 1);
      const rating = texts.say('class', { name: own });
      const bounding = own === 'G' ? 'F' : own;
      const limit = quantity(limits[bounding], unit, 1);
      trace.step(texts.say('limitOf', { name: bounding }), limit);
      return { ...compare(figure, own === 'G' ? '>' : '<=', limit), rating };
    },
  };
}

const zoneRule: Rule = {
  ...common,
  id: 'climate-zone',
  code: 'K2',
  title: texts.say('zone'),
  citation: cite('3.2'),
  advice: true,
  judge(trace) {
    const given = trace.needAll({ zone: site.zone, hgt: site.siteHgt });
    if (!given) return incomplete();
    trace.note('second-hand', texts.say('zone.source'));
    const zone = CLIMATE_ZONES.find((one) => one === 'F' || meets(given.hgt, '<=', ZONE_UP_TO_HGT[one])) ?? 'F';
    return zone === given.zone ? pass() : fail(texts.say('zone.differs', { zone, hgt: quantity(given.hgt, 'K·d') }));
  },
};

function judgeOwners(trace: Trace): Verdict | undefined {
  const count = trace.need(setup.use) === 'residential' ? trace.need(size.dwellingCount) : 0;
  if (count === undefined) return incomplete();
  return count > OWNERS_COUNT_ABOVE_DWELLINGS ? undefined : fail(texts.say('seal.owners'));
}

const sealRule: Rule = {
  ...common,
  id: 'seal-class',
  code: 'K15',
  title: texts.say('seal'),
  citation: cite('5.2', '5.3', table('10')),
  when: mayBeSeal,
  judge(trace) {
    trace.need(setup.route);
    const name = needClass(trace);
    if (!name) return incomplete();
    trace.note('own-reading', texts.say('seal.reading'));
    if (!isWorse(name, 'B')) return pass(texts.say('class', { name }));
    const constraint = trace.need(seal.constraint);
    if (!constraint) return incomplete();
    if (constraint === 'none') return fail(texts.say('seal.missed', { name }));
    const refused = constraint === 'owners' ? judgeOwners(trace) : undefined;
    if (refused) return refused;
    trace.need(seal.constraintEvidence);
    const egh = trace.needAll({ before: seal.eghBefore, after: indicators.egh });
    if (!egh) return incomplete();
    trace.note('information', texts.say('seal.halved'));
    const { unit } = indicators.egh;
    return judgeLimit(trace, quantity(egh.after, unit, 1), '<=', quantity(HALF * egh.before, unit, 1));
  },
};

export const CLASS_RULES = [classRule, ...INDICATORS.map(indicatorRule), zoneRule, sealRule];
