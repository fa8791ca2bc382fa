import { emptyModel, type EnergyModel } from '../../../../core/review/energy-models/model/index.ts';

const wall = ([x1, y1], [x2, y2], bottom = 0, top = 3) => [
  [x1, y1, bottom],
  [x2, y2, bottom],
  [x2, y2, top],
  [x1, y1, top],
];
const polygon = (id, points, normal, innerIds = []) => ({ id, points, normal, innerIds });
const component = (id, name, polygonIds, own = {}) => ({
  ...{ id, name, polygonIds, kind: 'opaque', inner: 'zone', innerZoneId: '1', outer: 'outside', assemblyId: '1' },
  ...own,
});
const frame = { widthM: 0.1, uFrame: 1, psiSpacer: 0, psiInstall: 0 };

/** An L of 10 × 10 m less its north-east quarter, 3 m high, with a south window of 4 × 1 m and a large screen before it. */
export function house({ without = '', rotationDeg = 0 } = {}): EnergyModel {
  const plan = [
    [0, 0],
    [10, 0],
    [10, 5],
    [5, 5],
    [5, 10],
    [0, 10],
  ];
  const ids = ['south', 'east', 'inner-north', 'inner-east', 'north', 'west'];
  const walls = plan.map((from, at) => {
    const to = plan[(at + 1) % plan.length];
    const normal = [Math.sign(to[1] - from[1]), Math.sign(from[0] - to[0]), 0];
    return polygon(ids[at], wall(from, to), normal, at === 0 ? ['window'] : []);
  });
  const polygons = [
    // A centimetre behind its wall, as rounding leaves it.
    polygon('window', wall([3, 0.01], [7, 0.01], 1, 2), [0, -1, 0]),
    ...walls,
    polygon(
      'roof',
      plan.map(([x, y]) => [x, y, 3]),
      [0, 0, 1],
    ),
    polygon(
      'slab',
      plan.map(([x, y]) => [x, y, 0]),
      [0, 0, -1],
    ),
    polygon('screen', wall([-60, -8], [60, -8], 0, 30), [0, -1, 0]),
  ];
  return {
    ...emptyModel({ kind: 'wufi', programVersion: '3.5.0.1', caseId: '1', caseName: 'Corner case' }),
    building: { rotationDeg },
    zones: [{ id: '1', kind: 'conditioned', floorAreaM2: 70, netVolumeM3: 180 }],
    polygons: polygons.filter(({ id }) => id !== without),
    components: [
      component(
        '1',
        'Walls',
        ids.filter((id) => id !== without),
      ),
      component('2', 'Roof', ['roof']),
      component('3', 'Slab', ['slab'], { outer: 'ground' }),
      component('4', 'Glazing', ['window'], { kind: 'transparent', assemblyId: undefined, windowTypeId: '1' }),
      component('5', 'Screen', ['screen'], { inner: 'outside', innerZoneId: undefined }),
    ],
    assemblies: [
      { id: '1', name: 'Panel', layers: [{ id: '1', name: 'Wool', thicknessM: 0.2, conductivity: 0.04 }] },
      { id: '2', name: 'Spare', layers: [] },
    ],
    windowTypes: [
      { id: '1', name: 'Triple', uGlass: 1, gValue: 0.5, left: frame, right: frame, top: frame, bottom: frame },
    ],
    bridges: [{ id: '1', name: 'Eaves', kind: 'ambient', lengthM: 40, psi: 0.05 }],
  };
}
