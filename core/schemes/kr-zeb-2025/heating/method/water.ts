// Water temperatures, and what pipes and tanks lose.

import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import type { Pipe, Place } from './input.ts';
import { stepTexts as texts } from './texts.ts';

const AMBIENT_C = { heated: 20, unheated: 13, summer: 22 };
const CONNECTION_FACTOR = 1.2;
const LARGEST_SMALL_TANK_L = 1000;

export function waterC(designC: number, roomC: number, loadRatio: number, exponent: number): number {
  return (designC - roomC) * loadRatio ** (1 / exponent) + roomC;
}

type Pair = { flowC: number; returnC: number };

/** What emitters give at other design temperatures, by the logarithmic mean difference to the room. */
export function outputRatio(from: Pair, to: Pair, roomC: number, exponent: number): number {
  const meanK = ({ flowC, returnC }: Pair) => (flowC - returnC) / Math.log((flowC - roomC) / (returnC - roomC));
  return (meanK(to) / meanK(from)) ** exponent;
}

export function pipeUWmK({ uWmK }: Pick<Pipe, 'uWmK'>): number {
  if (typeof uWmK === 'number') return uWmK;
  let [radiusM, resistance] = [uWmK.outerDiameterMm / 2000, 0];
  for (const { thicknessMm, conductivityWmK } of uWmK.layers) {
    const outerM = radiusM + thicknessMm / 1000;
    resistance += Math.log(outerM / radiusM) / (2 * Math.PI * conductivityWmK);
    radiusM = outerM;
  }
  const surfaceWm2K = 5 + 5.7 * (uWmK.hasFoil ? 0.15 : 0.9);
  return 1 / (resistance + 1 / (2 * Math.PI * radiusM * surfaceWm2K));
}

export function ambientC(place: Place, isHeatingPeriod = true): number {
  return typeof place === 'number' ? place : AMBIENT_C[isHeatingPeriod ? place : 'summer'];
}

export function showAmbient(places: readonly (Place | 'summer' | undefined)[], steps: Steps): void {
  for (const place of ['heated', 'unheated', 'summer'] as const) {
    if (places.includes(place))
      steps.add(texts.say(`ambient.${place}`), quantity(AMBIENT_C[place], 'celsius'), 'table');
  }
}

export const bufferStandbyKwh = (volumeL: number) => (volumeL > 0 ? 0.4 + 0.14 * Math.sqrt(volumeL) : 0);

/** A day's loss. `volumeL` is what the generator heats; `solarVolumeL` lies below it. */
export function hotWaterStandbyKwh(volumeL: number, solarVolumeL = 0): number {
  if (solarVolumeL === 0) {
    return volumeL <= LARGEST_SMALL_TANK_L ? 0.8 + 0.02 * volumeL ** 0.77 : 0.39 * volumeL ** 0.35 + 0.5;
  }
  const wholeL = volumeL + solarVolumeL;
  const solarKwh = ((0.4 + 0.2 * Math.min(wholeL, LARGEST_SMALL_TANK_L) ** 0.4) * volumeL) / wholeL;
  return solarKwh + (wholeL > LARGEST_SMALL_TANK_L ? hotWaterStandbyKwh(wholeL - LARGEST_SMALL_TANK_L) : 0);
}

export function tankLossKwh(standbyKwh: number, excessK: number, days: number): number {
  return ((CONNECTION_FACTOR * Math.max(0, excessK)) / 45) * days * standbyKwh;
}
