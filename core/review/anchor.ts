import type { Message } from '../base/messages.ts';
import { readField, type TextField } from './fields.ts';
import type { List } from './lists.ts';
import { BUILDING, listOf, type Project, type Thing } from './project.ts';
import { reviewTexts } from './texts.ts';

/** What a photo or a finding is about: a thing, or one of its cells, or a result of a review. */
export interface Anchor {
  thingId: string;
  key?: string;
}

export const WHOLE_PROJECT: Anchor = { thingId: BUILDING };
export const ANCHOR_NAMESPACE = 'about';
export const RESULT_PREFIX = 'result:';

export function resultAnchor(schemeId: string, resultId: string): Anchor {
  return { thingId: schemeId, key: RESULT_PREFIX + resultId };
}

function anchorField(on: string, name: string, label: Message): TextField {
  return { type: 'text', key: `${ANCHOR_NAMESPACE}.${name}`, on, label, help: undefined, optionLabels: {} };
}

/** The two fields that let things of a kind be about something. */
export function anchorFields(kind: string): Record<'aboutThing' | 'aboutKey', TextField> {
  const label = reviewTexts.say('cell.about');
  return { aboutThing: anchorField(kind, 'thing', label), aboutKey: anchorField(kind, 'key', label) };
}

const ANY_KIND = anchorFields('');

export function anchorEntries({ thingId, key }: Anchor): { aboutThing: string; aboutKey: string | null } {
  return { aboutThing: thingId, aboutKey: key ?? null };
}

export function anchorOf(thing: Thing): Anchor {
  return { thingId: readField(thing, ANY_KIND.aboutThing) ?? BUILDING, key: readField(thing, ANY_KIND.aboutKey) };
}

const idOf = ({ thingId, key }: Anchor) => `${thingId} ${key ?? ''}`;
const indexes = new WeakMap<readonly Thing[], Map<string, Thing[]>>();

/** The things of one of the building's lists that are about an anchor. Cheap enough to ask for every row on a screen. */
export function anchoredAt(project: Project, list: List, anchor: Anchor): readonly Thing[] {
  const things = listOf(project, list.kind);
  let index = indexes.get(things);
  if (!index) indexes.set(things, (index = Map.groupBy(things, (thing) => idOf(anchorOf(thing)))));
  return index.get(idOf(anchor)) ?? [];
}
