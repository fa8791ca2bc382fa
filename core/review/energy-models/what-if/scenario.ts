import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import type { BalanceInput } from '../../../physics/balance/input.ts';
import { assessTest } from '../../airtightness/assess.ts';
import { airtightnessTests } from '../../airtightness/fields.ts';
import { isTaped, standsAlone } from '../../dwelling-tests/fields.ts';
import { isInterim } from '../../dwelling-tests/parts.ts';
import type { Draft } from '../../draft.ts';
import type { Facts } from '../../facts.ts';
import type { NumberField } from '../../fields.ts';
import { labelThing } from '../../lists.ts';
import type { AirFigures } from './air-figures.ts';
import { origins, tried } from './fields.ts';
import { whatIfTexts as texts } from './texts.ts';

/** A review's copy of a model's figure is rounded. */
const SAME_SHARE = 0.02;

/** All that a what-if changes. */
export interface Air {
  n50: number;
  flowM3h: number;
  unrecoveredM3h: number;
  fanWhM3: number | undefined;
}

export interface Scenario {
  modelled: Air;
  built: Air;
  /** Whether the reviewer has put anything in. */
  isSet: boolean;
  /** While there is any, `built` is not what the reviewer asked for. */
  lacking: Message[];
  notes: Message[];
}

type Part = Partial<Pick<Scenario, 'lacking' | 'notes'>> & { air?: Partial<Air> };

const testVolumeM3 = ({ infiltration, volumeM3 }: BalanceInput) => infiltration.testVolumeM3 ?? volumeM3;

/** Nothing where the balance has no leakage area. */
export function n50PerQ50(input: BalanceInput): number | undefined {
  const { leakageAreaM2 } = input.infiltration;
  return leakageAreaM2 && leakageAreaM2 / testVolumeM3(input);
}

export function withAir(input: BalanceInput, { n50, flowM3h, unrecoveredM3h, fanWhM3 }: Air): BalanceInput {
  return {
    ...input,
    infiltration: { ...input.infiltration, n50 },
    ventilation: { ...input.ventilation, flowM3h, fanWhM3, exhaustAppliancesM3h: unrecoveredM3h },
  };
}

/** A change that was counted from an outdated file could turn a worse building into a better one. */
function modelledAir(input: BalanceInput, said: AirFigures['modelled'] = {}): { air: Air; notes: Message[] } {
  const { flowM3h, exhaustAppliancesM3h: unrecoveredM3h = 0, fanWhM3 } = input.ventilation;
  const notes: Message[] = [];
  const rebased = ({ label }: NumberField, unit: Unit, review: number | undefined, own: number, alike = own) => {
    if (review === undefined || [own, alike].some((one) => Math.abs(review - one) <= SAME_SHARE * one)) return own;
    notes.push(
      texts.say('note.rebased', { input: label, review: quantity(review, unit), balance: quantity(own, unit) }),
    );
    return review;
  };
  const factor = n50PerQ50(input);
  const saidN50 = said.n50 ?? (said.q50M3hM2 && factor && said.q50M3hM2 * factor);
  const air = {
    n50: rebased(tried.n50, '1/h', saidN50, input.infiltration.n50),
    // A report's average airflow may count the exhaust appliances in.
    flowM3h: rebased(tried.flow, 'm3/h', said.flowM3h, flowM3h, flowM3h + unrecoveredM3h),
    unrecoveredM3h,
    fanWhM3: fanWhM3 === undefined ? said.fanWhM3 : rebased(tried.fanPower, 'Wh/m3', said.fanWhM3, fanWhM3),
  };
  return { air, notes };
}

const needed = ({ label }: NumberField): Part => ({ lacking: [texts.say('lack.typed', { input: label })] });

function testedLeakage(facts: Facts, input: BalanceInput): Part {
  const thing = facts.list(airtightnessTests).find(({ id }) => id === facts.get(tried.test));
  if (!thing || !standsAlone(thing)) return { lacking: [texts.say('lack.test')] };
  const test = labelThing(facts.project, airtightnessTests, thing);
  const { analysis } = assessTest(facts.project, thing);
  if (!analysis?.valid) return { lacking: [texts.say(analysis ? 'lack.invalid' : 'lack.analysis', { test })] };
  const notes = [texts.say('note.test', { test })];
  if (isInterim(thing)) notes.push(texts.say('note.interim'));
  if (isTaped(thing)) notes.push(texts.say('note.taped'));
  return { air: { n50: analysis.ratedQ50M3h / testVolumeM3(input) }, notes };
}

function builtLeakage(facts: Facts, input: BalanceInput): Part {
  const origin = facts.get(origins.leakageFrom) ?? 'model';
  if (origin === 'model') return {};
  if (origin === 'test') return testedLeakage(facts, input);
  const factor = origin === 'n50' ? 1 : n50PerQ50(input);
  if (factor === undefined) return { lacking: [texts.say('lack.area')] };
  const typed = facts.get(tried[origin]);
  return typed === undefined ? needed(tried[origin]) : { air: { n50: typed * factor } };
}

function builtFlow(facts: Facts, modelled: Air, measured: AirFigures['measured']): Part {
  const origin = facts.get(origins.flowFrom) ?? 'model';
  if (origin === 'model') return {};
  if (origin === 'typed') {
    const flowM3h = facts.get(tried.flow);
    if (flowM3h === undefined) return needed(tried.flow);
    return { air: { flowM3h, fanWhM3: facts.get(tried.fanPower) ?? modelled.fanWhM3 } };
  }
  if (!measured) return { lacking: [texts.say('lack.readings')] };
  const { flowM3h, fanWhM3 = modelled.fanWhM3, isScaled } = measured;
  return {
    air: { flowM3h, fanWhM3, unrecoveredM3h: modelled.unrecoveredM3h + measured.unrecoveredM3h },
    notes: [texts.say('note.readings'), ...(isScaled ? [texts.say('note.scaled')] : [])],
  };
}

export const isScenarioSet = (facts: Facts) =>
  Object.values(origins).some((origin) => (facts.get(origin) ?? 'model') !== 'model');

export function readScenario(facts: Facts, input: BalanceInput, figures: AirFigures | undefined): Scenario {
  const { air: modelled, notes } = modelledAir(input, figures?.modelled);
  const [leakage, flow] = [builtLeakage(facts, input), builtFlow(facts, modelled, figures?.measured)];
  return {
    modelled,
    built: { ...modelled, ...leakage.air, ...flow.air },
    isSet: isScenarioSet(facts),
    lacking: [leakage, flow].flatMap((part) => part.lacking ?? []),
    notes: [...notes, ...[leakage, flow].flatMap((part) => part.notes ?? [])],
  };
}

/** A measurement of the project's own, which one click puts in. */
export interface Offer {
  id: string;
  label: Message;
  take(draft: Draft): void;
}

/** Those that are not in use. They are linked, not copied, so that a corrected reading carries through. */
export function offersOf(facts: Facts, input: BalanceInput, figures: AirFigures | undefined): Offer[] {
  const inUse = facts.shows(tried.test) ? facts.get(tried.test) : undefined;
  const tests = facts.list(airtightnessTests).flatMap((thing): Offer | [] => {
    const { analysis } = thing.id !== inUse && standsAlone(thing) ? assessTest(facts.project, thing) : {};
    if (!analysis?.valid) return [];
    const test = labelThing(facts.project, airtightnessTests, thing);
    return {
      id: thing.id,
      label: texts.say('offer.test', { test, n50: quantity(analysis.ratedQ50M3h / testVolumeM3(input), '1/h', 2) }),
      take: (draft) => draft.set(draft.building, { ...origins, ...tried }, { leakageFrom: 'test', test: thing.id }),
    };
  });
  if (!figures?.measured || facts.get(origins.flowFrom) === 'readings') return tests;
  const readings: Offer = {
    id: 'readings',
    label: texts.say('offer.readings', { flow: quantity(figures.measured.flowM3h, 'm3/h', 0) }),
    take: (draft) => draft.set(draft.building, origins, { flowFrom: 'readings' }),
  };
  return [...tests, readings];
}
