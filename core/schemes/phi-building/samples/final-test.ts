import { airtightnessTests, testPoints, testSeries } from '../../../review/airtightness/fields.ts';
import type { Draft } from '../../../review/draft.ts';
import { instruments } from '../../../review/instruments/fields.ts';

/** Each point is a pressure in Pa, and its flow as a share of the one at 50 Pa. */
const POINTS = [
  [70, 1.251],
  [61, 1.133],
  [52, 1.031],
  [43, 0.901],
  [34, 0.779],
  [25, 0.629],
  [16, 0.473],
] as const;

const DIRECTIONS = [
  { direction: 'depressurisation', sign: -1, share: 0.98 },
  { direction: 'pressurisation', sign: 1, share: 1.02 },
] as const;

/** A made-up test to ISO 9972 that comes to about this n50. */
export function addFinalTest(draft: Draft, size: { volumeM3: number; envelopeM2: number }, n50: number): void {
  const calibration = { calibratedOn: '2025-03-03', validUntil: '2026-03-02' };
  const fan = draft.add(instruments, { kind: 'fan', name: 'Example fan', serial: 'F-0002', ...calibration });
  const gauge = draft.add(instruments, { kind: 'gauge', name: 'Example gauge', serial: 'G-0002', ...calibration });
  const test = draft.add(airtightnessTests, {
    name: 'Final test',
    date: '2025-10-21',
    purpose: 'final',
    tester: 'Example Testing (fictional)',
    method: 'iso-9972',
    fit: 'unweighted',
    readings: 'flow',
    pressures: 'raw',
    flows: 'nominal',
    preparation: 'in-use',
    volume: size.volumeM3,
    volumeBasis: 'net',
    envelopeArea: size.envelopeM2,
    envelopeBasis: 'internal',
    height: 7,
    elevation: 140,
    wind: 1.5,
    fan1: fan.id,
    gauge1: gauge.id,
  });
  const conditions = {
    indoorC: 20,
    outdoorC: 13,
    baselineBeforePa: -0.5,
    baselineAfterPa: -0.3,
    positiveBeforePa: 0.2,
    negativeBeforePa: -0.7,
    positiveAfterPa: 0.3,
    negativeAfterPa: -0.6,
    baselineSeconds: 30,
    baselineValues: 30,
  };
  for (const { direction, sign, share } of DIRECTIONS) {
    const series = draft.add(testSeries, { direction, ...conditions }, test);
    for (const [pa, flow] of POINTS) {
      draft.add(testPoints, { buildingPa: sign * pa, flow: Math.round(flow * share * n50 * size.volumeM3) }, series);
    }
  }
}
