import type { Unit } from '../../../core/base/units.ts';
import { ringsOfFan } from '../../../core/physics/airtightness/fan-flow.ts';
import { airtightnessTests, FAN_SLOTS, point } from '../../../core/review/airtightness/fields.ts';
import { Problems } from '../../../core/review/airtightness/problems.ts';
import { readFans, slotsInUse } from '../../../core/review/airtightness/read-fans.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Column } from '../../editing/grid.ts';

/** What is typed for each point of a series: its pressure, and a flow or each fan's pressure and ring. */
export function readingColumns(facts: Facts, flowUnit: Unit): Column[] {
  const test = facts.holder(airtightnessTests.kind);
  if (!test || !facts.shows(point.fanPa)) return [{ field: point.buildingPa }, { field: point.flow, unit: flowUnit }];
  const fans = readFans(facts.project, test, new Problems(facts.project));
  const perFan = slotsInUse(facts).flatMap((slot): Column[] => {
    const fan = fans?.[FAN_SLOTS.indexOf(slot)];
    return [{ field: slot.fanPa }, { field: slot.ring, words: fan && ringsOfFan(fan).map(({ name }) => name) }];
  });
  return [{ field: point.buildingPa }, ...perFan];
}
