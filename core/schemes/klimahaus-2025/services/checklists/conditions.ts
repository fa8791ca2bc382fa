import type { Facts } from '../../../../review/facts.ts';
import type { ChoiceField } from '../../../../review/fields.ts';
import type { List } from '../../../../review/lists.ts';
import { mayBeVentilated } from '../../conditions.ts';
import { unit, units } from '../air/fields.ts';
import { all, anyRow, mayHave, type Condition } from '../declare.ts';
import { boiler, boilers, heatPump, heatPumps, plant, tank, tanks } from '../plant/fields.ts';
import { isKept } from '../state.ts';

/** A list that is still empty rules nothing out. */
export const mayList = (list: List, holds: Condition) => (facts: Facts) =>
  facts.list(list).length === 0 || anyRow(list, holds)(facts);

export function mayBe<Option extends string>(choice: ChoiceField<Option>, ...options: NoInfer<Option>[]): Condition {
  return (facts) => {
    const chosen = facts.get(choice);
    return chosen === undefined || options.includes(chosen);
  };
}

export const mayHaveHeatPump = (...conditions: Condition[]) =>
  all(mayHave(plant.hasHeatPumps), mayList(heatPumps, all(...conditions)));
export const mayHaveElectricHeatPump = mayHaveHeatPump(mayBe(heatPump.drive, 'electric'));

export const mayHaveBoiler = (state: 'new' | 'kept') =>
  all(mayHave(plant.hasBoilers), mayList(boilers, mayBe(boiler.state, state)));

export const mayHaveWaterHeater = all(
  mayHave(plant.hasTanks),
  mayList(tanks, mayBe(tank.kind, 'electric', 'heat-pump')),
);

export const mayHaveNewUnit = (...conditions: Condition[]) =>
  all(
    mayBeVentilated,
    mayList(
      units,
      all((row) => !isKept(row, unit.state), ...conditions),
    ),
  );

/** New plant that is listed outweighs an answer that the generator stays. */
export const mayReplaceGenerator = (facts: Facts) =>
  facts.get(plant.newGenerator) !== false ||
  facts.get(plant.hasHeatPumps) === true ||
  facts.get(plant.hasBiomass) === true ||
  (facts.get(plant.hasBoilers) === true && anyRow(boilers, (row) => row.get(boiler.state) === 'new')(facts));
