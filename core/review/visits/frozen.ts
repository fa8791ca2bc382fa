import type { Message } from '../../base/messages.ts';
import { applyChanges, type Change } from '../changes.ts';
import { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import { labelThing } from '../lists.ts';
import { isPresent, listOf, PLACE, type Project, type Thing } from '../project.ts';
import { entries, signatures, visit, visits } from './fields.ts';
import { visitTexts as texts } from './texts.ts';

const KINDS = [visits.kind, entries.kind, signatures.kind];
const hasEnded = (thing: Thing | undefined) => readField(thing, visit.endedAt) !== undefined;

function forbidsOne(before: Project, after: Project, { thingId, kind, key, to }: Change): Message | undefined {
  const visitIn = (project: Project) => new Facts(project, undefined, project.things.get(thingId)).holder(visits.kind);
  if (kind === signatures.kind) {
    if (key === PLACE && to === null) return undefined;
    if (isPresent(before, before.things.get(thingId))) return texts.say('signedAsItWas');
    return hasEnded(visitIn(after)) ? undefined : texts.say('signsAfterEnd');
  }
  const ended = [visitIn(before), before.things.get(visitIn(after)?.id ?? '')].find(hasEnded);
  if (!ended) return undefined;
  if (hasEnded(after.things.get(ended.id))) return texts.say('frozen', { visit: labelThing(before, visits, ended) });
  return listOf(after, signatures.kind, ended.id).length > 0 ? texts.say('signedAsItWas') : undefined;
}

/** An ended visit takes signatures and nothing else. Reopening it takes them away. */
export function forbidsVisitChanges(project: Project, changes: readonly Change[]): Message | undefined {
  const own = changes.filter(({ kind }) => KINDS.includes(kind));
  if (own.length === 0) return undefined;
  const after = applyChanges(project, own);
  return own.map((change) => forbidsOne(project, after, change)).find(Boolean);
}
