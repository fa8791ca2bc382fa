import { meets, quantity } from '../../../base/quantity.ts';
import { building } from '../../../review/building.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Topic } from '../../../review/topic.ts';
import { compare, incomplete } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { mayBeConditioned, mayBeFor, type ConditionedUse } from './fields.ts';
import { doubted, needConditionedUse } from './system.ts';
import { cecTexts as texts } from './texts.ts';

const LIMITS: Record<ConditionedUse, { usual: number; cold?: number }> = {
  hotel: { usual: 420, cold: 470 },
  hospital: { usual: 340, cold: 370 },
  shop: { usual: 380 },
  office: { usual: 300 },
  school: { usual: 320 },
  restaurant: { usual: 550 },
  assembly: { usual: 550 },
};

const SCALE = [
  { areaM2: 50, one: 2.4, more: 2.0 },
  { areaM2: 100, one: 1.68, more: 1.4 },
  { areaM2: 200, one: 1.32, more: 1.1 },
  { areaM2: 300, one: 1.2, more: 1.0 },
] as const;

export const envelope = defineFields(texts, REVIEW, {
  pal: field.number('MJ/m2/yr', { above: 0, sourced: true }),
  isCold: field.yesNo({ when: mayBeFor('hotel', 'hospital') }),
  storeyArea: field.number('m2', { above: 0 }),
});

function scaleFactor(storeys: number, areaM2: number): number {
  const row = storeys === 1 ? 'one' : 'more';
  const below = SCALE.findLast((point) => point.areaM2 <= areaM2) ?? SCALE[0];
  const above = SCALE.find((point) => point.areaM2 >= areaM2) ?? below;
  if (above === below) return below[row];
  return below[row] + ((above[row] - below[row]) * (areaM2 - below.areaM2)) / (above.areaM2 - below.areaM2);
}

const palRule: Rule = {
  id: 'pal',
  code: 'PAL',
  title: texts.say('pal'),
  section: texts.say('name'),
  citation: texts.say('citation', { clause: texts.say('tables') }),
  headline: true,
  when: mayBeConditioned,
  judge(trace) {
    const use = needConditionedUse(trace);
    const inputs = trace.needAll({ pal: envelope.pal, storeys: building.storeys, areaM2: envelope.storeyArea });
    const limits = use && LIMITS[use];
    const isCold = limits?.cold !== undefined && trace.need(envelope.isCold);
    trace.note('own-reading', texts.say('pal.reading'));
    const base = isCold ? limits.cold : limits?.usual;
    if (!inputs || base === undefined || isCold === undefined) return incomplete();
    const scale = scaleFactor(inputs.storeys, inputs.areaM2);
    trace.step(texts.say('pal.base'), quantity(base, 'MJ/m2/yr'), 'table');
    trace.step(texts.say('pal.scale'), quantity(scale, 'none'), 'table');
    // Basements may explain a smaller typed area; so may a slip, and it can double the limit.
    const wholeM2 = trace.optional(site.floorArea) ?? 0;
    const restsOnIt = meets(inputs.pal, '>', base * scaleFactor(inputs.storeys, wholeM2 / inputs.storeys));
    const verdict = compare(quantity(inputs.pal, 'MJ/m2/yr'), '<=', quantity(base * scale, 'MJ/m2/yr'));
    return doubted(verdict, restsOnIt && texts.say('pal.smallStoreys'));
  },
};

const form = { id: 'jp-cec-pal', title: texts.say('envelope'), when: mayBeConditioned };

export const palTopic: Topic = {
  rules: [palRule],
  worksheets: [
    {
      ...form,
      screen: 'calculations',
      parts: [{ ...form, title: texts.say('form.inputs'), fields: Object.values(envelope) }],
      ruleIds: [palRule.id],
    },
  ],
};
