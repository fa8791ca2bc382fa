// Printed totals beside ours.
import { exact, toNumber, type Exact } from '../../../base/exact.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import { readField, type NumberField } from '../../../review/fields.ts';
import { within } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { energy, isByStandardInput, uses } from './fields.ts';
import { designGj, limitGj, ROUNDING_MJ } from './method.ts';
import { needBpi, withPal } from './pal.ts';
import { needEnergy, type Part } from './read.ts';
import { termsOf } from './terms.ts';
import { energyTexts as texts } from './texts.ts';

const MOST_LISTED = 10;

export interface Pair {
  field: NumberField;
  ours: Quantity;
  printed: Quantity | undefined;
  /** `rounding`: no more than the rounding of the printout's rows can explain. */
  difference: 'none' | 'rounding' | 'more';
}

const pairs = new WeakMap<Part['figures'], Pair[]>();

function findPairs({ figures, category }: Part): Pair[] {
  const { holder, printout, ours } = figures;
  const { fields } = printout;
  const { factor } = termsOf('induction', category, { edition: '2026', nonResidentialAreaM2: 0 });
  const moved = (byMj: number) => ({ ...ours, otherMj: ours.otherMj.add(byMj) });
  const pair = (field: NumberField, figure: (balance: typeof ours) => Exact): Pair => {
    const typed = readField(holder, field);
    const own = figure(ours);
    const shown = { field, ours: quantity(toNumber(own), field.unit) };
    if (typed === undefined) return { ...shown, printed: undefined, difference: 'none' };
    const value = exact(typed);
    const isNear = value.gte(figure(moved(-ROUNDING_MJ))) && value.lte(figure(moved(ROUNDING_MJ)));
    const printed = { ...quantity(typed, field.unit), apartFrom: shown.ours.value };
    return { ...shown, printed, difference: value.equals(own) ? 'none' : isNear ? 'rounding' : 'more' };
  };
  return [
    pair(fields.printedDesignMj, ({ netMj, otherMj }) => netMj['own-use'].add(otherMj)),
    pair(fields.printedDesignWithoutPvMj, ({ netMj, otherMj }) => netMj.none.add(otherMj)),
    pair(fields.printedStandardMj, ({ standardMj, otherMj }) => standardMj.add(otherMj)),
    pair(fields.printedDesignGj, (balance) => designGj(balance, 'own-use').value),
    pair(fields.printedLimitGj, (balance) => limitGj(balance, 1).value),
    pair(fields.printedInductionDesignGj, (balance) => designGj(balance, 'none').value),
    pair(fields.printedInductionLimitGj, (balance) => limitGj(balance, factor).value),
  ];
}

export function pairsOf(part: Part): Pair[] {
  const found = pairs.get(part.figures) ?? findPairs(part);
  pairs.set(part.figures, found);
  return found;
}

function bpiPair(trace: Trace): Pair | undefined {
  const printed = isByStandardInput(trace.facts) ? trace.optional(energy.printedBpi) : undefined;
  if (printed === undefined) return undefined;
  const ours = needBpi(Trace.quiet(trace.facts), withPal(trace.facts.list(uses)));
  if (ours === undefined) return undefined;
  // The printout rounds PAL* to whole numbers, but a step of BPI can decide the verdict, so none is let through.
  const difference = ours === printed ? 'none' : 'more';
  const index = (value: number) => quantity(value, 'none', 2);
  return { field: energy.printedBpi, ours: index(ours), printed: { ...index(printed), apartFrom: ours }, difference };
}

const beside = ({ ours, printed = ours }: Pair) => texts.say('printed.beside', { printed, ours });

/** One printout's verdict, for a grid's last column. */
export function judgePairs(found: readonly Pair[]): Verdict {
  const typed = found.filter(({ printed }) => printed);
  const large = typed.filter(({ difference }) => difference === 'more');
  const [first] = large;
  if (first) {
    const shown = { count: large.length, label: first.field.label, figures: beside(first) };
    return needsDecision(texts.say('printed.differ', shown));
  }
  if (typed.length === 0) return notApplicable(texts.say('printed.none'));
  const isExact = typed.every(({ difference }) => difference === 'none');
  return pass(texts.say(isExact ? 'printed.agree' : 'printed.rounding'));
}

/** A difference that rounding cannot explain may be a slip in typing, so the reviewer has to rule on it. */
export function judgePrinted(trace: Trace): Verdict {
  const found = needEnergy(trace, 'whole');
  if (!found) return incomplete();
  const bpi = bpiPair(trace);
  const all = [
    ...found.parts.flatMap((part) => pairsOf(part).map((pair) => ({ pair, name: part.label }))),
    ...(bpi ? [{ pair: bpi, name: uses.title }] : []),
  ];
  // Every large difference is a step, so that a decision lapses when any of them changes.
  const large = all.filter(({ pair }) => pair.difference === 'more');
  const small = all.filter(({ pair }) => pair.difference === 'rounding').slice(0, MOST_LISTED);
  for (const { pair, name } of [...large, ...small]) trace.step(within(name, pair.field.label), beside(pair));
  if (large.length + small.length > 0) trace.note('own-reading', texts.say('printed.governs'));
  return judgePairs(all.map(({ pair }) => pair));
}
