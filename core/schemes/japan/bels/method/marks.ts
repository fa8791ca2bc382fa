import type { Rates } from './stars.ts';

export const ZEH_LEVEL_PERCENT = 20;
export const ZEB_READY_PERCENT = 50;
/** Over the whole non-residential part, where one use is rated. */
export const WHOLE_PART_PERCENT = 20;

/** A declared condition is the applicant's word, which the evaluation does not check. */
export type Condition = { isMet: boolean } & (
  | { kind: 'rate' | 'rateWithSales' | 'rateOfWholePart'; leastPercent: number }
  | { kind: 'envelope' | 'renewables' | 'calculated' | 'commonParts' | 'rateByUse' }
  | { kind: 'site' | 'largeArea' | 'largeWholePart' | 'technologies'; isDeclared: true }
);

export interface Mark {
  name: string;
  conditions: Condition[];
}

export interface Home {
  /** A `house` is detached, or the home of a shop-house. A `block` may be a mixed building's residential part. */
  kind: 'house' | 'dwelling' | 'block';
  rates: Rates;
  /** Grade 5, on every dwelling. */
  meetsEnvelope: boolean;
  hasRenewables: boolean;
  sellsAllPower: boolean;
  isCalculated: boolean;
  leavesOutCommonParts: boolean;
  isOnEligibleSite: boolean;
}

export interface Premises {
  rates: Rates;
  /** Each use saves its own 40 or 30 %. */
  meetsEachUse: boolean;
  sellsAllPower: boolean;
  isLarge: boolean;
  hasTechnologies: boolean;
  /** Where one use is rated. */
  wholePart?: { ratePercent: number; isLarge: boolean };
}

function atLeast(kind: 'rate' | 'rateWithSales' | 'rateOfWholePart', percent: number, leastPercent: number): Condition {
  return { kind, leastPercent, isMet: percent >= leastPercent };
}

export const meetsZehLevel = ({ rates, meetsEnvelope }: Pick<Home, 'rates' | 'meetsEnvelope'>): boolean =>
  meetsEnvelope && rates.withoutRenewables >= ZEH_LEVEL_PERCENT;

/** The marks that this kind of home can have, the highest first. */
export function homeMarks(home: Home): Mark[] {
  const { kind, rates } = home;
  const family = kind === 'block' ? 'ZEH-M' : 'ZEH';
  const base: Condition[] = [
    { kind: 'envelope', isMet: home.meetsEnvelope },
    atLeast('rate', rates.withoutRenewables, ZEH_LEVEL_PERCENT),
    ...(kind === 'block' ? [{ kind: 'commonParts', isMet: !home.leavesOutCommonParts } as const] : []),
  ];
  const generating = (name: string, leastPercent: number): Mark => ({
    name,
    conditions: [
      ...base,
      { kind: 'calculated', isMet: home.isCalculated },
      { kind: 'renewables', isMet: home.hasRenewables && !home.sellsAllPower },
      atLeast('rateWithSales', rates.withSales, leastPercent),
    ],
  });
  const site: Condition[] = kind === 'house' ? [{ kind: 'site', isDeclared: true, isMet: home.isOnEligibleSite }] : [];
  return [
    generating(family, 100),
    generating(`Nearly ${family}`, 75),
    ...(kind === 'house' ? [] : [generating(`${family} Ready`, 50)]),
    { name: `${family} Oriented`, conditions: [...base, ...site] },
  ];
}

/** The highest first. */
export function zebMarks({ rates, wholePart, ...premises }: Premises): Mark[] {
  const ofWholePart: Condition[] = wholePart
    ? [
        atLeast('rateOfWholePart', wholePart.ratePercent, WHOLE_PART_PERCENT),
        { kind: 'largeWholePart', isDeclared: true, isMet: wholePart.isLarge },
      ]
    : [];
  const ready = [atLeast('rate', rates.withoutRenewables, ZEB_READY_PERCENT), ...ofWholePart];
  const generating = (name: string, leastPercent: number): Mark => ({
    name,
    conditions: [
      ...ready,
      atLeast('rateWithSales', premises.sellsAllPower ? rates.withoutRenewables : rates.withSales, leastPercent),
    ],
  });
  const oriented: Condition[] = [
    { kind: 'rateByUse', isMet: premises.meetsEachUse },
    { kind: 'largeArea', isDeclared: true, isMet: premises.isLarge },
    { kind: 'technologies', isDeclared: true, isMet: premises.hasTechnologies },
    ...ofWholePart,
  ];
  return [
    generating('ZEB', 100),
    generating('Nearly ZEB', 75),
    { name: 'ZEB Ready', conditions: ready },
    { name: 'ZEB Oriented', conditions: oriented },
  ];
}

export const highestMet = (marks: readonly Mark[]): Mark | undefined =>
  marks.find(({ conditions }) => conditions.every(({ isMet }) => isMet));

/** The mark above the one awarded, or the lowest where there is none. */
export function nextMark(marks: readonly Mark[]): Mark | undefined {
  const awarded = highestMet(marks);
  return marks[(awarded ? marks.indexOf(awarded) : marks.length) - 1];
}

/** The highest mark of a family is written in brackets, to tell it from the family. */
export const spell = ({ name }: Mark): string => (name.includes(' ') ? name : `『${name}』`);
