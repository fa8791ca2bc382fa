// Readings that outlast a call. A project and its things are never changed in place, so identity tells what is new.
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { BUILDING, PLACE, REVIEW, type Project, type Thing, type Value } from '../../../review/project.ts';
import { dwellingEnergy } from '../energy/fields.ts';
import { dwellingEnvelope } from '../envelope/fields.ts';

/** Enough for a project's three reviews and BELS's narrowed view of it. */
const MOST_KEPT = 4;

/** `key` and `variant` together have to fix all that `make` reads. */
export function memoised<Found>(): (key: object, variant: string, make: () => Found) => Found {
  const cache = new WeakMap<object, Map<string, Found>>();
  return (key, variant, make) => {
    let variants = cache.get(key);
    if (!variants) cache.set(key, (variants = new Map<string, Found>()));
    let value = variants.get(variant);
    if (value === undefined) variants.set(variant, (value = make()));
    return value;
  };
}

/** Once for each state of a project and each review. `read` must not depend on the thing that `facts` is at. */
export function perProject<Found>(read: (facts: Facts) => Found): (facts: Facts) => Found {
  const known = new WeakMap<Project, Map<string | undefined, { found: Found }>>();
  return (facts) => {
    let byReview = known.get(facts.project);
    if (!byReview) known.set(facts.project, (byReview = new Map<string | undefined, { found: Found }>()));
    let entry = byReview.get(facts.reviewId);
    if (!entry) byReview.set(facts.reviewId, (entry = { found: read(facts) }));
    return entry.found;
  };
}

const isAnswerOrDecision = (value: Value) => typeof value === 'object' && 'by' in value;

function basisOf(thing: Thing): unknown[] {
  const { id, kind, values } = thing;
  if (kind === dwellings.kind)
    return [id, values[PLACE], values[dwellingEnergy.route.key], values[dwellingEnvelope.route.key]];
  if (kind !== BUILDING && kind !== REVIEW) return [thing];
  return [id, ...Object.entries(values).flatMap((cell) => (isAnswerOrDecision(cell[1]) ? [] : cell))];
}

let recent: (readonly unknown[])[] = [];

/** The same array for as long as only dwellings' own figures, answers and decisions are edited. */
const surroundingsOf = perProject(({ project, reviewId }) => {
  const basis: unknown[] = [reviewId];
  for (const thing of project.things.values()) basis.push(...basisOf(thing));
  const same =
    recent.find((one) => one.length === basis.length && one.every((part, at) => part === basis[at])) ?? basis;
  recent = [same, ...recent.filter((one) => one !== same)].slice(0, MOST_KEPT);
  return same;
});

/**
 * Keeps a dwelling's reading until it, or anything around it, is edited.
 * `read` may read all the project but answers and decisions, and of other dwellings only their places and routes.
 */
export function perDwelling<Found>(
  read: (facts: Facts, dwelling: Thing) => Found,
): (facts: Facts, dwelling: Thing) => Found {
  const known = new WeakMap<object, WeakMap<Thing, { found: Found }>>();
  return (facts, dwelling) => {
    const surroundings = surroundingsOf(facts);
    let byDwelling = known.get(surroundings);
    if (!byDwelling) known.set(surroundings, (byDwelling = new WeakMap()));
    let entry = byDwelling.get(dwelling);
    if (!entry) byDwelling.set(dwelling, (entry = { found: read(facts.at(dwelling), dwelling) }));
    return entry.found;
  };
}
