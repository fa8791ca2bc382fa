// For samples and tests.
import type { Draft, Entries } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { buildUps, layers, type buildUp, type layer } from './build-ups/fields.ts';
import { dwellingEnvelope, envelopes } from './fields.ts';
import { windowTypes } from './products/fields.ts';
import { bridges, parts, slabEdges, type bridge, type part, type slabEdge } from './take-off/fields.ts';
import { openings, type opening } from './take-off/opening.fields.ts';

export interface TakeOffEntries {
  parts: Entries<typeof part>[];
  openings: Entries<typeof opening>[];
  bridges?: Entries<typeof bridge>[];
  slabEdges?: Entries<typeof slabEdge>[];
}

export function addEnvelope(draft: Draft, name: string, rows: TakeOffEntries): ThingRef {
  const added = draft.add(envelopes, { name });
  for (const row of rows.parts) draft.add(parts, row, added);
  for (const row of rows.openings) draft.add(openings, row, added);
  for (const row of rows.bridges ?? []) draft.add(bridges, row, added);
  for (const row of rows.slabEdges ?? []) draft.add(slabEdges, row, added);
  return added;
}

/** Returns its id. */
export function addBuildUp(draft: Draft, entries: Entries<typeof buildUp>, rows: Entries<typeof layer>[]): string {
  const added = draft.add(buildUps, entries);
  for (const row of rows) draft.add(layers, row, added);
  return added.id;
}

/** The route is the calculated one unless `entries` names another. */
export function setEnvelope(draft: Draft, dwelling: ThingRef, entries: Entries<typeof dwellingEnvelope>): void {
  draft.set(dwelling, dwellingEnvelope, { route: 'calculated', ...entries });
}

function addTimberBuildUps(draft: Draft) {
  const lining = (thickness: number) => ({ name: 'せっこうボード', material: 'gypsum', thickness }) as const;
  const plywood = (thickness: number) => ({ name: '構造用合板', material: 'plywood', thickness }) as const;
  const wool = (thickness: number) => ({ name: 'グラスウール', material: 'fine-glass-wool-16', thickness }) as const;
  const xps = (thickness: number) => ({ name: '押出法ポリスチレン', material: 'xps', thickness }) as const;
  return {
    wall: addBuildUp(draft, { name: '外壁', position: 'wall', outside: 'sheltered', framing: 'post-and-beam' }, [
      plywood(9),
      { ...wool(105), laid: 'frame' },
      lining(12.5),
    ]),
    ceiling: addBuildUp(draft, { name: '天井', position: 'ceiling', framing: 'none' }, [wool(200), lining(9.5)]),
    floor: addBuildUp(draft, { name: '床', position: 'floor', outside: 'sheltered', framing: 'rigid-floor' }, [
      { ...xps(80), laid: 'frame' },
      plywood(24),
    ]),
    foundation: addBuildUp(draft, { name: '基礎壁', position: 'wall', outside: 'exposed', framing: 'none' }, [
      { name: 'コンクリート', material: 'concrete', thickness: 150 },
      xps(50),
    ]),
  };
}

/** A 120.08 m² timber house. In region 6: A 307.51, UA 0.58, ηAC 1.9, ηAH 2.9, grade 5. */
export function addTimberHouseEnvelope(draft: Draft, name = '木造2階建て'): ThingRef {
  const { wall, ceiling, floor, foundation } = addTimberBuildUps(draft);
  const type = { frame: 'composite', ug: 1.6 } as const;
  const gain = draft.add(windowTypes, { name: '取得型', ...type, glass: 'double-low-e-gain' }).id;
  const shield = draft.add(windowTypes, { name: '遮蔽型', ...type, glass: 'double-low-e-shield' }).id;
  const south = { kind: 'window', facing: 'S', type: gain, shading: 'overhang' } as const;
  const shielded = { kind: 'window', type: shield, shading: 'fixed' } as const;
  return addEnvelope(draft, name, {
    parts: [
      { name: '南壁', kind: 'wall', facing: 'S', area: 33.1, buildUp: wall },
      { name: '東壁', kind: 'wall', facing: 'E', area: 29.2, buildUp: wall },
      { name: '北壁', kind: 'wall', facing: 'N', area: 45, buildUp: wall },
      { name: '西壁', kind: 'wall', facing: 'W', area: 28.48, buildUp: wall },
      { name: '2階天井', kind: 'ceiling', area: 67.9, buildUp: ceiling },
      { name: '1階床', kind: 'floor', area: 62.1, adjacent: 'unheated', buildUp: floor },
      { name: '基礎 外気側', kind: 'foundation-wall', facing: 'N', area: 1.1, buildUp: foundation },
      { name: '基礎 床下側', kind: 'foundation-wall', area: 1.1, adjacent: 'unheated', buildUp: foundation },
      { name: '玄関・浴室', kind: 'slab', area: 5.8 },
    ],
    openings: [
      { name: 'W1', ...south, area: 12.6, attachment: 'shutter', y1: 300, y2: 2000, projection: 900 },
      { name: 'W2', ...south, area: 7.1 },
      { name: 'W3', ...shielded, facing: 'E', area: 3.8 },
      { name: 'W4', ...shielded, facing: 'N', area: 3.99 },
      { name: 'W5', ...shielded, facing: 'W', area: 2.1, shading: 'detailed', shadeCooling: 0.8, shadeHeating: 0.85 },
      { name: 'D1', kind: 'door-sidelights', facing: 'W', area: 2.52, u: 2.33, glazedArea: 0.63, glazedU: 3.49 },
      { name: 'D2', kind: 'door', facing: 'N', area: 1.62, u: 2.91 },
    ],
    slabEdges: [
      { name: '外気側', length: 6.8, method: 'raised' },
      { name: '床下側', length: 6.8, method: 'raised', adjacent: 'unheated' },
    ],
  });
}

/** A 70 m² concrete end flat. In region 3: A 241.00, UA 0.41, ηAC 1.3, ηAH 1.2, grade 5. In region 6 grade 5 too. */
export function addEndFlatEnvelope(
  draft: Draft,
  name = '妻側住戸',
  adjacent: 'conditioned' | 'neighbour-zero' = 'conditioned',
): ThingRef {
  const type = draft.add(windowTypes, { name: `${name} 外窓`, frame: 'metal', glass: 'single', u: 6.51 }).id;
  const inner = draft.add(windowTypes, { name: `${name} 内窓`, frame: 'wood-resin', glass: 'double', u: 2.91 }).id;
  const double = { kind: 'window', type, inner, shading: 'fixed' } as const;
  return addEnvelope(draft, name, {
    parts: [
      { name: '南壁', kind: 'wall', facing: 'S', area: 9.5, u: 0.62 },
      { name: '西壁', kind: 'wall', facing: 'W', area: 30.2, u: 0.62 },
      { name: '北壁', kind: 'wall', facing: 'N', area: 12.4, u: 0.62 },
      { name: '界壁', kind: 'wall', area: 33, u: 2.34, adjacent },
      { name: '上階側界床', kind: 'ceiling', area: 70, u: 2.8, adjacent },
      { name: '下階側界床', kind: 'floor', area: 70, u: 2, adjacent },
    ],
    openings: [
      { name: 'W1', ...double, facing: 'S', area: 8, shading: 'overhang', y1: 400, y2: 2000, projection: 1800 },
      { name: 'W2', ...double, facing: 'W', area: 2.8 },
      { name: 'W3', ...double, facing: 'N', area: 3.3 },
      { name: 'D1', kind: 'door', facing: 'N', area: 1.8, u: 2.33 },
    ],
    bridges: [
      { name: '南 床スラブ', facing: 'S', length: 6, psi: 0.65 },
      { name: '西 床スラブ', facing: 'W', length: 11, psi: 0.65 },
      { name: '南西 隅角部', facing: 'S', secondFacing: 'W', length: 2.8, psi: 0.35 },
    ],
  });
}
