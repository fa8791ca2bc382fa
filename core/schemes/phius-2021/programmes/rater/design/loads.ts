import { isSame, quantity } from '../../../../../base/quantity.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { defineFields, field, type NumberField } from '../../../../../review/fields.ts';
import { compare, fail, incomplete, pass } from '../../../../../review/verdicts.ts';
import { judgeBlank, limited, within, type Figures } from '../limits.ts';
import { unitPlans } from '../scope.ts';
import * as method from './method.ts';
import { designReviewTexts as texts } from './review.texts.ts';

function isBeyondTable(facts: Facts): boolean {
  const floorArea = facts.get(plan.floorArea);
  const bedrooms = facts.get(plan.bedrooms);
  if (floorArea === undefined || bedrooms === undefined) return false;
  return method.tabledVentilationLimitCfm(floorArea, bedrooms) === undefined;
}

export const plan = defineFields(texts, unitPlans.kind, {
  bedrooms: field.number('count', { integer: true, min: 0, max: 99 }),
  floorArea: field.number('ft2', { above: 0 }),
  windowArea: field.number('ft2', { min: 0 }),
  shgc: field.number('none', { min: 0, max: 1 }),
  ventilation: field.number('cfm', { above: 0 }),
  standardVentilation: field.number('cfm', { above: 0, when: isBeyondTable }),
  loadOccupants: field.number('count', { integer: true, min: 1 }),
  occupantGains: field.number('Btu/h', { min: 0 }),
  otherGains: field.number('Btu/h', { min: 0 }),
  loadFloorArea: field.number('ft2', { above: 0 }),
  loadWindowArea: field.number('ft2', { min: 0 }),
  loadShgc: field.number('none', { min: 0, max: 1 }),
  loadVentilation: field.number('cfm', { min: 0 }),
});

const { bedrooms, floorArea, ventilation, standardVentilation, loadOccupants, occupantGains, loadVentilation } = plan;

export const ventilationCap: Figures = {
  fields: [ventilation, floorArea, bedrooms, standardVentilation],
  judge(trace) {
    const size = trace.needAll({ floorArea, bedrooms });
    if (!size) return incomplete();
    const tabled = method.tabledVentilationLimitCfm(size.floorArea, size.bedrooms);
    if (tabled !== undefined) return judgeBlank(trace, ventilation, '<', tabled);
    const rate = trace.need(standardVentilation);
    return rate === undefined ? incomplete() : judgeBlank(trace, ventilation, '<', method.VENTILATION_FACTOR * rate);
  },
};

export const occupants: Figures = {
  fields: [bedrooms, loadOccupants, occupantGains],
  judge(trace) {
    const entered = trace.needAll({ bedrooms, loadOccupants, occupantGains });
    if (!entered) return incomplete();
    const [assumed, actual] = [entered.loadOccupants, entered.bedrooms + 1];
    if (Math.abs(assumed - actual) > method.OCCUPANTS_APART) {
      return fail(texts.say('occupants.apart', { assumed, actual }));
    }
    const most = quantity(method.MOST_GAIN_PER_OCCUPANT_BTU_H, 'Btu/h');
    return compare(quantity(entered.occupantGains / assumed, 'Btu/h'), '<=', most);
  },
};

export const otherGains = limited(plan.otherGains, '<', method.OTHER_GAINS_BELOW_BTU_H);

function near(assumed: NumberField, actual: NumberField, rangeOf: typeof method.floorAreaRange): Figures {
  return {
    fields: [assumed, actual],
    judge(trace) {
      const entered = trace.needAll({ assumed, actual });
      return entered ? within(quantity(entered.assumed, assumed.unit), ...rangeOf(entered.actual)) : incomplete();
    },
  };
}

export const loadFloorArea = near(plan.loadFloorArea, floorArea, method.floorAreaRange);
export const loadWindowArea = near(plan.loadWindowArea, plan.windowArea, method.windowAreaRange);
export const loadShgc = near(plan.loadShgc, plan.shgc, method.shgcRange);

export const sameVentilation: Figures = {
  fields: [loadVentilation, ventilation],
  judge(trace) {
    const entered = trace.needAll({ loadVentilation, ventilation });
    if (!entered) return incomplete();
    if (isSame(entered.loadVentilation, entered.ventilation)) return pass(texts.say('ventilation.same'));
    const assumed = { ...quantity(entered.loadVentilation, 'cfm'), apartFrom: entered.ventilation };
    const designed = { ...quantity(entered.ventilation, 'cfm'), apartFrom: entered.loadVentilation };
    return fail(texts.say('ventilation.differs', { assumed, designed }));
  },
};
