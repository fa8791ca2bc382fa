import { canonicalJson } from '../../../base/fingerprint.ts';
import type { Message, Param } from '../../../base/messages.ts';
import { apart, type Quantity } from '../../../base/quantity.ts';
import { convert, isConvertible } from '../../../base/units.ts';
import { listInputs, type EnergyModel, type InputGroup, type ModelInput } from '../model/index.ts';
import { geometryInputs, isShape } from './geometry.ts';
import { pairKeys } from './pairing.ts';
import { modelChangeTexts as texts } from './texts.ts';

export interface InputChange {
  key: string;
  /** Differs from `key` where its item was numbered anew. */
  earlierKey: string;
  label: Message;
  /** Undefined where it is blank. */
  from: Param | undefined;
  to: Param | undefined;
}

/** The changes of one item, or of one group that has no items. */
export interface ItemChanges {
  id: string;
  group: InputGroup;
  name: ModelInput['itemName'];
  fate: 'added' | 'removed' | undefined;
  changes: InputChange[];
}

export interface Comparison {
  items: ItemChanges[];
  /** How many figures differ only as a save in other units rounds them. */
  roundedCount: number;
}

type Value = ModelInput['value'];

/** Figures are saved with about seven digits. */
const SAVING_NOISE = 1e-6;
/** A save in US units keeps about four decimals. */
const UNIT_ROUNDING = 1e-3;
const FIGURE_AND_UNIT = /^(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)( \D.*)?$/i;

const isQuantity = (value: Value | undefined): value is Quantity => typeof value === 'object' && 'unit' in value;

function figuresOf(from: Value, to: Value): [number, number] | undefined {
  if (isQuantity(from) && isQuantity(to) && isConvertible(from.unit, to.unit)) {
    return [convert(from.value, from.unit, to.unit), to.value];
  }
  const [earlier, later] = [from, to].map((value) => (typeof value === 'string' ? FIGURE_AND_UNIT.exec(value) : null));
  return earlier && later && earlier[2] === later[2] ? [Number(earlier[1]), Number(later[1])] : undefined;
}

/** As a share of the larger figure. What is no figure is the same or wholly different. */
function distance(from: ModelInput | undefined, to: ModelInput | undefined): number {
  if (!from || !to) return Infinity;
  const figures = isShape(to) ? undefined : figuresOf(from.value, to.value);
  if (!figures) return from.value === to.value || canonicalJson(from.value) === canonicalJson(to.value) ? 0 : Infinity;
  const [earlier, later] = figures;
  return Math.abs(earlier - later) / Math.max(Math.abs(earlier), Math.abs(later), SAVING_NOISE);
}

function shown(from: ModelInput | undefined, to: ModelInput | undefined): Pick<InputChange, 'from' | 'to'> {
  if (to && isShape(to)) return { from: texts.say('shapeBefore'), to: texts.say('shapeAfter') };
  const [earlier, later] = [from?.value, to?.value];
  if (!isQuantity(earlier) || !isQuantity(later) || earlier.unit !== later.unit) return { from: earlier, to: later };
  const { value, limit } = apart(earlier, later);
  return { from: value, to: limit };
}

const inputsOf = (model: EnergyModel) => [...listInputs(model), ...geometryInputs(model)];

/** Every input that differs, by item, in the order of the later model. */
export function compareModels(before: EnergyModel, after: EnergyModel): Comparison {
  const laterKey = pairKeys(before, after);
  const earlier = new Map(inputsOf(before).map((input) => [laterKey(input.key), input]));
  const later = new Map(inputsOf(after).map((input) => [input.key, input]));
  const earlierItems = new Set([...earlier.values()].map(({ itemKey }) => itemKey && laterKey(itemKey)));
  const laterItems = new Set([...later.values()].map(({ itemKey }) => itemKey));
  const unnoticed = before.source.units === after.source.units ? SAVING_NOISE : UNIT_ROUNDING;
  const items = new Map<string, ItemChanges>();
  let roundedCount = 0;
  for (const [key, input] of new Map([...later, ...[...earlier].filter(([one]) => !later.has(one))])) {
    const [from, to] = [earlier.get(key), later.get(key)];
    const moved = distance(from, to);
    if (moved > SAVING_NOISE && moved <= unnoticed) roundedCount += 1;
    if (moved <= unnoticed || (isShape(input) && !(from && to))) continue;
    const itemKey = to ? to.itemKey : input.itemKey && laterKey(input.itemKey);
    const id = itemKey ?? input.group;
    const fate = earlierItems.has(itemKey) ? (laterItems.has(itemKey) ? undefined : 'removed') : 'added';
    const group = (itemKey?.split('/', 1)[0] ?? input.group) as InputGroup;
    const item = items.get(id) ?? { id, group, name: input.itemName, fate, changes: [] };
    items.set(id, item);
    item.changes.push({ key, earlierKey: from?.key ?? key, label: input.label, ...shown(from, to) });
  }
  return { items: [...Map.groupBy(items.values(), ({ group }) => group).values()].flat(), roundedCount };
}
