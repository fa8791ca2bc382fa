// The rating of a review's evaluation unit, and of each dwelling.
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, type List } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { site } from '../common/fields.ts';
import { energy, isBlockAsOne, use, uses } from '../energy/fields.ts';
import { declared, evaluation, mayBeHouse, property, renewables } from './fields.ts';
import { highestMet, homeMarks, meetsZehLevel, type Home, type Mark } from './method/marks.ts';
import { starsOf } from './method/stars.ts';
import { objectionTo } from './objections.ts';
import { isRefused, type EnvelopeRating, type Rating, type Refused } from './rating.ts';
import { needRatedEnergy, silently, type RatedEnergy } from './read-energy.ts';
import { needEnvelopeRating } from './read-envelope.ts';
import { meetsZebLevel, needZebMarks, perimeterOf } from './read-premises.ts';
import { belsTexts as texts } from './texts.ts';
import { isCutOut } from './units.ts';

export type Found = Rating | Refused | undefined;
type Unit = Rating['unit'];

/** A dwelling of a block has solar power only if its own printout is given some. */
function needRenewables(trace: Trace, unit: Unit, rated: RatedEnergy | undefined): boolean | Refused | undefined {
  const given = trace.needAll({ power: renewables.solarPower, heat: renewables.solarHeat });
  if (!given || !rated) return undefined;
  if (rated.generatesPower && given.power === 'none') return { refused: texts.say('refused.noSolar') };
  if (rated.usesOwnSolarPower && given.power === 'all') return { refused: texts.say('refused.allSold') };
  const isShare = unit === 'dwelling' && !mayBeHouse(trace.facts) && rated.found.parts.length > 0;
  const hasPower = isShare ? rated.generatesPower : given.power !== 'none';
  return hasPower || given.heat || trace.optional(renewables.otherRenewables) !== undefined;
}

function commonPartsOf(facts: Facts): Rating['commonParts'] {
  const state = isBlockAsOne(facts) ? 'rated' : facts.get(energy.commonParts);
  return state === 'not-rated' ? 'left-out' : state;
}

function overallOf({ energy: verdicts }: RatedEnergy, envelope?: EnvelopeRating, perimeter?: Rating['perimeter']) {
  const meets = (standard: string) => verdicts.find((one) => one.standard === standard)?.isMet;
  const allOf = (...all: (boolean | undefined)[]) =>
    all.includes(false) ? false : all.includes(undefined) ? undefined : true;
  return {
    compliance: allOf(meets('compliance'), envelope?.meetsCompliance ?? true),
    induction: allOf(
      meets('induction'),
      envelope?.meetsInduction ?? true,
      !perimeter || perimeter.isExempt === true || perimeter.isMet,
    ),
  };
}

type Own = Pick<Rating, 'unit' | 'hasRenewables'> & Partial<Rating>;

function rate(rated: RatedEnergy, own: Own, marks: Mark[] = []): Rating {
  const { rates, isByModel, energyMethods, xmlIds, usesOwnSolarPower } = rated;
  const stars = starsOf(rates, { isHome: !own.perimeter, usesOwnSolarPower });
  const overall = overallOf(rated, own.envelope, own.perimeter);
  return {
    rates,
    isByModel,
    energy: rated.energy,
    energyMethods,
    xmlIds,
    stars,
    marks,
    mark: highestMet(marks),
    overall,
    ...own,
  };
}

const usesOf = (things: readonly Thing[]) =>
  [...new Set(things.flatMap((one) => readField(one, use.category) ?? []))].flatMap(
    (one) => use.category.optionLabels[one] ?? [],
  );

/** A house, a dwelling, a block, a residential part, or a whole mixed building. */
function needWithHomes(trace: Trace, unit: Unit): Found {
  const { facts } = trace;
  const rated = needRatedEnergy(trace, unit === 'dwelling' ? unit : unit === 'building' ? 'whole' : 'residential');
  if (rated && isRefused(rated)) return rated;
  const envelope = needEnvelopeRating(silently(trace));
  if (envelope && isRefused(envelope)) return envelope;
  const isKindOpen =
    unit === 'dwelling' && facts.shows(property.isShopHouse) && trace.need(property.isShopHouse) === undefined;
  const hasRenewables = needRenewables(trace, unit, rated);
  if (typeof hasRenewables === 'object') return hasRenewables;
  if (!rated || !envelope || hasRenewables === undefined || isKindOpen) return undefined;
  const isOne = unit === 'house' || unit === 'dwelling';
  const own = { unit, envelope, hasRenewables, commonParts: isOne ? undefined : commonPartsOf(facts) };
  if (unit === 'building')
    return rate(rated, { ...own, perimeter: perimeterOf(trace, undefined), uses: usesOf(facts.list(uses)) });
  const kind = isOne ? (mayBeHouse(facts) ? 'house' : 'dwelling') : 'block';
  const home: Home = {
    kind,
    rates: rated.rates,
    meetsEnvelope: envelope.meetsInduction,
    hasRenewables,
    sellsAllPower: facts.get(renewables.solarPower) === 'all',
    isCalculated: rated.found.prescriptive.length === 0,
    leavesOutCommonParts: own.commonParts === 'left-out',
    isOnEligibleSite: kind === 'house' && (trace.optional(declared.eligibleSite) ?? 'none') !== 'none',
  };
  const partName = facts.thing && labelThing(facts.project, dwellings, facts.thing);
  return rate(
    rated,
    { ...own, partName, dwelling: facts.thing, level: { kind: 'zeh', isMet: meetsZehLevel(home) } },
    homeMarks(home),
  );
}

/** `only` is the use that the trace stands at. */
function needPremises(trace: Trace, unit: Unit, only?: Thing): Found {
  const { facts } = trace;
  const cutOut = isCutOut(unit)
    ? trace.needAll({ name: evaluation.partName, isAlone: evaluation.isPartAlone })
    : { name: undefined };
  const rated = needRatedEnergy(trace, only ? 'use' : 'non-residential');
  if (rated && isRefused(rated)) return rated;
  const hasRenewables = needRenewables(trace, unit, rated);
  if (typeof hasRenewables === 'object') return hasRenewables;
  if (!rated || hasRenewables === undefined || !cutOut) return undefined;
  const marks = isCutOut(unit) ? [] : needZebMarks(trace, rated, only);
  const own: Own = {
    unit,
    hasRenewables,
    partName: only ? usesOf([only]) : cutOut.name,
    uses: usesOf(only ? [only] : facts.list(uses)),
    perimeter: perimeterOf(trace, only),
    level: { kind: 'zeb', isMet: meetsZebLevel(trace, rated) },
  };
  return marks && rate(rated, own, marks);
}

/** The row that a reference names, unless it has been removed. */
export function needChosen(trace: Trace, list: List, reference: typeof evaluation.dwelling): Thing | undefined {
  const id = trace.need(reference);
  const thing = trace.needList(list).find((one) => one.id === id);
  if (!thing && trace.facts.reviewId)
    trace.lack(reference.label, { thingId: trace.facts.reviewId, key: reference.key });
  return thing;
}

/** `trace` stands at the dwelling. */
export const needDwellingRating = (trace: Trace): Found => needWithHomes(trace, 'dwelling');

export function needRating(trace: Trace, unit: Unit): Found {
  const kind = trace.need(site.kind);
  const refused = objectionTo(trace.facts);
  if (refused || !kind) return refused && { refused };
  if (unit === 'dwelling') {
    const chosen = needChosen(trace, dwellings, evaluation.dwelling);
    return chosen && needDwellingRating(trace.at(dwellings, chosen));
  }
  if (unit === 'use') {
    const chosen = needChosen(trace, uses, evaluation.ratedUse);
    return chosen && needPremises(trace.at(uses, chosen), unit, chosen);
  }
  const hasHomes = unit === 'building' ? kind === 'mixed' : ['house', 'block', 'residential-part'].includes(unit);
  return (hasHomes ? needWithHomes : needPremises)(trace, unit);
}
