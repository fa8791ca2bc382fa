// A made-up small office in Seoul, for samples.

import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import type { Orientation } from '../data/climate.ts';
import { construction, constructions, layers, spaces } from './construction-fields.ts';
import { openings, shell, site, surfaces } from './fields.ts';
import { legalGlazings, shadings, windowTypes } from './window-fields.ts';

export type EnvelopeKit = Record<'wall' | 'roof' | 'floor' | 'ground' | 'window' | 'overhang', string>;

/** The building's constructions, window type and shading. Call it once, before `fillZoneEnvelope`. */
export function addEnvelopeKit(draft: Draft): EnvelopeKit {
  draft.set(draft.building, site, { region: 'central-2', apartments: false, winterFrom: 10, winterTo: 3 });
  const wall = draft.add(constructions, { name: '외벽 W1', element: 'wall', exposure: 'direct', by: 'layers' });
  draft.set(wall, construction, { surfaces: 'table', finish: 'masonry-light', fixingChi: 0.026, fixingsPerM2: 1.44 });
  draft.add(
    layers,
    { kind: 'solid', name: '콘크리트', thickness: 150, conductivity: 1.6, density: 2300, specificHeat: 1000 },
    wall,
  );
  draft.add(layers, { kind: 'solid', name: '압출법보온판 1호', thickness: 150, conductivity: 0.028 }, wall);
  draft.add(layers, { kind: 'solid', name: '화강암', thickness: 30, conductivity: 3.3 }, wall);
  const roof = draft.add(constructions, {
    name: '지붕 R1',
    element: 'roof',
    exposure: 'direct',
    by: 'typed',
    u: 0.13,
    finish: 'roof-felt',
  });
  const floor = draft.add(constructions, {
    name: '바닥 F1',
    element: 'floor',
    exposure: 'indirect',
    floorHeating: false,
    by: 'typed',
    u: 0.22,
  });
  const ground = draft.add(spaces, { name: '지면', kind: 'ground', fx: 0.6, cooling: 'formula' });
  const window = draft.add(windowTypes, {
    name: '삼중로이창 G1',
    by: 'parts',
    glazing: 'triple-low-e',
    glassArea: 3,
    frameArea: 1,
    edgeLength: 10.4,
    frameBy: 'typed',
    frameU: 1.16,
    edgePsi: 0.04,
    control: 'manual',
    blind: 'out-45-white',
  });
  const overhang = draft.add(shadings, { name: '남측 수평 차양', by: 'angles', horizon: 10, overhang: 30, fin: 0 });
  return { wall: wall.id, roof: roof.id, floor: floor.id, ground: ground.id, window: window.id, overhang: overhang.id };
}

const FACADE_NAMES = { S: '남측', E: '동측', W: '서측', N: '북측' } satisfies Partial<Record<Orientation, string>>;
type Facade = keyof typeof FACADE_NAMES;

export interface ZoneShape {
  /** The areas of wall and of window, in m². A zone with no façade, roof or floor is an interior one. */
  facades?: Partial<Record<Facade, readonly [wallM2: number, windowM2: number]>>;
  roofM2?: number;
  floorM2?: number;
}

export function fillZoneEnvelope(
  draft: Draft,
  zone: ThingRef,
  kit: EnvelopeKit,
  { facades = {}, roofM2, floorM2 }: ZoneShape,
): void {
  const sides = Object.keys(facades) as Facade[];
  draft.set(zone, shell, {
    interior: sides.length === 0 && !roofM2 && !floorM2,
    junctions: 'outside',
    capacity: 'medium',
  });
  for (const orientation of sides) {
    const [wallM2 = 0, windowM2 = 0] = facades[orientation] ?? [];
    const side = FACADE_NAMES[orientation];
    if (wallM2 > 0)
      draft.add(surfaces, { name: `${side} 외벽`, construction: kit.wall, area: wallM2, orientation }, zone);
    const shading = orientation === 'S' ? kit.overhang : undefined;
    if (windowM2 > 0)
      draft.add(openings, { name: `${side} 창`, type: kit.window, area: windowM2, orientation, shading }, zone);
  }
  if (roofM2)
    draft.add(surfaces, { name: '지붕', construction: kit.roof, area: roofM2, orientation: 'horizontal' }, zone);
  if (floorM2) draft.add(surfaces, { name: '바닥', construction: kit.floor, area: floorM2, space: kit.ground }, zone);
}

/** The separate legal check. The irradiances are made up like the rest. */
export function fillLegalSun(draft: Draft, envelopeM2: number, southM2: number, northM2: number): void {
  draft.set(draft.building, site, { legalEnvelope: envelopeM2 });
  draft.add(legalGlazings, { facade: 'S', area: southM2, irradiance: 250, g: 0.45, overhang: 0.3, blind: 'outside' });
  draft.add(legalGlazings, { facade: 'N', area: northM2, irradiance: 140, g: 0.45, blind: 'outside' });
}
