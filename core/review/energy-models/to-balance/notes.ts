import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import { baseTexts, verbatim } from '../../../base/texts.ts';
import type { Unit } from '../../../base/units.ts';
import type { EnergyModel } from '../model/index.ts';
import type { TakeOff } from '../take-off/index.ts';
import { modelToBalanceTexts as texts, type InputName, type Reason } from './texts.ts';
import type { Assumed, BalanceOverrides, Basis, Missing } from './types.ts';

/** The item of the model that a note is about. */
interface Item {
  id: string;
  name?: string | undefined;
  /** Our own words for it. */
  label?: Message;
}

type FigureOverride = {
  [Key in keyof BalanceOverrides]-?: Required<BalanceOverrides>[Key] extends number ? Key : never;
}[keyof BalanceOverrides];

function labelled(input: InputName, item?: Item): { id: string; name: Message } {
  const name = texts.say(input);
  if (!item) return { id: input, name };
  return {
    id: `${input}/${item.id}`,
    name: baseTexts.say('within', { outer: name, inner: item.label ?? verbatim(item.name ?? item.id) }),
  };
}

/** Collects what a model's balance assumes and what it lacks, each once. */
export class Notes {
  readonly assumed = new Map<string, Assumed>();
  readonly missing = new Map<string, Missing>();
  readonly model: EnergyModel;
  readonly measured: TakeOff;
  readonly overrides: BalanceOverrides;

  constructor(model: EnergyModel, measured: TakeOff, overrides: BalanceOverrides) {
    this.model = model;
    this.measured = measured;
    this.overrides = overrides;
  }

  assume(input: InputName, why: Reason | Message, basis: Basis, value?: Quantity, item?: Item): void {
    const label = labelled(input, item);
    this.assumed.set(label.id, { ...label, value, why: typeof why === 'string' ? texts.say(why) : why, basis });
  }

  /** The model's figure, or else a default, which is then named. */
  orDefault(
    given: number | undefined,
    input: InputName,
    fallback: Quantity,
    basis: Basis = 'default',
    item?: Item,
  ): number {
    if (given === undefined) this.assume(input, 'why.blank', basis, fallback, item);
    return given ?? fallback.value;
  }

  /** The reviewer's figure, if there is one, which is then named. */
  typed(key: FigureOverride & InputName, unit: Unit): number | undefined {
    const value = this.overrides[key];
    if (value !== undefined) this.assume(key, 'why.reviewer', 'reviewer', quantity(value, unit));
    return value;
  }

  /** The reviewer's figure, or else the model's. With neither it is missing. */
  needed(key: FigureOverride & InputName, unit: Unit, given: number | undefined): number | undefined {
    const value = this.typed(key, unit) ?? given;
    if (value === undefined) this.lack(key, 'why.absent', key);
    return value;
  }

  lack(input: InputName, why: Reason, override?: keyof BalanceOverrides, item?: Item): void {
    const label = labelled(input, item);
    this.missing.set(label.id, { ...label, why: texts.say(why), override });
  }
}
