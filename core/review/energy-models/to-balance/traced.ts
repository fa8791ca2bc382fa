import type { EnergyModel } from '../model/index.ts';
import { outwardShape } from '../take-off/faces.ts';
import { takeOff, type Window } from '../take-off/index.ts';
import { linksOf } from '../take-off/links.ts';
import { memoise } from '../take-off/memoise.ts';
import { sceneOf } from '../take-off/scene.ts';
import { frameOf } from '../take-off/shape.ts';
import { exposureOf, type Aperture, type Exposure } from './exposure.ts';
import { sunPaths, type SunMonth } from './sun.ts';

function apertureOf(model: EnergyModel, window: Window): Aperture | undefined {
  const links = linksOf(model);
  const component = links.component(window.componentId);
  const shape = component && window.polygonId !== undefined && outwardShape(model, component, window.polygonId);
  if (!shape || shape.areaM2 === 0) return undefined;
  const frame = frameOf(shape);
  const type = links.windowType(window.windowTypeId);
  // A door that is all frame still needs some glass to trace from.
  const margin = (widthM: number | undefined, spanM: number) => Math.min(Math.max(0, widthM ?? 0), 0.49 * spanM);
  const marginsM = {
    left: margin(type?.left.widthM, frame.widthM),
    right: margin(type?.right.widthM, frame.widthM),
    top: margin(type?.top.widthM, frame.heightM),
    bottom: margin(type?.bottom.widthM, frame.heightM),
  };
  return { ...frame, marginsM, revealM: Math.max(0, component.revealDepthM ?? 0) };
}

export interface Traced {
  sun: SunMonth[];
  /** By `Window.id`, for the windows to outside air that have a polygon. */
  exposures: Map<string, Exposure>;
}

/** Once for each model: no override and no what-if changes what a window can see. */
export const traced = memoise((model: EnergyModel): Traced => {
  const { windows, rotationDeg } = takeOff(model);
  const { latitudeDeg } = model.climate;
  const sun = latitudeDeg === undefined ? [] : sunPaths(latitudeDeg, rotationDeg);
  // An opening lies in the plane of its wall, which stops the ray already.
  const cutOut = new Set(model.polygons.flatMap(({ innerIds }) => innerIds));
  const solid = [...linksOf(model).shapes].filter(([id, { areaM2 }]) => areaM2 > 0 && !cutOut.has(id));
  const scene = sceneOf(solid.map(([, shape]) => shape));
  const exposures = new Map<string, Exposure>();
  for (const window of windows) {
    const aperture = window.boundary === 'air' ? apertureOf(model, window) : undefined;
    if (aperture) exposures.set(window.id, exposureOf(aperture, scene, sun));
  }
  return { sun, exposures };
});
