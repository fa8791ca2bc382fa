import { canonicalJson } from '../../base/fingerprint.ts';
import type { Message, Param } from '../../base/messages.ts';
import { apart, isSame } from '../../base/quantity.ts';
import { resultAnchor } from '../anchor.ts';
import { ANSWER_PREFIX } from '../checklist.ts';
import { changesWorthShowing, describeChange, labelCell } from '../describe-change.ts';
import { labelItem } from '../items/boxes.ts';
import { itemAt } from '../items/places.ts';
import { within } from '../lists.ts';
import type { Model } from '../model.ts';
import { isPresent, parentOf, PLACE, placeOf, type Project, type Target, type Thing } from '../project.ts';
import { reviewTexts } from '../texts.ts';
import { signOffFeature } from '../sign-off/feature.ts';
import { findingsFeature } from './feature.ts';
import type { KeptResult, ProjectState } from './snapshot.ts';
import { findingTexts as texts } from './texts.ts';

/** A net change. What was added or removed has no `from`, and what is gone has no target. */
export interface Difference {
  label: Message;
  from?: Param;
  to: Param;
  target?: Target;
}

export interface Differences {
  results: Difference[];
  inputs: Difference[];
}

/** More things than this, added to or removed from one list, make one line. */
const MOST_NAMED = 5;
const OWN_KINDS = [...findingsFeature.lists, ...signOffFeature.lists].map(({ kind }) => kind);

const isKept = (project: Project, id: string | undefined) => isPresent(project, project.things.get(id ?? ''));

function inputThings(model: Model, project: Project): Thing[] {
  return [...project.things.values()].filter(
    (thing) => isPresent(project, thing) && !OWN_KINDS.includes(thing.kind) && !model.list(thing.kind)?.bookkeeping,
  );
}

/** The things that only one of two projects has. What stands in such a thing goes without saying. */
function onlyIn(model: Model, project: Project, other: Project, action: 'added' | 'removed'): Difference[] {
  const own = inputThings(model, project).filter(
    (thing) => !isKept(other, thing.id) && isKept(other, placeOf(thing)?.parentId),
  );
  const byList = Map.groupBy(own, (thing) => `${thing.kind} ${placeOf(thing)?.parentId ?? ''}`);
  return [...byList.values()].flatMap((group) => {
    const isMany = group.length > MOST_NAMED;
    return group.slice(0, isMany ? 1 : undefined).map((thing): Difference => {
      const target = action === 'added' ? { thingId: thing.id } : undefined;
      const [list, parent] = [model.list(thing.kind), parentOf(project, thing)];
      if (isMany && list && parent) {
        const to = texts.say(`since.${action}Many`, { count: group.length });
        return { label: within(model.label(project, parent), list.title), to, target };
      }
      const label = labelCell(model, project, { thingId: thing.id, kind: thing.kind, key: PLACE });
      const kind = list?.name && list.name.key in thing.values ? list.title : undefined;
      return { label: within(kind, label), to: texts.say(`since.${action}`), target };
    });
  });
}

function changedCells(model: Model, before: Project, after: Project, { id, kind, values }: Thing): Difference[] {
  const earlier = before.things.get(id);
  if (!isPresent(before, earlier)) return [];
  const changes = Object.keys({ ...earlier.values, ...values })
    .map((key) => ({ thingId: id, kind, key, from: earlier.values[key] ?? null, to: values[key] ?? null }))
    .filter(({ key, from, to }) => key !== PLACE && JSON.stringify(from) !== JSON.stringify(to));
  const empty = texts.say('since.empty');
  return changesWorthShowing(model, changes).flatMap((change) => {
    const { label, from = empty, to = empty } = describeChange(model, after, change);
    // The same answer given again differs only in its stamp.
    return canonicalJson(from) === canonicalJson(to)
      ? []
      : { label, from, to, target: { thingId: id, key: change.key } };
  });
}

/** One answer given to many dwellings makes one line. */
function withBulkAnswersJoined(model: Model, project: Project, differences: readonly Difference[]): Difference[] {
  const alike = Map.groupBy(differences, ({ target, from, to }, index) =>
    target?.key?.startsWith(ANSWER_PREFIX) ? canonicalJson([target.key, from, to]) : index,
  );
  return [...alike.values()].flatMap((group) => {
    const [first] = group;
    const thing = project.things.get(first?.target?.thingId ?? '');
    const place = thing && group.length > MOST_NAMED ? itemAt(model, project, thing, first?.target?.key) : undefined;
    if (!first || !place?.section.per) return group;
    const item = labelItem(place.checklist, place.item);
    const many = reviewTexts.say('item.inMany', { count: group.length, list: place.section.per.title });
    return { ...first, label: within(item, many) };
  });
}

function hasMoved(from: KeptResult['value'], to: KeptResult['value']): boolean {
  if (from && to && 'unit' in from && 'unit' in to) return from.unit !== to.unit || !isSame(from.value, to.value);
  return canonicalJson(from ?? null) !== canonicalJson(to ?? null);
}

/** The limit is named where it explains the change. Otherwise the figure gets the digits that show it has moved. */
function describeResult(result: KeptResult | undefined, other: KeptResult | undefined): Message {
  if (!result) return texts.say('since.absent');
  const { value, limit } = result;
  const outcome = reviewTexts.say(`outcome.${result.outcome}`);
  if (!value) return outcome;
  if (limit && (result.outcome !== other?.outcome || hasMoved(limit, other.limit))) {
    return texts.say('since.comparison', { outcome, value, limit });
  }
  const earlier = other?.value;
  const isLike = earlier && 'unit' in earlier && 'unit' in value && value.unit === earlier.unit;
  return texts.say('since.figure', { outcome, value: isLike ? apart(value, earlier).value : value });
}

function movedResults(before: ProjectState, after: ProjectState): Difference[] {
  return after.reviews.flatMap(({ schemeId, name, results }) => {
    const review = before.reviews.find((one) => one.schemeId === schemeId);
    if (!review) return [];
    const byId = (all: KeptResult[]) => new Map(all.map((result) => [result.id, result]));
    const [earlier, later] = [byId(review.results), byId(results)];
    return [...new Map([...earlier, ...later]).values()].flatMap(({ id, code, title }) => {
      const [from, to] = [earlier.get(id), later.get(id)];
      if (from?.outcome === to?.outcome && !hasMoved(from?.value, to?.value) && !hasMoved(from?.limit, to?.limit))
        return [];
      return {
        label: within(after.reviews.length > 1 ? name : undefined, reviewTexts.say('cell.rule', { code, title })),
        from: describeResult(from, to),
        to: describeResult(to, from),
        target: to && resultAnchor(schemeId, id),
      };
    });
  });
}

/** What differs between two states of a project, however many edits lie between them. */
export function differencesBetween(model: Model, before: ProjectState, after: ProjectState): Differences {
  const [earlier, later] = [before.project, after.project];
  const changed = inputThings(model, later).flatMap((thing) => changedCells(model, earlier, later, thing));
  return {
    results: movedResults(before, after),
    inputs: [
      ...withBulkAnswersJoined(model, later, changed),
      ...onlyIn(model, later, earlier, 'added'),
      ...onlyIn(model, earlier, later, 'removed'),
    ],
  };
}
