// Polygons are no inputs with a key of their own, so each component's are summed up as three that can be compared.

import { fingerprint } from '../../../base/fingerprint.ts';
import { quantity } from '../../../base/quantity.ts';
import { inputKey, listInputs, type EnergyModel, type ModelInput, type Polygon } from '../model/index.ts';
import { takeOff } from '../take-off/index.ts';
import { modelChangeTexts as texts } from './texts.ts';

const SHAPE = 'shape';

export const isShape = ({ key }: Pick<ModelInput, 'key'>) => key.startsWith('components/') && key.endsWith(`/${SHAPE}`);

/** To the millimetre, and whatever the polygons' ids and order. */
function outline(polygons: readonly Polygon[]): string {
  const rounded = (point: readonly number[]) => point.map((figure) => Math.round(figure * 1000)).join(' ');
  return fingerprint(
    polygons.map(({ points, normal }) => [rounded(normal), ...points.map(rounded).sort()].join()).sort(),
  );
}

export function geometryInputs(model: EnergyModel): ModelInput[] {
  if (model.polygons.length === 0) return [];
  const { surfaces, windows } = takeOff(model);
  const faces = Map.groupBy([...surfaces, ...windows], ({ componentId }) => componentId);
  const polygons = new Map(model.polygons.map((polygon) => [polygon.id, polygon]));
  const names = new Map(listInputs(model).map(({ itemKey, itemName }) => [itemKey, itemName]));
  const owned = new Set(model.components.flatMap(({ polygonIds }) => polygonIds));
  const ofComponents = model.components.flatMap(({ id, polygonIds }) => {
    const itemKey = inputKey('components', id);
    const areaM2 = (faces.get(id) ?? []).reduce((sum, face) => sum + face.areaM2, 0);
    const values = [
      ['area', quantity(areaM2, 'm2', 2)],
      ['faces', quantity(polygonIds.length, 'count')],
      [SHAPE, outline(polygonIds.flatMap((one) => polygons.get(one) ?? []))],
    ] as const;
    return values.map(([name, value]): ModelInput => {
      const key = `${itemKey}/${name}`;
      return { key, group: 'components', itemKey, itemName: names.get(itemKey), label: texts.say(name), value };
    });
  });
  const loose = quantity(model.polygons.filter(({ id }) => !owned.has(id)).length, 'count');
  return [...ofComponents, { key: 'building/loose', group: 'building', label: texts.say('loose'), value: loose }];
}
