import { meets, quantity } from '../../../../../base/quantity.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import type { Verdict } from '../../../../../review/result.ts';
import type { Trace } from '../../../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable } from '../../../../../review/verdicts.ts';
import { within, type Figures } from '../limits.ts';
import {
  HEATING_CLIMATE_EXTRA_KBTU_H,
  HIGHEST_SIZING_PERCENT,
  LOW_LOAD_KBTU_H,
  LOWEST_SIZING_PERCENT,
} from './method.ts';
import { designReviewTexts as texts } from './review.texts.ts';

const LIMITS = [
  'single-speed',
  'two-speed',
  'variable-speed',
  'heating-climate',
  'low-load',
  'low-load-modulating',
  'other',
  'none',
] as const;

/** The blanks for cooling sizing, on a unit plan or on the review. */
export function defineSizing(kind: string) {
  const { sizingLimit } = defineFields(texts, kind, { sizingLimit: field.choice(LIMITS) });
  const mayBeSized = (facts: Facts) => facts.get(sizingLimit) !== 'none';
  const isTyped = (facts: Facts) => facts.get(sizingLimit) === 'other';
  const system = defineFields(texts, kind, {
    coolingLoad: field.number('kBtu/h', { above: 0, when: mayBeSized }),
    coolingCapacity: field.number('kBtu/h', { above: 0, when: mayBeSized }),
  });
  const range = defineFields(texts, kind, {
    lowestSizing: field.number('percent', { min: 0, when: isTyped }),
    highestSizing: field.number('percent', { above: 0, when: isTyped }),
  });

  function judge(trace: Trace): Verdict {
    const limit = trace.need(sizingLimit);
    if (limit === 'none') return notApplicable(texts.say('sizing.none'));
    const entered = trace.needAll(system);
    if (!limit || !entered) return incomplete();
    const { coolingLoad, coolingCapacity } = entered;
    if (limit === 'low-load' || limit === 'low-load-modulating') {
      const { load, capacity } = LOW_LOAD_KBTU_H[limit];
      return meets(coolingLoad, '<=', load)
        ? compare(quantity(coolingCapacity, 'kBtu/h'), '<=', quantity(capacity, 'kBtu/h'))
        : fail(texts.say('sizing.notLowLoad', { most: quantity(load, 'kBtu/h') }));
    }
    const percentOfLoad = (kBtuPerHour: number) => (100 * kBtuPerHour) / coolingLoad;
    const sizing = quantity(percentOfLoad(coolingCapacity), 'percent');
    if (limit === 'other') {
      const typed = trace.needAll(range);
      return typed ? within(sizing, typed.lowestSizing, typed.highestSizing) : incomplete();
    }
    const highest =
      limit === 'heating-climate'
        ? percentOfLoad(coolingLoad + HEATING_CLIMATE_EXTRA_KBTU_H)
        : HIGHEST_SIZING_PERCENT[limit];
    return within(sizing, LOWEST_SIZING_PERCENT, highest);
  }

  const blanks = { sizingLimit, ...system, ...range };
  const figures: Figures = { fields: Object.values(blanks), judge };
  return { blanks, figures };
}
