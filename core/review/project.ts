import type { Measure } from '../base/quantity.ts';

/** Who did something, and when, as an ISO instant. */
export interface Stamp {
  by: string;
  at: string;
}

/** Where a thing stands: in which other, and where in its list. Reviews and dwellings stand in the building. */
export interface Place {
  parentId: string;
  position: number;
}

export const ANSWER_STATES = ['verified', 'must-correct', 'not-applicable'] as const;
export type AnswerState = (typeof ANSWER_STATES)[number];

export interface Answer extends Stamp {
  state: AnswerState;
  /** Who verified it, on a form with a column for each party. Without one, the item's first. */
  column?: string;
}

/** The reviewer's ruling on a result that needs one. It holds only while the result rests on the same basis. */
export interface Decision extends Stamp {
  outcome: 'pass' | 'fail';
  reason: string;
  basis: string;
}

export type Value = string | boolean | Measure | Place | Answer | Decision;

/** The building, a review, a dwelling, a test, one of its readings: a set of cells that are each edited alone. */
export interface Thing {
  id: string;
  kind: string;
  values: Readonly<Record<string, Value>>;
}

export type ThingRef = Pick<Thing, 'id' | 'kind'>;

/** Never changed in place: an edit makes a new project that shares the things it did not touch. */
export interface Project {
  id: string;
  sample: boolean;
  things: ReadonlyMap<string, Thing>;
}

/** A project as JSON. */
export interface ProjectData extends Omit<Project, 'things'> {
  things: Thing[];
}

/** What a link leads to: a thing, one of its cells, or the list of one kind within it. */
export interface Target {
  thingId: string;
  key?: string;
  list?: string;
}

/** The id and the kind of the one building in each project. */
export const BUILDING = 'building';
/** The kind of a review. Its id is its scheme's, so two laptops that add the same review add one thing. */
export const REVIEW = 'review';
/** The cell that holds a thing's place. Removing a thing empties this cell alone, so undo brings it back whole. */
export const PLACE = '@place';

export function emptyProject(id: string, sample = false): Project {
  return { id, sample, things: new Map([[BUILDING, { id: BUILDING, kind: BUILDING, values: {} }]]) };
}

export function toProjectData({ id, sample, things }: Project): ProjectData {
  return { id, sample, things: [...things.values()] };
}

export function fromProjectData({ id, sample, things }: ProjectData): Project {
  return { id, sample, things: new Map([...emptyProject(id).things, ...things.map((t) => [t.id, t] as const)]) };
}

export function buildingOf(project: Project): Thing {
  return project.things.get(BUILDING) ?? { id: BUILDING, kind: BUILDING, values: {} };
}

export function placeOf(thing: Thing): Place | undefined {
  return thing.values[PLACE] as Place | undefined;
}

export function parentOf(project: Project, thing: Thing): Thing | undefined {
  const place = placeOf(thing);
  return place && project.things.get(place.parentId);
}

/** False once it, or anything that it stands in, has been removed. */
export function isPresent(project: Project, thing: Thing | undefined): thing is Thing {
  return thing !== undefined && (thing.id === BUILDING || isPresent(project, parentOf(project, thing)));
}

const listsByProject = new WeakMap<Project, Map<string, Thing[]>>();

function indexLists(project: Project): Map<string, Thing[]> {
  const placed = [...project.things.values()].flatMap((thing) => {
    const place = placeOf(thing);
    return place ? [{ thing, place }] : [];
  });
  placed.sort((a, b) => a.place.position - b.place.position || (a.thing.id < b.thing.id ? -1 : 1));
  const groups = Map.groupBy(placed, ({ thing, place }) => `${thing.kind} ${place.parentId}`);
  return new Map([...groups].map(([key, group]) => [key, group.map(({ thing }) => thing)]));
}

/** The things of one kind that stand in a parent, in order. */
export function listOf(project: Project, kind: string, parentId: string = BUILDING): readonly Thing[] {
  let lists = listsByProject.get(project);
  if (!lists) listsByProject.set(project, (lists = indexLists(project)));
  return lists.get(`${kind} ${parentId}`) ?? [];
}
