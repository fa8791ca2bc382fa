import { inputKey } from '../../../review/energy-models/model/keys.ts';
import type { Fields } from './fields.ts';

/** Gives each of a list's items an id of its own: "Bath", "Bath (2)". */
export function uniqueNames(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    let [unique, count] = [name, counts.get(name) ?? 1];
    while (counts.has(unique)) unique = `${name} (${++count})`;
    counts.set(unique, 1).set(name, count);
    return unique;
  };
}

export const identNr = (item: Fields) => String(item.required('IdentNr', item.at('IdentNr').take().code));

export function byIdentNr(items: Fields[]): Map<string, Fields> {
  const found = new Map<string, Fields>();
  for (const item of items) {
    const id = identNr(item);
    if (found.has(id)) throw item.refusal('sameId', { id });
    found.set(id, item);
  }
  return found;
}

type Named<Rest> = { id: string; name: string | undefined } & Rest;

/** A list of the model from items that the file numbers. */
export function numbered<Rest>(list: string, items: Fields[], read: (item: Fields, id: string) => Rest): Named<Rest>[] {
  return [...byIdentNr(items)].map(([id, item]) => ({
    id,
    name: item.keyed(inputKey(list, id)).text('Name'),
    ...read(item, id),
  }));
}

/** A list of the model from items without a number. Their names are their ids, which a new item before them leaves alone. */
export function named<Rest>(
  listKey: string,
  items: Fields[],
  read: (item: Fields, key: string) => Rest,
): Named<Rest>[] {
  const unique = uniqueNames();
  return items.map((item) => {
    const name = item.text('Name');
    const id = unique(name ?? item.element.name);
    const key = `${listKey}/${inputKey(id)}`;
    return { id, name, ...read(item.keyed(key), key) };
  });
}

/** What the links to one kind of element can lead to, by IdentNr. */
export interface Targets<Target> {
  element: string;
  byId: ReadonlyMap<string, Target>;
}

export function idsOf(element: string, items: readonly { id: string }[]): Targets<string> {
  return { element, byId: new Map(items.map(({ id }) => [id, id])) };
}

/** For a link that must lead somewhere. */
export function resolve<Target>(link: Fields, { element, byId }: Targets<Target>): Target {
  const id = String(link.take().code ?? '');
  const target = byId.get(id);
  if (target === undefined) throw link.refusal('dangling', { target: element, id });
  return target;
}

/** WUFI writes −1 for none, and other tools 0 as well. */
export function follow<Target>(link: Fields, targets: Targets<Target>): Target | undefined {
  const code = link.take().code ?? -1;
  return code === -1 || (code === 0 && !targets.byId.has('0')) ? undefined : resolve(link, targets);
}
