import { baseTexts } from '../../../base/texts.ts';
import { groupLabel, inputKey, listInputs, type EnergyModel, type ModelInput } from '../model/index.ts';
import { memoise } from '../take-off/memoise.ts';
import { tableOf, type Cell } from './table.ts';

const byKey = memoise((model: EnergyModel) => new Map(listInputs(model).map((input) => [input.key, input])));
const isUnder = (key: string, start: string) => `${key}/`.startsWith(start.endsWith('/') ? start : `${start}/`);

export const valueAt = (model: EnergyModel, key: string): Cell => byKey(model).get(key)?.value;

export function inputsUnder(model: EnergyModel, start: string): ModelInput[] {
  return listInputs(model).filter(({ key }) => isUnder(key, start));
}

/** A row's id is its input's key. */
export const inputsTable = memoise((model: EnergyModel) => {
  const rows = listInputs(model).map(({ key, group, itemName, label, value }) => {
    const list = groupLabel(group);
    const place = itemName === undefined ? list : baseTexts.say('within', { outer: list, inner: itemName });
    return { id: key, cells: [place, label, value] };
  });
  return tableOf('inputs', ['place', 'input', 'value'], rows);
});

/** The item or group that a key lies in. A blank input is not listed, so it goes by the key alone. */
function surroundingsOf(model: EnergyModel, key: string): string {
  const [group = '', item] = key.split('/');
  if (group === 'otherInputs') return key;
  return item !== undefined && Array.isArray(Reflect.get(model, group)) ? `${group}/${item}` : group;
}

/** What a link to some keys, or beginnings of keys, shows: those inputs, marked, among their neighbours. */
export function linkedInputs(model: EnergyModel, keys: readonly string[]) {
  const starts = [...new Set(keys.map((key) => surroundingsOf(model, key)))];
  const isNear = (key: string) =>
    starts.some((start) => isUnder(key, start) || byKey(model).get(key)?.itemKey === start);
  const rows = inputsTable(model).rows.filter(({ id }) => isNear(id));
  const marked = new Set(rows.flatMap(({ id }) => (keys.some((key) => isUnder(id, key)) ? id : [])));
  const componentIds = model.components.flatMap(({ id }) => (starts.includes(inputKey('components', id)) ? id : []));
  return { rows, marked, componentIds };
}
