// The terms of our balance, summed as an applicant's report sums them.

import type { Message } from '../../base/messages.ts';
import type { Unit } from '../../base/units.ts';
import { END_USES, type BalanceResult } from '../../physics/balance/result.ts';
import type { NumberField } from '../fields.ts';
import { within } from '../lists.ts';
import type { Headline } from './submitted.ts';
import { balanceTexts as texts } from './texts.ts';

export const SHEET = 'balance';
export const GROUPS = ['heating', 'cooling', 'loads', 'energy'] as const;
export type Group = (typeof GROUPS)[number];
export type SeasonId = 'heating' | 'cooling';

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const HEAT: Unit = 'kWh-heat/yr';

type Read = (result: BalanceResult, floorAreaM2: number) => number | undefined;
type Name = Parameters<typeof texts.say>[0] extends infer Key ? (Key extends `term.${infer Own}` ? Own : never) : never;

export interface Term {
  /** Stored, in its field's key and its hit's id. */
  id: string;
  group: Group;
  label: Message;
  /** With its season, for where it stands alone. */
  title: Message;
  unit: Unit;
  ours: Read;
  /** For the applicant's figure. A term that no report prints has none. */
  field?: NumberField;
  headline?: Headline;
  /** A share of a term above it. */
  isPart?: boolean;
}

/** A report spreads the sky term over transmission and ventilation for heating, and over transmission for cooling. */
export function foldedLosses(result: BalanceResult, season: SeasonId) {
  const { opaque, windows, bridges, sky, ground, infiltration, ventilation, night } = result[season].total.lossesKwh;
  const wK = result.conductances;
  const airWK = season === 'heating' ? wK.infiltration + wK.ventilation : 0;
  const allWK = wK.opaque + wK.windows + wK.bridges + airWK;
  const skyOf = (partWK: number) => (allWK === 0 ? 0 : (sky * partWK) / allWK);
  return {
    transmission: opaque + windows + bridges + ground + sky - skyOf(airWK),
    windows: windows + skyOf(wK.windows),
    ventilation: infiltration + ventilation + night + skyOf(airWK),
    infiltration: infiltration + (season === 'heating' ? skyOf(wK.infiltration) : 0),
  };
}

function term(group: Group, name: Name, unit: Unit, ours: Read, more: Partial<Term> = {}): Term {
  const id = more.headline ?? `${group}.${name}`;
  const label = texts.say(`term.${name}`);
  const title = more.title ?? (more.headline ? label : within(texts.say(`group.${group}`), label));
  // A sum of losses can be negative in a hot climate, and source energy with enough renewables.
  const isSigned = ['transmission', 'windows', 'ground', 'ventilation', 'infiltration', 'sourceEnergy'].includes(name);
  const max = unit === 'percent' ? 100 : unit === 'days' ? 366 : undefined;
  const field: NumberField = {
    type: 'number',
    unit,
    min: isSigned ? undefined : 0,
    max,
    key: `${texts.namespace}.theirs.${id}`,
    on: SHEET,
    label: within(texts.say('head.theirs'), title),
    help: undefined,
    optionLabels: {},
  };
  return { id, group, label, title, unit, ours, field, ...more };
}

function seasonTerms(season: SeasonId): Term[] {
  const folded = (name: keyof ReturnType<typeof foldedLosses>, more?: Partial<Term>) =>
    term(season, name, HEAT, (result) => foldedLosses(result, season)[name], more);
  const partOf = (whole: Name, name: Name) => ({
    isPart: true,
    title: within(within(texts.say(`group.${season}`), texts.say(`term.${whole}`)), texts.say(`term.${name}`)),
  });
  const total = (result: BalanceResult) => result[season].total;
  const isHeating = season === 'heating';
  return [
    folded('transmission'),
    ...(isHeating ? [folded('windows', partOf('transmission', 'windows'))] : []),
    term(season, 'ground', HEAT, (result) => total(result).lossesKwh.ground, partOf('transmission', 'ground')),
    folded('ventilation'),
    ...(isHeating ? [folded('infiltration', partOf('ventilation', 'infiltration'))] : []),
    term(season, 'sky', HEAT, (result) => total(result).lossesKwh.sky, { isPart: true, field: undefined }),
    term(season, 'solar', HEAT, (result) => total(result).gainsKwh.windowSolar + total(result).gainsKwh.opaqueSolar),
    term(season, 'internal', HEAT, (result) => total(result).gainsKwh.internal),
    term(season, 'utilisation', 'percent', (result) => 100 * total(result).utilisation),
  ];
}

const whole =
  (figure: keyof BalanceResult['figures']): Read =>
  ({ figures }, floorAreaM2) =>
    figures[figure] === undefined ? undefined : figures[figure] * floorAreaM2;
const headline = (group: Group, name: Headline, unit: Unit, ours: Read) =>
  term(group, name, unit, ours, { headline: name });

export const periodTerm = term('heating', 'period', 'days', ({ heating }) =>
  DAYS_IN_MONTH.reduce((sum, days, month) => sum + (heating.inPeriod[month] ? days : 0), 0),
);

const useTerms = END_USES.map((use): Term => {
  const label = texts.say(`use.${use}`);
  const ours: Read = ({ energy }) => energy?.usesKwh[use];
  return { id: `energy.${use}`, group: 'energy', label, title: label, unit: 'kWh/yr', ours, isPart: true };
});

export const TERMS: readonly Term[] = [
  periodTerm,
  ...seasonTerms('heating'),
  headline('heating', 'heatingDemand', HEAT, whole('heatingDemandKwhM2')),
  ...seasonTerms('cooling'),
  term('cooling', 'sensible', HEAT, whole('sensibleCoolingKwhM2'), { title: texts.say('term.sensible') }),
  term('cooling', 'latent', HEAT, whole('latentCoolingKwhM2'), { title: texts.say('term.latent') }),
  headline('cooling', 'coolingDemand', HEAT, whole('coolingDemandKwhM2')),
  headline('loads', 'heatingLoad', 'W', whole('heatingLoadWM2')),
  headline('loads', 'coolingLoad', 'W', whole('coolingLoadWM2')),
  headline('energy', 'siteEnergy', 'kWh/yr', ({ energy }) => energy && energy.siteKwh + energy.renewablesKwh),
  ...useTerms,
  headline('energy', 'sourceEnergy', 'kWh/yr', ({ energy }) => energy?.sourceKwh),
];
