import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, readField } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING } from '../../../../review/project.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { dwellingColumn, homeOfRow, rowsOf } from '../by-dwelling.ts';
import { duct, ducts, mayBeDucted } from '../ducts/fields.ts';
import { bedroomTexts as texts } from './texts.ts';

/** Guidebook E-4.2.2.5, and item 6.2 of the Rater Field Checklist. */
export const LIMITS = { ventilationPa: 1, conditioningPa: 3, energyStarPa: 5, energyStarFromCfm: 150 };

/** As footnote 46 of that checklist has it. */
export const wholePascals = (pressurePa: number) => Math.round(Math.abs(pressurePa));

function mayBeConditionedByDucts(facts: Facts): boolean {
  if (!mayBeDucted(facts)) return false;
  const systems = rowsOf(facts, ducts, homeOfRow(facts, bedrooms));
  return systems.length === 0 || systems.some((row) => readField(row, duct.test) !== 'none');
}

function exceedsEnergyStar(facts: Facts): boolean {
  const isHigh = wholePascals(facts.get(bedroom.onConditioning) ?? 0) > LIMITS.energyStarPa;
  return isHigh && mayFollowMultifamily(facts) && mayBeConditionedByDucts(facts);
}

const pressure = { min: -500, max: 500 };

export const bedroom = defineFields(texts, 'phius-bedroom', {
  dwelling: dwellingColumn,
  name: field.text(),
  onVentilation: field.number('Pa', pressure),
  onConditioning: field.number('Pa', { ...pressure, when: mayBeConditionedByDucts }),
  designSupply: field.number('cfm', { min: 0, when: exceedsEnergyStar }),
});

export const bedrooms = defineList(texts, {
  kind: 'phius-bedroom',
  parent: BUILDING,
  fields: bedroom,
  name: bedroom.name,
});
