import type { Air, Box, ConductionProblem } from '../../physics/conduction/types.ts';
import type { BoxShape } from './boxes.ts';
import { FLOW_CONDITIONS, STILL_AIR_RS, type JunctionConditions } from './conditions.ts';
import { isAir, type AirFill, type View } from './fields.ts';

type Resistances = JunctionConditions['rsi']['opaque'];

/** One of the solver's airs: a space, as it meets one kind of surface. */
export interface Boundary {
  /** Its name in the problem. */
  air: string;
  /** The same for all boundaries of one space. */
  space: string;
  fill: AirFill;
  factor?: number;
  onWindow: boolean;
  /** Of the heat flow. Absent where the resistance is the same in every direction. */
  direction?: keyof Resistances;
  temperatureC: number;
  rs: number;
}

export interface Posed {
  problem: ConductionProblem;
  boundaries: Boundary[];
}

type AirShape = BoxShape & { fill: AirFill };

const WINDOW = 'window';

export const isIndoor = ({ fill }: { fill: string }) => fill === 'indoor' || fill === 'cupboard';

const spaceOf = ({ fill, factor, temperatureC }: BoxShape) => [fill, factor ?? temperatureC ?? []].flat().join(' ');

function temperatureOf(space: AirShape, conditions: JunctionConditions): number {
  const { indoorC, outdoorC, unheated } = conditions;
  if (isIndoor(space)) return indoorC;
  // ψ is a conductance, which a third, fixed temperature would make depend on the climate.
  if (space.fill === 'ground') return conditions === FLOW_CONDITIONS ? outdoorC : (space.temperatureC ?? outdoorC);
  const followsFactor = space.fill === 'basement' || (space.fill === 'unheated' && unheated === 'by-factor');
  return followsFactor ? indoorC - (space.factor ?? 1) * (indoorC - outdoorC) : outdoorC;
}

function resistancesOf(fill: AirFill, onWindow: boolean, conditions: JunctionConditions): Resistances | number {
  if (fill === 'ground') return 0;
  if (fill === 'outdoor') return conditions.rse;
  if (fill === 'ventilated') return conditions === FLOW_CONDITIONS ? STILL_AIR_RS : conditions.rse;
  if (fill === 'cupboard') return conditions.rsi.cupboard;
  return fill === 'indoor' ? conditions.rsi[onWindow ? 'window' : 'opaque'] : STILL_AIR_RS;
}

function boundariesOf(shape: AirShape, onWindow: boolean, view: View, conditions: JunctionConditions): Boundary[] {
  const { fill, factor } = shape;
  const space = spaceOf(shape);
  const air = onWindow ? `${space}, ${WINDOW}` : space;
  const common = { space, fill, factor, onWindow, temperatureC: temperatureOf(shape, conditions) };
  const rs = resistancesOf(fill, onWindow, conditions);
  if (typeof rs === 'number') return [{ ...common, air, rs }];
  if (rs.up === rs.horizontal && rs.down === rs.horizontal) return [{ ...common, air, rs: rs.horizontal }];
  const level: Boundary = { ...common, air, direction: 'horizontal', rs: rs.horizontal };
  const others = view === 'plan' ? [] : (['up', 'down'] as const);
  return [
    ...others.map((direction) => ({ ...common, air: `${air}, ${direction}`, direction, rs: rs[direction] })),
    level,
  ];
}

/** Heat leaves a room downwards through a surface that faces up, and enters a colder space upwards through one. */
function facingOf(boundary: Boundary): 'up' | 'down' | undefined {
  if (boundary.direction !== 'up' && boundary.direction !== 'down') return undefined;
  return (boundary.direction === 'down') === isIndoor(boundary) ? 'up' : 'down';
}

function airOf(boundary: Boundary, all: readonly Boundary[]): Air {
  const { air, space, temperatureC, rs } = boundary;
  const instead = all
    .filter((other) => air === space && other.space === space && other !== boundary)
    .map((other) => ({ facing: facingOf(other), finish: other.onWindow ? WINDOW : undefined, air: other.air }));
  return { temperatureC, rs, group: isIndoor(boundary) ? 'indoor' : space, ...(instead.length > 0 && { instead }) };
}

/** The solver's problem for one run. Its boxes are the given ones, in their order. */
export function poseProblem(shapes: readonly BoxShape[], view: View, conditions: JunctionConditions): Posed {
  const hasWindow = shapes.some(({ fill }) => fill === WINDOW);
  const airShapes = shapes.filter((shape): shape is AirShape => isAir(shape.fill));
  const spaces = [...new Map(airShapes.map((shape) => [spaceOf(shape), shape])).values()];
  const boundaries = spaces.flatMap((space) =>
    (hasWindow && isIndoor(space) ? [true, false] : [false]).flatMap((onWindow) =>
      boundariesOf(space, onWindow, view, conditions),
    ),
  );
  const boxes = shapes.map((shape): Box => {
    const { fill, minMm, maxMm, conductivity } = shape;
    if (isAir(fill)) return { minMm, maxMm, air: spaceOf(shape) };
    return { minMm, maxMm, conductivity, ...(fill === WINDOW && { finish: WINDOW }) };
  });
  const air = Object.fromEntries(boundaries.map((boundary) => [boundary.air, airOf(boundary, boundaries)]));
  return { problem: { boxes, air }, boundaries };
}
