import { model } from '../../../core/product.ts';
import { dwelling, dwellings } from '../../../core/review/building.ts';
import { readField } from '../../../core/review/fields.ts';
import { isKeptOnChecklists } from '../../../core/review/items/places.ts';
import type { List } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';

/** Which of a list's things are on show, by the list's kind: `ALL`, a storey's scope, or one thing's id. */
export type Scopes = Map<string, string>;

export const ALL = '*';
export const storeyScope = (storey: string) => `storey ${storey}`;

export function byStorey(list: List, things: readonly Thing[]): [string, Thing[]][] {
  const storeys = list === dwellings ? Map.groupBy(things, (thing) => readField(thing, dwelling.storey) ?? '') : [];
  return [...storeys].filter(([storey, own]) => storey !== '' && own.length < things.length);
}

/** Dwellings start all together. Systems and plans differ from each other, so they start one at a time. */
export function resolveScope(
  list: List,
  all: readonly Thing[],
  scopes: Scopes,
): { scope: string; things: readonly Thing[] } {
  const scope = scopes.get(list.kind) ?? '';
  const storey = byStorey(list, all).find(([one]) => storeyScope(one) === scope)?.[1];
  if (storey) return { scope, things: storey };
  const startsAlone = all.length === 1 || (scope !== ALL && isKeptOnChecklists(model, list));
  const one = all.find(({ id }) => id === scope) ?? (startsAlone ? all[0] : undefined);
  return one ? { scope: one.id, things: [one] } : { scope: ALL, things: all };
}

/** The next scope round the ring: all together, then each thing. */
export function stepScope(list: List, all: readonly Thing[], scopes: Scopes, by: 1 | -1): string {
  const ring = [ALL, ...all.map(({ id }) => id)];
  const index = Math.max(0, ring.indexOf(resolveScope(list, all, scopes).scope));
  return ring.at((index + by) % ring.length) ?? ALL;
}
