// For samples and tests.
import type { Draft, Entries } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import {
  commonPrintout,
  dwellingEnergy,
  dwellingPrintout,
  energy,
  homePrintout,
  use,
  usePrintout,
  uses,
} from './fields.ts';
import type { Printout } from './printout-fields.ts';

/** MJ a year. `design` and `standard` are sums, or five end uses in the printout's order. */
export interface TypedPrintout extends Entries<Printout['fields']> {
  design: number | readonly number[];
  standard: number | readonly number[];
}

const VERSION = '3.7.0';

function fill(draft: Draft, holder: ThingRef, printout: Printout, typed: TypedPrintout): void {
  const entry = typeof typed.design === 'number' ? 'totals' : 'end-uses';
  draft.set(draft.building, { entry: printout.entry }, { entry });
  for (const side of ['design', 'standard'] as const) {
    const fields = entry === 'totals' ? [printout.fields[`${side}Sum`]] : printout[side];
    const values = [typed[side]].flat();
    for (const [at, one] of fields.entries()) draft.set(holder, { one }, { one: values[at] });
  }
  draft.set(holder, printout.fields, typed);
}

/** A detached house, which also needs its one row among the dwellings. */
export function fillHouseEnergy(draft: Draft, typed: TypedPrintout): void {
  draft.set(draft.building, energy, { homeVersion: VERSION });
  fill(draft, draft.building, homePrintout, typed);
}

/** A block as one set of figures. */
export function fillBlockEnergy(draft: Draft, typed: TypedPrintout): void {
  draft.set(draft.building, energy, { blockEntry: 'as-one' });
  fillHouseEnergy(draft, typed);
}

/** One dwelling of a block. */
export function fillDwellingEnergy(draft: Draft, dwelling: ThingRef, typed: TypedPrintout): void {
  draft.set(draft.building, energy, { blockEntry: 'by-dwelling', homeVersion: VERSION });
  draft.set(dwelling, dwellingEnergy, { route: 'calculated' });
  fill(draft, dwelling, dwellingPrintout, typed);
}

export function fillCommonEnergy(draft: Draft, typed: TypedPrintout | 'none' | 'not-rated'): void {
  if (typeof typed === 'string') {
    draft.set(draft.building, energy, { commonParts: typed });
    return;
  }
  draft.set(draft.building, energy, { commonParts: 'rated', commonVersion: VERSION });
  fill(draft, draft.building, commonPrintout, typed);
}

/** Without a printout it is by the model-building method, whose results go in `partModel`. */
export function addUse(draft: Draft, entries: Entries<typeof use>, typed?: TypedPrintout): ThingRef {
  const added = draft.add(uses, entries);
  draft.set(draft.building, energy, { method: typed ? 'standard-input' : 'model', useVersion: VERSION });
  if (typed) fill(draft, added, usePrintout, typed);
  return added;
}

/** A published printout of a house in region 6, with UA 0.58 and ηAC 1.8. */
export const PUBLISHED_HOUSE: TypedPrintout = {
  design: [12923, 4307, 4457, 17411, 4874],
  standard: [14127, 5186, 4416, 24791, 10220],
  other: 21087,
  pvOwnUse: 15625,
  pvGenerated: 42618,
  printedDesignMj: 49435,
  printedDesignWithoutPvMj: 65059,
  printedStandardMj: 79826,
  printedDesignGj: 49.5,
  printedLimitGj: 79.9,
  printedInductionDesignGj: 65.1,
  printedInductionLimitGj: 68.1,
};
