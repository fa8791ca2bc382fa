import { meets, quantity } from '../../../base/quantity.ts';
import { sentences } from '../../../base/texts.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { cite, table } from '../cite.ts';
import { mayBeCertification } from '../conditions.ts';
import { CLIMATE_ZONES, type ClimateZone } from '../edition.ts';
import { setup, site } from '../fields.ts';
import { schemeTexts } from '../texts.ts';
import { indicators, override, overrides } from './fields.ts';
import { classify, INDICATORS, otherClasses, place, readingsOf, type Indicator } from './method.ts';
import { describeReading, needClassInput, needSetting } from './read.ts';
import { classTexts as texts } from './texts.ts';

const ZONE_UP_TO_HGT: Record<ClimateZone, number> = { A: 600, B: 900, C: 1400, D: 2100, E: 3000, F: Infinity };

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
    if (others.length === 0) {
      return { ...pass(texts.say('decidedBy', { indicators: found.deciding.map(nameIndicator) })), rating };
    }
    return { ...needsDecision(texts.say('otherClass', { others: sentences(others), name: found.class })), rating };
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

export const CLASS_RULES = [classRule, ...INDICATORS.map(indicatorRule), zoneRule];
