// What is particular to non-residential units: the ZEB level, the ZEB marks and the BPI.
import { readField } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import { judgeQuietly } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { isByModel, use, uses } from '../energy/fields.ts';
import { judgeSum } from '../energy/judge.ts';
import { judgeModel } from '../energy/model.ts';
import { judgePal } from '../energy/pal.ts';
import { needEnergy } from '../energy/read.ts';
import { termsOf, type Case, type Category } from '../energy/terms.ts';
import { declared, renewables } from './fields.ts';
import { zebMarks, type Mark } from './method/marks.ts';
import { rateOf, type Rates } from './method/stars.ts';
import type { Rating } from './rating.ts';
import { needRates, silently, type RatedEnergy } from './read-energy.ts';
import { belsTexts as texts } from './texts.ts';

/** The ZEB level is the induction standard of a new building, whatever relief this one has. */
const AS_NEW: Case = { edition: '2026', nonResidentialAreaM2: 0 };
const factorOf = (category: Category) => termsOf('induction', category, AS_NEW).factor;
const savesEnough = (rates: Rates, category: Category) => rates.withoutRenewables >= rateOf(factorOf(category));

export function meetsZebLevel(trace: Trace, { found, rates }: RatedEnergy): boolean {
  const categories = found.model?.categories ?? found.parts.map(({ category }) => category);
  if (new Set(categories.map(factorOf)).size === 1) return categories.every((one) => savesEnough(rates, one));
  trace.note('own-reading', texts.say('reading.zebLevel'));
  const verdict = found.model
    ? judgeModel(silently(trace), found.model, 'induction', AS_NEW)
    : judgeSum(silently(trace), found.parts, ({ category }) => ({
        factor: factorOf(category),
        credit: 'none',
        isStrict: false,
      }));
  return verdict.outcome === 'pass';
}

function needEachUse(trace: Trace, things: readonly Thing[]): boolean | undefined {
  if (things.length > 1) trace.note('general-knowledge', texts.say('reading.eachUse'));
  const all = things.map((thing) => {
    const row = silently(trace).at(uses, thing);
    const found = needEnergy(row, 'use');
    const rates = found && needRates(row, found);
    const category = readField(thing, use.category);
    return rates && category && savesEnough(rates, category);
  });
  return all.includes(undefined) ? undefined : all.every(Boolean);
}

function needWholePart(trace: Trace) {
  const found = needEnergy(silently(trace), 'non-residential');
  const rates = found && needRates(silently(trace), found);
  return rates && { ratePercent: rates.withoutRenewables, isLarge: trace.optional(declared.isWholePartLarge) === true };
}

/** Of the non-residential part, or of `only` one use in it. */
export function needZebMarks(trace: Trace, { rates }: RatedEnergy, only: Thing | undefined): Mark[] | undefined {
  const isLarge = trace.optional(declared.isLarge) === true;
  const hasTechnologies = trace.optional(declared.technologies) !== undefined;
  const things = only ? [only] : trace.facts.list(uses);
  // The model method's results for each use are asked for only where ZEB Oriented is claimed.
  const isAsked = (isLarge && hasTechnologies) || !isByModel(trace.facts) || things.length === 1;
  const meetsEachUse = isAsked ? needEachUse(trace, things) : false;
  const wholePart = only && needWholePart(trace);
  if (meetsEachUse === undefined || (only && !wholePart)) return undefined;
  const sellsAllPower = trace.facts.get(renewables.solarPower) === 'all';
  return zebMarks({ rates, meetsEachUse, sellsAllPower, isLarge, hasTechnologies, wholePart });
}

/** A printout without PAL* leaves the verdict open. A factory needs none. */
export function perimeterOf({ facts }: Trace, only: Thing | undefined): NonNullable<Rating['perimeter']> {
  if (only && isByModel(facts) && facts.list(uses).length > 1) return { isMet: undefined };
  const { outcome, comparison } = judgeQuietly(facts, (trace) => judgePal(trace, 'induction', only));
  if (outcome === 'not-applicable') return { isMet: undefined, isExempt: true };
  return outcome === 'incomplete' ? { isMet: undefined } : { bpi: comparison?.value.value, isMet: outcome === 'pass' };
}
