import { z } from 'zod';
import { removeThing } from '../../changes.ts';
import type { Draft } from '../../draft.ts';
import { readField } from '../../fields.ts';
import { comment, comments, findings } from '../../findings/fields.ts';
import { isSettled } from '../../findings/thread.ts';
import { isPresent, listOf, type Project, type Thing } from '../../project.ts';
import { parseCell } from '../cell.ts';
import { submission } from '../fields.ts';
import { askedInputs } from '../hits/findings.ts';
import type { InputChange, ItemChanges } from './compare.ts';
import { changeLink, changeLinks } from './fields.ts';

const keysShape = z.array(z.string());
const keysOf = (link: Thing) => keysShape.safeParse(parseCell(readField(link, changeLink.inputs))).data ?? [];

/** One that was raised later, or was settled by then, cannot have asked for anything in the model. */
function wasPending(project: Project, finding: Thing, instant: string | undefined): boolean {
  const state = listOf(project, comments.kind, finding.id)
    .filter((entry) => instant === undefined || (readField(entry, comment.at) ?? '') <= instant)
    .map((entry) => readField(entry, comment.sets) ?? 'open')
    .findLast((sets) => sets !== 'unchanged');
  return state !== undefined && !isSettled(state);
}

const startsOf = (key: string) => key.split('/').map((_, at, steps) => steps.slice(0, at + 1).join('/'));

/**
 * The keys by which a finding may have asked for a change. A whole list stands for its new items only, and not for new
 * devices, since a finding about a missing heater does not ask for a solar array.
 */
function keysAsking({ earlierKey }: InputChange, { fate, group }: ItemChanges): string[] {
  // What we do not read of an item comes and goes with it.
  const starts = startsOf(fate ? earlierKey.replace(/^otherInputs\//, '') : earlierKey);
  return fate === 'added' && group !== 'devices' ? starts : starts.slice(1);
}

export interface Askers {
  /** The findings whose hits were about the input. */
  named(change: InputChange, item: ItemChanges): Thing[];
  /** The finding that the reviewer put the change down to. */
  linked(change: InputChange): Thing | undefined;
}

export function askersOf(project: Project, resubmitted: Thing): Askers {
  const importedAt = readField(resubmitted, submission.importedAt);
  const pending = [...askedInputs(project)].filter(([finding]) => wasPending(project, finding, importedAt));
  const pairs = pending.flatMap(([finding, keys]) => keys.map((key) => ({ key, finding })));
  const byKey = Map.groupBy(pairs, ({ key }) => key);
  const links = new Map(
    listOf(project, changeLinks.kind, resubmitted.id).flatMap((link) => {
      const finding = project.things.get(readField(link, changeLink.finding) ?? '');
      const isThere = isPresent(project, finding) && finding.kind === findings.kind;
      return isThere ? keysOf(link).map((key) => [key, finding] as const) : [];
    }),
  );
  return {
    named: (change, item) => [
      ...new Set(keysAsking(change, item).flatMap((start) => byKey.get(start)?.map(({ finding }) => finding) ?? [])),
    ],
    linked: ({ key }) => links.get(key),
  };
}

/** Puts changes down to a finding, or to none. */
export function linkChanges(draft: Draft, resubmitted: Thing, keys: string[], findingId: string | undefined): void {
  const taken = new Set(keys);
  for (const link of listOf(draft.project, changeLinks.kind, resubmitted.id)) {
    const all = keysOf(link);
    const kept = all.filter((key) => !taken.has(key));
    if (kept.length === 0) draft.changes.push(removeThing(link));
    else if (kept.length < all.length) draft.set(link, changeLink, { inputs: JSON.stringify(kept) });
  }
  if (findingId) draft.add(changeLinks, { inputs: JSON.stringify(keys), finding: findingId }, resubmitted);
}
