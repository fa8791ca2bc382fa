// One printout, read once for each state of the thing that holds it.
import { exact, sum, type Exact } from '../../../base/exact.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField, type NumberField } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import { memoised } from '../common/memo.ts';
import type { Rounded } from '../common/rounding.ts';
import { balanceOf, designGj, indicesOf, limitGj, type Balance, type Indices, type PvCredit } from './method.ts';
import type { Printout } from './printout-fields.ts';
import type { Terms } from './terms.ts';

/** No home's standard sum is this low. Typed in GJ, design and limit would both round up to 0.1, and pass. */
const LEAST_HOME_MJ = 1000;

/** A field to fill in, or to correct. */
export interface Gap {
  field: NumberField;
  problem?: 'zero-standard' | 'not-megajoules' | 'more-than-generated';
}

export interface Figures {
  holder: Thing;
  printout: Printout;
  /** From the rows alone. */
  ours: Balance;
  /** With the printed totals, where there are any. */
  balance: Balance;
  indices: Indices;
  hasPv: boolean;
}

/** `printed` is set where the printout's own figure governs. */
export interface Figure {
  value: Exact;
  computed: Rounded;
  printed?: NumberField;
}

export function requiredFields(facts: Facts, { entry, design, standard, fields }: Printout) {
  const asTotals = facts.get(entry) === 'totals';
  return { design: asTotals ? [fields.designSum] : design, standard: asTotals ? [fields.standardSum] : standard };
}

function read(holder: Thing, printout: Printout, rows: ReturnType<typeof requiredFields>): Figures | Gap[] {
  const { fields } = printout;
  const get = (wanted: NumberField) => readField(holder, wanted);
  const total = (wanted: readonly NumberField[]) => sum(...wanted.map((one) => get(one) ?? 0));
  const blank = [...rows.design, ...rows.standard, fields.other].filter((one) => get(one) === undefined);
  if (blank.length > 0) return blank.map((field) => ({ field }));
  const typed = {
    designMj: total(rows.design),
    standardMj: total(rows.standard),
    otherMj: total([fields.other]),
    cgsMj: total([fields.cgsOwnUse, fields.cgsSold]),
    pvOwnUseMj: get(fields.pvOwnUse) ?? 0,
    pvGeneratedMj: get(fields.pvGenerated) ?? get(fields.pvOwnUse) ?? 0,
  };
  const balance = balanceOf(typed, {
    designMj: get(fields.printedDesignMj),
    designWithoutPvMj: get(fields.printedDesignWithoutPvMj),
    standardMj: get(fields.printedStandardMj),
  });
  if (typed.standardMj.lte(0)) return [{ field: rows.standard[0] ?? fields.standardSum, problem: 'zero-standard' }];
  if (printout.isOfHomes && typed.standardMj.lt(LEAST_HOME_MJ)) {
    return [{ field: rows.standard[0] ?? fields.standardSum, problem: 'not-megajoules' }];
  }
  if (balance.standardMj.lte(0)) return [{ field: fields.printedStandardMj, problem: 'zero-standard' }];
  if (typed.pvOwnUseMj > typed.pvGeneratedMj) return [{ field: fields.pvOwnUse, problem: 'more-than-generated' }];
  const hasPv = typed.pvGeneratedMj > 0;
  return { holder, printout, ours: balanceOf(typed), balance, indices: indicesOf(balance), hasPv };
}

const readings = memoised<Figures | Gap[]>();
const figuresInGj = memoised<Figure>();

export function readPrintout(facts: Facts, printout: Printout): Figures | Gap[] {
  const { on, key } = printout.fields.other;
  const holder = facts.holder(on);
  if (!holder) throw new Error(`${key} is read outside any ${on}`);
  const variant = `${key} ${facts.get(printout.entry) ?? ''}`;
  return readings(holder, variant, () => read(holder, printout, requiredFields(facts, printout)));
}

function governing({ holder }: Figures, computed: Rounded, printed: NumberField | undefined): Figure {
  const typed = printed && readField(holder, printed);
  return typed === undefined ? { value: computed.value, computed } : { value: exact(typed), computed, printed };
}

export function designOf(figures: Figures, credit: PvCredit): Figure {
  const { printedDesignGj, printedInductionDesignGj } = figures.printout.fields;
  const printed = { 'own-use': printedDesignGj, none: printedInductionDesignGj, generated: undefined }[credit];
  return figuresInGj(figures, credit, () => governing(figures, designGj(figures.balance, credit), printed));
}

export function limitOf(figures: Figures, { factor, row }: Pick<Terms, 'factor' | 'row'>): Figure {
  const { printedLimitGj, printedInductionLimitGj } = figures.printout.fields;
  const printed = row === 'induction' ? printedInductionLimitGj : factor === 1 ? printedLimitGj : undefined;
  const variant = `${factor} ${row ?? ''}`;
  return figuresInGj(figures, variant, () => governing(figures, limitGj(figures.balance, factor), printed));
}
