import type { Param } from '../../../base/messages.ts';
import { inputKey, type EnergyModel } from '../../../review/energy-models/model/index.ts';
import { auditTexts as texts } from './texts.ts';

/** Where in the model a value stands. Inputs of the building itself have no name. */
export interface Place {
  name?: Param;
  inputs: readonly string[];
}

export interface Item {
  id: string;
  name?: string | undefined;
}

type Group = 'source' | 'building' | 'climate' | 'targets' | 'sourceFactors';
type ListName = { [Name in keyof EnergyModel]: EnergyModel[Name] extends Item[] ? Name : never }[keyof EnergyModel];

export const nameOf = ({ id, name }: Item): Param => name ?? texts.say('unnamed', { id });

export function inGroup<Name extends Group>(group: Name, ...members: (keyof EnergyModel[Name] & string)[]): Place {
  return { inputs: members.map((member) => inputKey(group, member)) };
}

/** For something that the list lacks. It asks for new items, and for no change to those that are there. */
export const inList = (list: ListName): Place => ({ inputs: [inputKey(list)] });

/** The whole item, unless members are named. */
export function inItem<Name extends ListName>(
  list: Name,
  item: Item,
  ...members: (keyof EnergyModel[Name][number] & string)[]
): Place {
  const keys = members.map((member) => inputKey(list, item.id, member));
  return { name: nameOf(item), inputs: keys.length > 0 ? keys : [inputKey(list, item.id)] };
}

/** These members of every item. */
export function inEach<Name extends ListName>(
  list: Name,
  items: readonly Item[],
  ...members: (keyof EnergyModel[Name][number] & string)[]
): Place {
  return { inputs: items.flatMap((item) => inItem(list, item, ...members).inputs) };
}

/** The first gives the name, and is where a link leads. */
export const together = (first: Place, ...others: Place[]): Place => ({
  ...first,
  inputs: [first, ...others].flatMap(({ inputs }) => inputs),
});
