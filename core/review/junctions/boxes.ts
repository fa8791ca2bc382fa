import type { Message } from '../../base/messages.ts';
import type { PointMm } from '../../physics/conduction/types.ts';
import { readField } from '../fields.ts';
import { labelThing } from '../lists.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import type { Faults } from './faults.ts';
import { box, BOX_EDGES, isAir, junction, junctionBoxes, type Fill, type View } from './fields.ts';

/** A box as plain data, for templates, previews and the solver. */
export interface BoxShape {
  name?: string;
  fill: Fill;
  minMm: PointMm;
  maxMm: PointMm;
  conductivity?: number;
  factor?: number;
  temperatureC?: number;
}

export interface DrawnBox extends BoxShape {
  thingId: string;
  label: Message;
}

export const viewOf = (thing: Thing): View => readField(thing, junction.view) ?? 'section';
export const dimensionsOf = (view: View): 2 | 3 => (view === 'three-d' ? 3 : 2);

function readFilling(thing: Thing, fill: Fill, faults: Faults): Partial<BoxShape> {
  if (!isAir(fill)) return { conductivity: faults.need(thing, box.conductivity) };
  if (fill === 'ground') return { temperatureC: faults.need(thing, box.temperatureC) };
  return fill === 'unheated' || fill === 'basement' ? { factor: faults.need(thing, box.factor) } : {};
}

/** Every box that has its edges, even if it lacks something else. */
export function readBoxes(project: Project, owner: Thing, faults: Faults): DrawnBox[] {
  const axes = BOX_EDGES.slice(0, dimensionsOf(viewOf(owner)));
  return listOf(project, junctionBoxes.kind, owner.id).flatMap((thing) => {
    const fill = readField(thing, box.fill) ?? 'material';
    const filling = readFilling(thing, fill, faults);
    const edges = axes.map((pair) => pair.flatMap((edge) => faults.need(thing, edge) ?? []));
    if (edges.some((pair) => pair.length < 2)) return [];
    const name = readField(thing, box.name);
    const unnamed = isAir(fill) ? box.fill.optionLabels[fill] : undefined;
    return {
      thingId: thing.id,
      name,
      label: (name === undefined && unnamed) || labelThing(project, junctionBoxes, thing),
      fill,
      ...filling,
      minMm: edges.map((pair) => Math.min(...pair)),
      maxMm: edges.map((pair) => Math.max(...pair)),
    };
  });
}

/** The same for two lists of boxes that differ in their names alone. */
export function outlineOf(shapes: readonly BoxShape[]): string {
  return shapes
    .map(({ fill, conductivity, factor, minMm, maxMm }) => [fill, conductivity?.toPrecision(6), factor, minMm, maxMm])
    .join();
}
