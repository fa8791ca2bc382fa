import { measure } from '../../../core/base/quantity.ts';
import { axesOf, edgesAlong, isSolid } from '../../../core/charts/junction/section.ts';
import { SIDES, type Rect } from '../../../core/charts/junction/viewport.ts';
import type { Plane } from '../../../core/physics/conduction/field.ts';
import { setCell, type Change } from '../../../core/review/changes.ts';
import type { Draft } from '../../../core/review/draft.ts';
import { readField, type Field } from '../../../core/review/fields.ts';
import type { BoxShape } from '../../../core/review/junctions/boxes.ts';
import {
  box,
  BOX_EDGES,
  junction,
  junctionBoxes,
  junctionFlanks,
  junctionLines,
  junctions,
  SUBMITTED_FIELDS,
} from '../../../core/review/junctions/fields.ts';
import type { List } from '../../../core/review/lists.ts';
import { listOf, PLACE, placeOf, type Project, type Thing, type ThingRef } from '../../../core/review/project.ts';

export type Filling = Omit<BoxShape, 'minMm' | 'maxMm'>;

const FIRST_DEPTH_MM = 1000;

function copy(draft: Draft, list: List, original: Thing, parent?: ThingRef, without: readonly Field[] = []): ThingRef {
  const made = draft.add(list, {}, parent);
  const fields = Object.values(list.fields).filter((field) => !without.includes(field));
  draft.changes.push(...fields.map(({ key }) => setCell(made, key, original.values[key] ?? null)));
  return made;
}

/** Copies the model alone. What was submitted for the original, or told to a scheme, says nothing of a variant. */
export function duplicateJunction(draft: Draft, original: Thing, name: string): ThingRef {
  const { project } = draft;
  const made = copy(draft, junctions, original, undefined, SUBMITTED_FIELDS);
  draft.set(made, junction, { name });
  for (const list of [junctionBoxes, junctionFlanks, junctionLines]) {
    for (const part of listOf(project, list.kind, original.id)) copy(draft, list, part, made);
  }
  return made;
}

export const duplicateBox = (draft: Draft, original: Thing, owner: ThingRef) =>
  copy(draft, junctionBoxes, original, owner);

/** Numbers all boxes afresh, since those from two laptops can share a position. */
export function reorderBox(project: Project, moved: Thing, by: -1 | 1): Change[] {
  const parentId = placeOf(moved)?.parentId ?? '';
  const boxes = listOf(project, junctionBoxes.kind, parentId);
  const to = boxes.findIndex(({ id }) => id === moved.id) + by;
  if (to < 0 || to >= boxes.length) return [];
  const order = boxes.filter(({ id }) => id !== moved.id).toSpliced(to, 0, moved);
  return order.map((one, index) => setCell(one, PLACE, { parentId, position: index + 1 }));
}

export function fillBox(
  draft: Draft,
  thing: ThingRef,
  { name, fill, conductivity, factor, temperatureC }: Filling,
): void {
  const figures = { conductivity: conductivity ?? null, factor: factor ?? null, temperatureC: temperatureC ?? null };
  draft.set(thing, box, { name: name ?? null, fill, ...figures });
}

/** An edge that stays where it was keeps the digits and the unit that were typed. */
export function reshapeBox(thing: Thing, rect: Rect, plane: Plane | undefined): Change[] {
  return SIDES.flatMap((side) => {
    const edges = BOX_EDGES[axesOf(plane)[side]].map((field) => ({ key: field.key, mm: readField(thing, field) ?? 0 }));
    return edges
      .sort((a, b) => a.mm - b.mm)
      .flatMap(({ key, mm }, index) => {
        const toMm = (index === 0 ? rect.minMm : rect.maxMm)[side];
        return toMm === mm ? [] : setCell(thing, key, measure(toMm, 'mm'));
      });
  });
}

/** In 3-D a drawn box is as deep as the solids there are. */
export function extrude(
  rect: Rect,
  plane: Plane | undefined,
  boxes: readonly BoxShape[],
): Pick<BoxShape, 'minMm' | 'maxMm'> {
  if (!plane) return { minMm: rect.minMm, maxMm: rect.maxMm };
  const solids = boxes.filter(isSolid);
  const edges = edgesAlong(solids.length > 0 ? solids : boxes, plane.axis);
  const [fromMm = plane.atMm, toMm = plane.atMm + FIRST_DEPTH_MM] = [edges[0], edges.at(-1)];
  return { minMm: rect.minMm.toSpliced(plane.axis, 0, fromMm), maxMm: rect.maxMm.toSpliced(plane.axis, 0, toMm) };
}
