import { measure } from '../../../base/quantity.ts';
import { airtightnessTests, testPoints, testSeries } from '../../../review/airtightness/fields.ts';
import type { Draft } from '../../../review/draft.ts';

/** Each point is a building pressure in Pa and a flow in cfm. */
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

export function addHouseTest(draft: Draft, size: { envelopeFt2: number; volumeFt3: number }): void {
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
    fanModel: 'Example fan',
    fanSerial: 'F-0001',
    fanCalibrated: '2025-03-03',
    gaugeModel: 'Example gauge',
    gaugeSerial: 'G-0001',
    gaugeCalibrated: '2025-03-03',
    temporarySeals: 'ERV intake and exhaust hoods, taped outside.',
  });
  for (const { direction, baselinePa, points } of SERIES) {
    const conditions = {
      indoorC: measure(68, 'fahrenheit'),
      outdoorC: measure(54, 'fahrenheit'),
      baselineBeforePa: measure(baselinePa, 'Pa'),
    };
    const series = draft.add(testSeries, { direction, ...conditions }, test);
    for (const [pa, cfm] of points) {
      draft.add(testPoints, { buildingPa: measure(pa, 'Pa'), flow: measure(cfm, 'cfm') }, series);
    }
  }
}
