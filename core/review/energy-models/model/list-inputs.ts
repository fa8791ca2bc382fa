import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import { baseTexts, verbatim } from '../../../base/texts.ts';
import { monthName } from '../../assemblies/problems.ts';
import {
  CATALOGUE,
  optionLabel,
  type BranchMember,
  type InputGroup,
  type Member,
  type ValueMember,
} from './catalogue.ts';
import { inputTexts } from './inputs.texts.ts';
import { inputKey, stepsOf } from './keys.ts';
import type { LinkedList } from './members.ts';
import type { EnergyModel } from './schema.ts';

export interface ModelInput {
  /** The same in the next submission, such as "windowTypes/3/uGlass" or "climate/airC/1". */
  key: string;
  group: InputGroup;
  /** The item that it belongs to, such as "windowTypes/3" or "assemblies/2/layers/Cellulose". */
  itemKey?: string | undefined;
  itemName?: string | Message | undefined;
  label: Message;
  /** A string is the file's own text. */
  value: Quantity | string | Message;
}

type Values = Readonly<Record<string, unknown>>;
type Item = Values & { id: string; name?: string | undefined };
type ItemName = string | Message;
/** Where the members being listed are. `part` goes before their labels. */
type Place = Omit<ModelInput, 'label' | 'value'> & { part?: Message | undefined };

const within = (outer: ItemName | undefined, inner: ItemName) =>
  outer === undefined ? inner : baseTexts.say('within', { outer, inner });

/** Many items have no name, and an appliance's is only a comment. */
function nameOf(list: BranchMember, { id, name, kind }: Item): ItemName {
  const member = list.members.find((one) => one.name === 'kind');
  const kindLabel = member?.kind === 'choice' && typeof kind === 'string' ? optionLabel(member.set, kind) : undefined;
  if (name !== undefined) return list.name === 'appliances' ? within(kindLabel, name) : name;
  return /^\d+$/.test(id) ? within(kindLabel, inputTexts.say('numbered', { id })) : (kindLabel ?? id);
}

class Listing {
  readonly inputs: ModelInput[] = [];
  readonly itemNames = new Map<string, ItemName>();
  /** Items that share their name with another of their list. */
  private readonly namesakes = new Set<string>();

  constructor(model: EnergyModel) {
    for (const list of CATALOGUE) {
      if (list.kind !== 'list') continue;
      for (const [name, alike] of Map.groupBy<unknown, Item>(model[list.name as LinkedList], (item) => item.name)) {
        for (const item of alike) {
          this.itemNames.set(inputKey(list.name, item.id), nameOf(list, item));
          if (name !== undefined && alike.length > 1) this.namesakes.add(inputKey(list.name, item.id));
        }
      }
    }
  }

  private add({ part, ...place }: Place, label: Message, value: ModelInput['value']): void {
    this.inputs.push({ ...place, label: part ? baseTexts.say('within', { outer: part, inner: label }) : label, value });
  }

  private linked(list: LinkedList, id: string): ItemName {
    const key = inputKey(list, id);
    const name = this.itemNames.get(key) ?? id;
    return this.namesakes.has(key) ? within(name, inputTexts.say('numbered', { id })) : name;
  }

  private shown(member: ValueMember, value: unknown): ModelInput['value'] | undefined {
    switch (member.kind) {
      case 'figure':
      case 'months':
      case 'figures':
        return quantity(value as number, member.unit, member.digits);
      case 'choice':
        return optionLabel(member.set, value as string);
      case 'flag':
        return baseTexts.say(value ? 'yes' : 'no');
      case 'text':
        return value as string;
      case 'link':
        return this.linked(member.list, value as string);
      case 'links':
        return (value as string[])
          .map((id) => this.linked(member.list, id))
          .reduce<ItemName | undefined>(within, undefined);
    }
  }

  private addValue(place: Place, member: ValueMember, value: unknown, label = member.label): void {
    const shown = this.shown(member, value);
    if (shown !== undefined) this.add(place, label, shown);
  }

  private addSeries(place: Place, member: ValueMember, values: number[]): void {
    const { kind, label } = member;
    values.forEach((value, at) => {
      const number = at + 1;
      const numbered =
        kind === 'months'
          ? baseTexts.say('within', { outer: label, inner: monthName(number) })
          : inputTexts.say('nth', { label, number });
      this.addValue({ ...place, key: `${place.key}/${number}` }, member, value, numbered);
    });
  }

  private addItems(place: Place, list: BranchMember, items: Item[]): void {
    // Layers are keyed by their material, so their order is an input of its own.
    if (list.name === 'layers' && items.length > 0) this.add(place, list.label, items.map(({ id }) => id).join(' | '));
    for (const item of items) {
      const key = `${place.key}/${inputKey(item.id)}`;
      const itemName = within(place.itemName, nameOf(list, item));
      this.itemNames.set(key, itemName);
      this.addMembers({ key, group: place.group, itemKey: key, itemName }, list.members, item);
    }
  }

  addMember(place: Place, member: Member, value: unknown): void {
    if (value === undefined) return;
    if (member.kind === 'months' || member.kind === 'figures') this.addSeries(place, member, value as number[]);
    else if (!('members' in member)) this.addValue(place, member, value);
    else if (member.kind === 'list') this.addItems(place, member, value as Item[]);
    else {
      const part = member.name === place.key ? undefined : member.label;
      this.addMembers({ ...place, part }, member.members, value as Values);
    }
  }

  private addMembers(place: Place, members: Member[], values: Values): void {
    for (const member of members)
      this.addMember({ ...place, key: `${place.key}/${member.name}` }, member, values[member.name]);
  }

  /** In the file's own words, after the item that the path starts with. */
  addOther(path: string, value: string): void {
    const steps = path.split('/');
    const starts = steps.map((_, at) => steps.slice(0, at).join('/'));
    const itemKey = starts.findLast((start) => this.itemNames.has(start));
    const rest = itemKey === undefined ? path.replace(/^(?:building|climate)\//, '') : path.slice(itemKey.length + 1);
    const itemName = itemKey === undefined ? undefined : this.itemNames.get(itemKey);
    this.add(
      { key: `otherInputs/${path}`, group: 'otherInputs', itemKey, itemName },
      verbatim(stepsOf(rest).join(' › ')),
      value,
    );
  }
}

const listed = new WeakMap<EnergyModel, readonly ModelInput[]>();

/** Every input that is not blank, in the catalogue's order, then stated results and other inputs. Polygons are not listed. */
export function listInputs(model: EnergyModel): readonly ModelInput[] {
  const known = listed.get(model);
  if (known) return known;
  const listing = new Listing(model);
  for (const member of CATALOGUE) {
    const group = member.name as InputGroup;
    listing.addMember({ key: group, group }, member, model[group]);
  }
  for (const { id, name, label, value, unit } of model.results) {
    if (value === undefined) continue;
    listing.inputs.push({
      key: inputKey('results', id),
      group: 'results',
      label: label ?? verbatim(name ?? id),
      value: quantity(value, unit),
    });
  }
  for (const [path, value] of Object.entries(model.otherInputs)) listing.addOther(path, value);
  listed.set(model, listing.inputs);
  return listing.inputs;
}
