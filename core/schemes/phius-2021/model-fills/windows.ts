import { figureOf, type ThingFill } from '../../../review/energy-models/import/fills.ts';
import type { EnergyModel } from '../../../review/energy-models/model/index.ts';
import { takeOff } from '../../../review/energy-models/take-off/index.ts';
import type { Window } from '../../../review/energy-models/take-off/types.ts';
import { convert } from '../../../base/units.ts';
import { windowType, windowTypes } from '../envelope/windows/fields.ts';
import { modelFillTexts as texts } from './texts.ts';

const inchesOf = ({ heightM }: Window) => (heightM === undefined ? undefined : Math.round(convert(heightM, 'm', 'in')));

function highest(values: readonly (number | undefined)[]): number | undefined {
  return values.includes(undefined) ? undefined : Math.max(...values.map(Number));
}

/** One row for each type and height, as the comfort check wants it, with the highest installed U among them. */
export function windowFills(model: EnergyModel): ThingFill[] {
  const outer = takeOff(model).windows.filter(({ boundary }) => boundary === 'air');
  const byType = Map.groupBy(outer, (one) => one.windowTypeId ?? `component ${one.componentId}`);
  return [...byType].flatMap(([typeId, ofType]) => {
    const typeName = model.windowTypes.find(({ id }) => id === typeId)?.name ?? ofType[0]?.name;
    const heights = [...Map.groupBy(ofType, inchesOf)].sort(([a = 0], [b = 0]) => a - b);
    return heights.map(([inches, alike]): ThingFill => {
      const u = highest(alike.map((one) => one.u));
      const areaM2 = alike.reduce((sum, one) => sum + one.areaM2, 0);
      return {
        list: windowTypes,
        key: `${typeId} ${inches ?? ''}`,
        name: inches === undefined ? typeName : `${typeName ?? typeId}, ${inches} in`,
        fills: [
          { field: windowType.uValue, value: figureOf(u, 'W/m2K') },
          { field: windowType.height, value: figureOf(highest(alike.map((one) => one.heightM)), 'm') },
          { field: windowType.area, value: figureOf(areaM2, 'm2') },
        ],
        doubt: u === undefined ? texts.say('doubt.unknownWindow') : undefined,
      };
    });
  });
}
