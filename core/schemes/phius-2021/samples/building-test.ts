import { measure } from '../../../base/quantity.ts';
import { airtightnessTests, testPoints, testSeries } from '../../../review/airtightness/fields.ts';
import type { Draft } from '../../../review/draft.ts';
import { testScope } from '../../../review/dwelling-tests/fields.ts';
import { instruments } from '../../../review/instruments/fields.ts';

const SERIES_ENVELOPE_FT2 = 5480;

/** Each point is a building pressure in Pa and a flow in cfm, for that envelope. */
const SERIES = [
  {
    direction: 'depressurisation',
    baselinePa: '-0.6',
    points: [
      ['-61.8', '247'],
      ['-55.1', '226'],
      ['-48.4', '211'],
      ['-41.3', '187'],
      ['-34.2', '167'],
      ['-27.5', '142'],
      ['-20.9', '120'],
      ['-14.6', '92'],
    ],
  },
  {
    direction: 'pressurisation',
    baselinePa: '-0.4',
    points: [
      ['60.7', '268'],
      ['54.2', '252'],
      ['47.3', '227'],
      ['40.6', '208'],
      ['33.5', '181'],
      ['26.8', '159'],
      ['19.7', '127'],
      ['13.9', '103'],
    ],
  },
] as const;

/** A final test of 0.041 cfm/ft² at 50 Pa. Returns its instruments. */
export function addBuildingTest(draft: Draft, size: { envelopeFt2: number; volumeFt3: number }) {
  const calibration = { calibratedOn: '2025-03-03', validUntil: '2026-03-02' };
  const fan = draft.add(instruments, { kind: 'fan', name: 'Example fan', serial: 'F-0001', ...calibration });
  const gauge = draft.add(instruments, { kind: 'gauge', name: 'Example gauge', serial: 'G-0001', ...calibration });
  const test = draft.add(airtightnessTests, {
    name: 'Final test',
    date: '2025-10-14',
    purpose: 'final',
    tester: 'Example Testing (fictional)',
    method: 'resnet-380',
    fit: 'unweighted',
    readings: 'flow',
    pressures: 'raw',
    flows: 'nominal',
    preparation: 'specific',
    volume: measure(size.volumeFt3, 'ft3'),
    volumeBasis: 'net',
    envelopeArea: measure(size.envelopeFt2, 'ft2'),
    envelopeBasis: 'external',
    elevation: measure(420, 'ft'),
    fan1: fan.id,
    gauge1: gauge.id,
    temporarySeals: 'ERV intake and exhaust hoods, taped outside.',
  });
  draft.set(test, testScope, { covers: 'building' });
  const scale = size.envelopeFt2 / SERIES_ENVELOPE_FT2;
  for (const { direction, baselinePa, points } of SERIES) {
    const conditions = {
      indoorC: measure(68, 'fahrenheit'),
      outdoorC: measure(54, 'fahrenheit'),
      baselineBeforePa: measure(baselinePa, 'Pa'),
    };
    const series = draft.add(testSeries, { direction, ...conditions }, test);
    for (const [pa, cfm] of points) {
      draft.add(
        testPoints,
        { buildingPa: measure(pa, 'Pa'), flow: measure(Math.round(Number(cfm) * scale), 'cfm') },
        series,
      );
    }
  }
  return { fan, gauge };
}
