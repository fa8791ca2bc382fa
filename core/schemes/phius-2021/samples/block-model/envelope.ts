import { METRES_PER_FOOT } from '../../../../base/units.ts';
import type {
  Assembly,
  Component,
  EnergyModel,
  Layer,
  Point,
  Polygon,
} from '../../../../review/energy-models/model/index.ts';

const metres = (feet: number) => Number((feet * METRES_PER_FOOT).toFixed(4));

const [LENGTH_FT, WIDTH_FT, ENVELOPE_FT2] = [84, 50, 16900];
const HEIGHT_FT = (ENVELOPE_FT2 - 2 * LENGTH_FT * WIDTH_FT) / (2 * (LENGTH_FT + WIDTH_FT));
const WINDOW_FT = { width: 6, height: 5.5, sill: 3.5 };
const STOREYS = [0, 1, 2];

/** Seen from outside, each runs from its left corner to its right one. */
const FACADES = [
  { id: 'south', from: [0, 0], along: [1, 0], lengthFt: LENGTH_FT, windows: 6 },
  { id: 'east', from: [LENGTH_FT, 0], along: [0, 1], lengthFt: WIDTH_FT, windows: 2 },
  { id: 'north', from: [LENGTH_FT, WIDTH_FT], along: [-1, 0], lengthFt: LENGTH_FT, windows: 4 },
  { id: 'west', from: [0, WIDTH_FT], along: [0, -1], lengthFt: WIDTH_FT, windows: 2 },
] as const;

function drawFacade({ id, from, along, lengthFt, windows: count }: (typeof FACADES)[number]) {
  const at = (run: number, z: number): Point => [
    metres(from[0] + along[0] * run),
    metres(from[1] + along[1] * run),
    metres(z),
  ];
  const rectangle = (name: string, left: number, bottom: number, width: number, height: number): Polygon => ({
    id: name,
    points: [at(left, bottom), at(left + width, bottom), at(left + width, bottom + height), at(left, bottom + height)],
    normal: [along[1], 0 - along[0], 0],
    innerIds: [],
  });
  const { width, height, sill } = WINDOW_FT;
  const windows = STOREYS.flatMap((storey) =>
    Array.from({ length: count }, (_, bay) => {
      const [left, bottom] = [
        ((bay + 0.5) * lengthFt) / count - width / 2,
        (storey * HEIGHT_FT) / STOREYS.length + sill,
      ];
      return rectangle(`${id}-${storey + 1}-${bay + 1}`, left, bottom, width, height);
    }),
  );
  return { wall: { ...rectangle(id, 0, 0, lengthFt, HEIGHT_FT), innerIds: windows.map((one) => one.id) }, windows };
}

function drawLevel(id: string, zFt: number, up: 1 | -1): Polygon {
  const points = FACADES.map(({ from }): Point => [metres(from[0]), metres(from[1]), metres(zFt)]);
  return { id, points: up === 1 ? points : points.toReversed(), normal: [0, 0, up], innerIds: [] };
}

type Material = [name: string, thicknessM: number, conductivity: number, more?: Partial<Layer>];

function assemblyOf(id: string, name: string, materials: Material[]): Assembly {
  const layers = materials.map(([material, thicknessM, conductivity, more], index) => ({
    id: String(index + 1),
    name: material,
    thicknessM,
    conductivity,
    ...more,
  }));
  return { id, name, layers };
}

const STUDS = {
  widthsM: [0.3048, 0.1016],
  heightsM: [1],
  cellConductivities: [0.038, 0.13],
  share: 0.25,
  materials: 'Wood studs',
};
const GYPSUM: Material = ['Gypsum board', 0.0159, 0.16];

const ASSEMBLIES = [
  assemblyOf('wall', 'Outside wall', [
    ['Mineral wool board', 0.1143, 0.036],
    ['Sheathing', 0.0127, 0.13],
    ['Dense-packed cellulose', 0.1397, 0.038, { framing: STUDS }],
    GYPSUM,
  ]),
  assemblyOf('roof', 'Flat roof', [
    ['Polyisocyanurate', 0.1397, 0.0265],
    ['Roof deck', 0.019, 0.13],
    ['Dense-packed cellulose', 0.254, 0.038],
    GYPSUM,
  ]),
  assemblyOf('slab', 'Ground slab', [
    ['Expanded polystyrene', 0.0889, 0.0337],
    ['Concrete', 0.1016, 1.9],
  ]),
];

export function blockEnvelope(window: { revealDepthM: number | undefined; psiInstall: number; gValue: number }) {
  const facades = FACADES.map(drawFacade);
  const [walls, windows] = [facades.map((one) => one.wall), facades.flatMap((one) => one.windows)];
  const [roof, slab] = [drawLevel('roof', HEIGHT_FT, 1), drawLevel('slab', 0, -1)];
  const component = (id: string, name: string, polygons: Polygon[], more: Partial<Component>): Component => ({
    id,
    name,
    kind: 'opaque',
    inner: 'zone',
    innerZoneId: 'homes',
    outer: 'outside',
    polygonIds: polygons.map((one) => one.id),
    ...more,
  });
  const inTheSun = { absorptance: 0.4, emissivity: 0.9, shadingFactor: 1 };
  const side = { widthM: 0.1, uFrame: 1.1, psiSpacer: 0.035, psiInstall: window.psiInstall };
  const sides = { left: side, right: side, top: side, bottom: side };
  return {
    polygons: [...walls, ...windows, roof, slab],
    components: [
      component('walls', 'Outside walls', walls, { assemblyId: 'wall', ...inTheSun }),
      component('roof', 'Roof', [roof], { assemblyId: 'roof', ...inTheSun }),
      component('slab', 'Slab', [slab], { assemblyId: 'slab', outer: 'ground' }),
      component('windows', 'Windows', windows, {
        kind: 'transparent',
        windowTypeId: 'typical',
        usesTypePsiInstall: true,
        revealDepthM: window.revealDepthM,
        revealDistanceM: 0.1,
        otherShadingWinter: 0.8,
        otherShadingSummer: 0.8,
      }),
    ],
    assemblies: ASSEMBLIES,
    windowTypes: [
      { id: 'typical', name: 'Typical window', isDetailed: true, uGlass: 0.66, gValue: window.gValue, ...sides },
    ],
    bridges: [{ id: 'parapet', name: 'Parapet', zoneId: 'homes', kind: 'ambient', lengthM: 81.7, psi: 0.17 }],
    foundations: [{ id: 'slab', name: 'Slab on grade', kind: 'slab', areaM2: 390.19, perimeterM: 81.69, uSlab: 0.349 }],
  } satisfies Partial<EnergyModel>;
}
