// For samples and tests.
import { airtightnessTests, testPoints, testSeries } from '../../../review/airtightness/fields.ts';
import type { Draft } from '../../../review/draft.ts';
import { Facts } from '../../../review/facts.ts';
import { instruments } from '../../../review/instruments/fields.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import { crossChecklist } from './checklist.ts';
import { PRODUCTS } from './products.ts';

/** Gives each product its evidence, and verifies every cross-check that shows. Call it last. */
export function fillCrossChecks(draft: Draft, review: ThingRef): void {
  const facts = new Facts(draft.project, review.id);
  for (const { evidence, wanting } of PRODUCTS) {
    for (const thing of wanting(facts)) draft.set(thing, { evidence }, { evidence: '性能証明書（架空）' });
  }
  answerChecklists(draft, review, [crossChecklist]);
}

const PRESSURES_PA = [10, 20, 30, 40, 50];
const RUNS = [0.99, 1, 1.01];
/** αA in cm² for each m³/h at 9.8 Pa, near 20 °C. */
const AREA_PER_FLOW = 0.69;

/** A made-up test to JIS A 2201 that comes to about this C value. */
export function addJisTest(draft: Draft, floorArea: number, c: number): ThingRef {
  const calibration = { calibratedOn: '2026-01-13', validUntil: '2027-01-12' };
  const fan = draft.add(instruments, { kind: 'fan', name: '見本送風機', serial: 'F-0007', ...calibration });
  const gauge = draft.add(instruments, { kind: 'gauge', name: '見本差圧計', serial: 'G-0007', ...calibration });
  const test = draft.add(airtightnessTests, {
    name: '気密測定',
    date: '2026-05-08',
    purpose: 'final',
    tester: '見本気密測定（架空）',
    method: 'jis-a-2201',
    fit: 'unweighted',
    readings: 'flow',
    pressures: 'raw',
    flows: 'nominal',
    floorArea,
    wind: 1,
    fan1: fan.id,
    gauge1: gauge.id,
  });
  const zeroFlow = { baselineBeforePa: 0, baselineAfterPa: 0, baselineSeconds: 30, baselineValues: 30 };
  for (const share of RUNS) {
    const run = draft.add(testSeries, { direction: 'depressurisation', indoorC: 20, outdoorC: 19, ...zeroFlow }, test);
    for (const pa of PRESSURES_PA) {
      const flow = Math.round(((share * c * floorArea) / AREA_PER_FLOW) * (pa / 9.8) ** 0.65);
      draft.add(testPoints, { buildingPa: -pa, flow }, run);
    }
  }
  return test;
}
