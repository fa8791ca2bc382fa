import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { seasonChart } from '../../../../core/charts/balance/charts.ts';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { office, ofReview } from '../../../../core/review/balances/fields.ts';
import { balanceHits } from '../../../../core/review/balances/hits.ts';
import { asStated } from '../../../../core/review/balances/submitted.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { addSubmission } from '../../../../core/review/energy-models/build.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { phpp } from '../../../../core/schemes/phi-building/fields.ts';
import { phiBuilding } from '../../../../core/schemes/phi-building/index.ts';
import { results } from '../../../../core/schemes/phius-2021/fields.ts';
import { phius2021 } from '../../../../core/schemes/phius-2021/index.ts';
import { convert } from '../../../../core/base/units.ts';
import { phppFile } from '../../../support/phpp-file.ts';
import { wufiModel } from '../../../support/wufi-file.ts';
import { newDraft } from '../../../electron/documents/fixtures.ts';
import { compared, enter, reviewDraft, say, typeHouse } from './support.ts';

const adviceOf = (draft) => evaluate(draft.project, phius2021).results.find(({ id }) => id === 'balance-gaps');

function house(scheme = phius2021) {
  const made = reviewDraft(scheme);
  typeHouse(made.draft);
  return made;
}

test.each([
  [9.999, false],
  [10, false],
  [10.001, true],
  [-10, false],
  [-10.001, true],
])('a gap of %s percent against a tolerance of 10 is raised: %s', (percent, isRaised) => {
  const { draft } = house();
  const blockers = () => evaluate(draft.project, phius2021).blockers;
  const before = blockers();
  enter(draft, { 'heating.solar': compared(draft).row('heating.solar').ours / (1 + percent / 100) });
  expect(compared(draft).row('heating.solar').gapPercent).toBeCloseTo(percent, 6);
  expect([balanceHits(compared(draft)), adviceOf(draft)]).toEqual([[], undefined]);

  draft.set(draft.building, office, { tolerance: 10 });
  expect(balanceHits(compared(draft)).map(({ id }) => id)).toEqual(isRaised ? ['balance/heating.solar'] : []);
  expect(adviceOf(draft)).toMatchObject({ outcome: isRaised ? 'fail' : 'pass', binding: false });
  if (isRaised) expect(say(adviceOf(draft).summary)).toMatch(/10\.001\s%/);
  expect(blockers()).toEqual(before);
});

test('a printed zero is judged, and a lower bound is not', () => {
  const { draft } = house(phiBuilding);
  draft.set(draft.building, office, { tolerance: 10 });
  enter(draft, { 'cooling.latent': 0, siteEnergy: 1e6 });
  expect(balanceHits(compared(draft)).map(({ id }) => id)).toEqual(['balance/cooling.latent']);
});

test('the review’s results stand beside a later model only once they are said to be its', () => {
  const { draft, review } = reviewDraft();
  const first = addSubmission(draft, wufiModel(), { fileName: 'first.xml' });
  draft.set(review, results, { heatingDemand: 3412 });
  expect(compared(draft).row('heatingDemand')).toMatchObject({ origin: 'review', theirs: expect.closeTo(1000, 6) });
  const second = addSubmission(draft, wufiModel(), { fileName: 'second.xml' });
  draft.changes.push(removeThing(first));
  expect(compared(draft).row('heatingDemand').theirs).toBeUndefined();
  expect(say(compared(draft).remarks[0])).toContain('may be from another submission');
  draft.set(review, ofReview, { resultsFor: second.id });
  expect(compared(draft).row('heatingDemand').theirs).toBeCloseTo(1000, 6);
  addSubmission(draft, wufiModel(), { fileName: 'third.xml' });
  expect(compared(draft).row('heatingDemand').theirs).toBeUndefined();
});

test('across two floor areas only totals are compared', () => {
  const { draft, review } = house(phiBuilding);
  const oursKwh = compared(draft).row('heatingDemand').ours;
  draft.set(review, phpp, { floorArea: 120, heatingDemand: oursKwh / 120 });
  expect(compared(draft).row('heatingDemand').gapPercent).toBeCloseTo(0, 6);
  expect(say(compared(draft).remarks[0])).toContain('Only totals are compared');
});

test('PHPP’s cells count once confirmed, and then fill the applicant’s bars', async () => {
  const { draft } = house(phiBuilding);
  const [workbook] = await readModelFile(phppFile(), 'house.xlsx');
  addSubmission(draft, workbook, { fileName: 'house.xlsx' });
  const cell = (id) => workbook.results.find((one) => one.id === id).value;
  const losses = () => seasonChart(compared(draft).rows, 'heating', createTranslator(CORE_TEXTS)).groups[0].bars[1];
  expect(losses().segments).toBeUndefined();
  enter(draft, { cellsConfirmed: true });
  const { row } = compared(draft);
  expect(losses().segments.map(({ value }) => value)).toEqual([
    cell('heating-transmission'),
    cell('heating-ventilation'),
  ]);
  expect(row('heating.utilisation').theirs).toBe(100 * cell('heating-utilisation'));
  expect(row('cooling.latent').theirs).toBe(cell('cooling-latent-total'));
  expect(row('coolingLoad').theirs).toBe(Math.max(cell('cooling-load-day-1'), cell('cooling-load-day-2')));
});

test.each([
  [
    phius2021,
    0,
    { heatingDemand: 'heating-demand', coolingLoad: 'cooling-load', sourceEnergy: 'source-energy-per-person' },
  ],
  [phius2021, 3, { sourceEnergy: 'source-energy-zero' }],
  [phiBuilding, 0, { heatingDemand: 'heating' }],
])('submitted totals and limits are those that the rules judge (%#)', (scheme, sample, ruleIds) => {
  const draft = newDraft();
  scheme.samples[sample].build(draft);
  const { facts, results: judged } = evaluate(draft.project, scheme);
  const { figures } = scheme.submitted(facts);
  for (const [headline, ruleId] of Object.entries(ruleIds)) {
    const { value, limit } = judged.find(({ id }) => id === ruleId).comparison;
    const stated = (total) =>
      convert(asStated(figures[headline], total).value, figures[headline].stated.unit, value.unit);
    expect(stated(figures[headline].total)).toBeCloseTo(value.value, 6);
    expect(stated(figures[headline].limit)).toBeCloseTo(limit.value, 6);
  }
});
