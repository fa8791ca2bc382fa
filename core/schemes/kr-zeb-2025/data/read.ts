import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField, type Field, type NumberField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import { Trace } from '../../../review/trace.ts';
import { needMonthly } from '../common/month-rows.ts';
import { scaleMonths } from '../common/months.ts';
import { climateMonth, climateMonths, climates, ownClimate } from './climate-fields.ts';
import { ORIENTATIONS, SEOUL_DEMONSTRATION, type Climate } from './climate.ts';
import { designDaysOf, type DesignDays } from './design-days.ts';
import { SHIPPED_FACTORS, type FactorSet } from './factors.ts';
import { chosen, ownFactors } from './fields.ts';
import { describeClimate, describeFactors, describeShippedProfiles, ownName, type DataSetName } from './names.ts';
import { needOwnSet, ownSetOf, traceDataSet } from './read-own.ts';
import { dataTexts as texts } from './texts.ts';

export { needProfile } from './read-profile.ts';

function needOwnFactors(trace: Trace): FactorSet | undefined {
  const typed = needOwnSet(trace, chosen.ownFactors)?.needAll(ownFactors);
  if (!typed) return undefined;
  const { name, ...factors } = typed;
  return { name, factors };
}

/** The operating rules', unless another set is chosen. Like the other readers, it names the set among the steps. */
export function needFactors(trace: Trace): FactorSet | undefined {
  const choice = trace.optional(chosen.factorSet) ?? 'operating-rules';
  const set = choice === 'own' ? needOwnFactors(trace) : SHIPPED_FACTORS[choice];
  if (set) traceDataSet(trace, describeFactors(set));
  return set;
}

function needOwnClimate(trace: Trace): Climate | undefined {
  const set = needOwnSet(trace, chosen.ownClimate);
  if (!set?.facts.thing) return undefined;
  const owner = labelThing(set.facts.project, climates, set.facts.thing);
  const need = (column: NumberField) => needMonthly(set, climateMonths, column, owner);
  // A column that may be left out is read only when whole; a chapter that needs it says so.
  const optional = (column: NumberField) => needMonthly(Trace.quiet(set.facts), climateMonths, column, owner);
  const [name, outdoorC] = [set.need(ownClimate.name), need(climateMonth.outdoorC)];
  const sun = ORIENTATIONS.map((orientation) => [orientation, need(climateMonth[orientation])] as const);
  if (name === undefined || !outdoorC || sun.some(([, series]) => !series)) return undefined;
  const [humidityGKg, windMs] = [optional(climateMonth.humidity), optional(climateMonth.wind)];
  return {
    name,
    outdoorC,
    irradianceWm2: Object.fromEntries(sun) as Climate['irradianceWm2'],
    ...(humidityGKg && { humidityKgKg: scaleMonths(humidityGKg, 1e-3) }),
    ...(windMs && { windMs }),
  };
}

/** There is no default: the demonstration climate has to be chosen. */
export function needClimate(trace: Trace): Climate | undefined {
  const choice = trace.need(chosen.climate);
  const climate = choice === 'own' ? needOwnClimate(trace) : choice && SEOUL_DEMONSTRATION;
  if (!climate) return undefined;
  traceDataSet(trace, describeClimate(climate));
  const city = trace.optional(chosen.designCity);
  return city ? { ...climate, design: designDaysOf(city) } : climate;
}

/** For a chapter that cannot do without them. It needs no monthly climate. */
export function needDesignDays(trace: Trace): DesignDays | undefined {
  const isSeoul = trace.facts.get(chosen.climate) === 'seoul-demonstration';
  const city = isSeoul ? (trace.optional(chosen.designCity) ?? 'seoul') : trace.need(chosen.designCity);
  return city && designDaysOf(city);
}

/** Names the gaps of a column that `needClimate` does without, for a chapter that cannot. */
export function lackInClimate(trace: Trace, column: 'humidity' | 'wind'): void {
  const set = trace.facts.get(chosen.climate) === 'own' ? needOwnSet(trace, chosen.ownClimate) : undefined;
  if (set?.facts.thing)
    needMonthly(set, climateMonths, climateMonth[column], labelThing(set.facts.project, climates, set.facts.thing));
}

function nameOfOwn(facts: Facts, reference: Extract<Field, { type: 'reference' }>): Message {
  const [set, list] = [ownSetOf(facts, reference), reference.list()];
  return set
    ? ownName((list.name && readField(set, list.name)) ?? labelThing(facts.project, list, set))
    : texts.say('notChosen');
}

/** The factors, profiles and climate in use, in that order, whether they are complete or not. */
export function describeDataSets(facts: Facts): [DataSetName, DataSetName, DataSetName] {
  const [factors, climate] = [needFactors(Trace.quiet(facts)), needClimate(Trace.quiet(facts))];
  const profiles = facts.get(chosen.profileSet) ?? 'operating-rules';
  const otherClimate = facts.get(chosen.climate) ? nameOfOwn(facts, chosen.ownClimate) : texts.say('notChosen');
  return [
    factors ? describeFactors(factors) : { label: texts.say('factors'), name: nameOfOwn(facts, chosen.ownFactors) },
    profiles === 'own'
      ? { label: texts.say('profiles'), name: nameOfOwn(facts, chosen.ownProfiles) }
      : describeShippedProfiles(profiles),
    climate ? describeClimate(climate) : { label: texts.say('climate'), name: otherClimate },
  ];
}
