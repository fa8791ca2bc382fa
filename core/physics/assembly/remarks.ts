import type { Message, Params } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import type { BuildUp } from './build-up.ts';
import { DEFAULT_SUMMER_EXCESS_PA } from './climate.ts';
import { losesNothing } from './corrections.ts';
import { bridgeRuns } from './sections.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { ClimateInput, Condensation, Corrections, Ground, GroundInput, Periodic, Transmittance } from './types.ts';

/** What has to be said beside a figure: how far it can be trusted, and what it leaves out. */
export interface Remark {
  kind: 'own-reading' | 'general-knowledge' | 'warning' | 'information';
  text: Message;
}

type RemarkId = keyof typeof texts.patterns.en extends infer Key
  ? Key extends `remark.${infer Id}`
    ? Id
    : never
  : never;

const NEGLIGIBLE_PERCENT = 3;

function remarkIf(holds: boolean, kind: Remark['kind'], id: RemarkId, params?: Params): Remark[] {
  return holds ? [{ kind, text: texts.say(`remark.${id}`, params) }] : [];
}

const isSlightlyVentilated = ({ cases }: BuildUp) => cases.length > 1;
const isBridged = ({ closed }: BuildUp) => closed.sections.length > 1;

/** Holds for every method. */
export function buildUpRemarks({ closed: { layers }, endsAtLayer }: BuildUp): Remark[] {
  const hasAirBy = (from: string) => layers.some(({ air }) => air?.from === from);
  return [
    ...remarkIf(endsAtLayer !== undefined, 'information', 'wellVentilated', { layer: (endsAtLayer ?? 0) + 1 }),
    ...remarkIf(hasAirBy('table'), 'general-knowledge', 'airTable'),
    ...remarkIf(hasAirBy('formula'), 'general-knowledge', 'airFormula'),
    ...remarkIf(bridgeRuns(layers).length > 1, 'general-knowledge', 'crossed'),
  ];
}

export function standardSurfaceRemarks(given: { rsi?: number; rse?: number }): Remark[] {
  return remarkIf(given.rsi === undefined || given.rse === undefined, 'general-knowledge', 'surfaces');
}

export function transmittanceRemarks(element: BuildUp, asked: Corrections, result: Transmittance): Remark[] {
  const { correctionPercent: percent } = result;
  const share = { ...quantity(percent, 'percent'), apartFrom: NEGLIGIBLE_PERCENT };
  return [
    ...remarkIf(isSlightlyVentilated(element), 'information', 'slightU'),
    ...remarkIf(percent > 0 && percent < NEGLIGIBLE_PERCENT, 'own-reading', 'smallCorrection', { share }),
    ...remarkIf(percent > 0 && isBridged(element), 'own-reading', 'unbridgedShare'),
    ...remarkIf(asked.fasteners !== undefined && losesNothing(asked.fasteners), 'general-knowledge', 'noFastenerLoss'),
    ...remarkIf(asked.invertedRoof !== undefined, 'general-knowledge', 'invertedRoof'),
  ];
}

export function periodicRemarks(element: BuildUp, { section, shiftWithinDayH }: Periodic): Remark[] {
  const share = quantity(100 * section.fraction, 'percent');
  const wrapped = quantity(shiftWithinDayH ?? 0, 'hours', 2);
  const hasMassless = element.open.layers.some(({ input }) => Boolean(input.resistance) && input.density === undefined);
  return [
    ...remarkIf(isSlightlyVentilated(element), 'own-reading', 'slightPeriodic'),
    ...remarkIf(section.fraction < 1, 'own-reading', 'largestSection', { share }),
    ...remarkIf(hasMassless, 'information', 'massless'),
    ...remarkIf(shiftWithinDayH !== undefined, 'information', 'beyondDay', { wrapped }),
  ];
}

export function surfaceRemarks(element: BuildUp): Remark[] {
  return [
    { kind: 'general-knowledge', text: texts.say('remark.surfaceMethod') },
    ...remarkIf(isBridged(element), 'own-reading', 'coldestSection'),
  ];
}

export function climateRemarks({ indoor, summerExcessPa = DEFAULT_SUMMER_EXCESS_PA }: ClimateInput): Remark[] {
  const excess = quantity(summerExcessPa, 'Pa', 0);
  return remarkIf(indoor === 'humidity-class', 'general-knowledge', 'humidityClass', { excess });
}

export function condensationRemarks(element: BuildUp, result: Condensation): Remark[] {
  const count = result.surfaceCondensationMonths.length;
  const lacksMu = element.closed.layers.some(({ input: { bridge } }) => bridge?.fraction && bridge.mu === undefined);
  return [
    ...remarkIf(count > 0, 'warning', 'surfaceCondensation', { count }),
    ...remarkIf(lacksMu, 'warning', 'bridgeMu'),
    ...remarkIf(result.roofCooling, 'information', 'roofCooling'),
    ...remarkIf(isSlightlyVentilated(element), 'own-reading', 'slightGlaser'),
    ...remarkIf(isBridged(element), 'general-knowledge', 'eachSection'),
    { kind: 'information', text: texts.say('remark.glaserLimits') },
  ];
}

export function groundRemarks({ soil, soilConductivity }: GroundInput, result: Ground): Remark[] {
  return [
    { kind: 'information', text: texts.say('remark.withSoil') },
    ...remarkIf(soil === undefined && soilConductivity === undefined, 'information', 'defaultSoil'),
    ...remarkIf(result.edges.length > 1, 'information', 'betterEdge'),
    ...remarkIf(result.wallU !== undefined, 'general-knowledge', 'basementWall'),
  ];
}
