// What the screen and the report both say of a balance.

import type { Message, Param } from '../../base/messages.ts';
import { measure, quantity, type Quantity } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import type { BalanceNote, Figures } from '../../physics/balance/result.ts';
import type { Basis } from '../energy-models/to-balance/types.ts';
import type { ProjectBalance } from './balance.ts';
import type { Compared, TermRow } from './compare.ts';
import type { Group } from './terms.ts';
import { balanceTexts as texts } from './texts.ts';

export function oursOf({ ours, term, isLowerBound }: TermRow): Param | undefined {
  if (ours === undefined) return undefined;
  return isLowerBound ? texts.say('atLeast', { value: quantity(ours, term.unit) }) : quantity(ours, term.unit);
}

export const theirsOf = ({ theirs, term }: TermRow) => (theirs === undefined ? undefined : quantity(theirs, term.unit));

/** In percent where there is one, with as many digits as tell it from the tolerance. */
export function gapOf({ gap, gapPercent, term }: TermRow, tolerancePercent?: number): Param | undefined {
  if (gap === undefined) return undefined;
  const apartFrom = tolerancePercent && Math.sign(gap) * tolerancePercent;
  const isAbsolute = gapPercent === undefined || term.unit === 'days';
  const value: Quantity = isAbsolute ? quantity(gap, term.unit) : { value: gapPercent, unit: 'percent', apartFrom };
  return gap > 0 ? texts.say('positive', { value }) : value;
}

export const groupTitle = (group: Group) => texts.say(`group.${group}`);
export const groupHelp = (group: Group) =>
  group === 'heating' || group === 'cooling' ? texts.say(`help.${group}`) : undefined;

export const describeOrigin = ({ balance, submission }: Compared): Message =>
  balance.from === 'model' && submission ? texts.say('ofModel', { model: submission.label }) : texts.say('byHand');

export const describeTolerance = (percent: number | undefined): Message =>
  percent === undefined ? texts.say('tolerance.none') : texts.say('tolerance.set', { tolerance: asTolerance(percent) });

export const asTolerance = (percent: number) => measure(percent, 'percent');

export interface SpecificFigure {
  label: Message;
  ours: Quantity | undefined;
  /** Only where there are windows to shade. */
  bound: Message | undefined;
}

const SPECIFIC: readonly (readonly [
  'heatingDemand' | 'coolingDemand' | 'heatingLoad' | 'coolingLoad',
  keyof Figures,
  Unit,
])[] = [
  ['heatingDemand', 'heatingDemandKwhM2', 'kWh/m2/yr'],
  ['coolingDemand', 'coolingDemandKwhM2', 'kWh/m2/yr'],
  ['heatingLoad', 'heatingLoadWM2', 'W/m2'],
  ['coolingLoad', 'coolingLoadWM2', 'W/m2'],
];

/** Per our own floor area, and never beside the applicant's. */
export function specificFigures({ input, result }: ProjectBalance): SpecificFigure[] {
  if (!input || !result) return [];
  return SPECIFIC.map(([name, figure, unit]) => {
    const [ours, unshaded] = [result.figures[figure], result.unshaded[figure]];
    const side = name.startsWith('heating') ? 'atLeast' : 'atMost';
    const hasBound = unshaded !== undefined && input.windows.length > 0;
    return {
      label: texts.say(`term.${name}`),
      ours: ours === undefined ? undefined : quantity(ours, unit),
      bound: hasBound ? texts.say(side, { value: quantity(unshaded, unit) }) : undefined,
    };
  });
}

export interface Assumption {
  name?: Message;
  value?: Quantity;
  why: Message;
  basis: Message;
}

const NOTE_BASES: Record<BalanceNote['basis'], Basis> = {
  fitted: 'fit',
  general: 'general-knowledge',
  'second-hand': 'second-hand',
  default: 'default',
};

/** The inputs first, then the steps of the method. */
export function assumptionsOf({ assumed, result }: ProjectBalance): Assumption[] {
  const steps = (result?.notes ?? []).map(({ message, basis }) => ({ why: message, basis: NOTE_BASES[basis] }));
  return [...assumed, ...steps].map((one) => ({ ...one, basis: texts.say(`basis.${one.basis}`) }));
}
