import { CATALOGUE, inputKey, type EnergyModel } from '../model/index.ts';

interface Item {
  id: string;
  name?: string | undefined;
}

const OTHER = 'otherInputs/';
/** No id holds it, since `inputKey` escapes every percent sign. */
const GONE = '%gone';

function uniquelyNamed(items: readonly Item[]): Map<string, Item> {
  const byName = [...Map.groupBy(items, ({ name }) => name)];
  return new Map(byName.flatMap(([name, [one, another]]) => (name && one && !another ? [[name, one]] : [])));
}

/** Programs that write a model anew number its items anew, so a name counts before an id. */
function renumbered(list: string, before: readonly Item[], after: readonly Item[]): [string, string][] {
  const later = uniquelyNamed(after);
  const namesakes = new Map([...uniquelyNamed(before)].map(([name, { id }]) => [id, later.get(name)?.id]));
  const taken = new Set(namesakes.values());
  return before.flatMap(({ id }): [string, string][] => {
    const [key, namesake] = [inputKey(list, id), namesakes.get(id)];
    if (namesake !== undefined) return [[key, inputKey(list, namesake)]];
    return taken.has(id) ? [[key, key + GONE]] : [];
  });
}

/** Gives, for the key of an input or item in the earlier model, its key in the later one. */
export function pairKeys(before: EnergyModel, after: EnergyModel): (key: string) => string {
  const itemsOf = (model: EnergyModel, list: string) => Reflect.get(model, list) as Item[];
  const moved = new Map(
    CATALOGUE.flatMap(({ kind, name }) =>
      kind === 'list' ? renumbered(name, itemsOf(before, name), itemsOf(after, name)) : [],
    ),
  );
  return (key) => {
    const lead = key.startsWith(OTHER) ? OTHER : '';
    const item = key.slice(lead.length).split('/', 2).join('/');
    return lead + (moved.get(item) ?? item) + key.slice(lead.length + item.length);
  };
}
