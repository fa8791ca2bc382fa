import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { seasonChart } from '../../../../core/charts/balance/charts.ts';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { office, ofReview } from '../../../../core/review/balances/fields.ts';
import { balanceHits, TERM_INPUTS } from '../../../../core/review/balances/hits.ts';
import { asStated } from '../../../../core/review/balances/submitted.ts';
import { TERMS } from '../../../../core/review/balances/terms.ts';
import { CATALOGUE } from '../../../../core/review/energy-models/model/catalogue.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { addSubmission } from '../../../../core/review/energy-models/build.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { phpp } from '../../../../core/schemes/phi-building/fields.ts';
import { phiBuilding } from '../../../../core/schemes/phi-building/index.ts';
import { results, setup } from '../../../../core/schemes/phius-2021/fields.ts';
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

test('a lower bound that already exceeds the applicant’s figure is a gap', () => {
  const { draft } = house(phiBuilding);
  draft.set(draft.building, office, { tolerance: 10 });
  const { ours, isLowerBound } = compared(draft).row('siteEnergy');
  expect(isLowerBound).toBe(true);
  enter(draft, { siteEnergy: ours / 1.09 });
  expect(compared(draft).row('siteEnergy').isBeyond).toBeUndefined();
  enter(draft, { siteEnergy: ours / 1.11 });
  const [hit] = balanceHits(compared(draft));
  expect(hit).toMatchObject({ id: 'balance/siteEnergy', inputs: [] });
  expect(say(hit.expected)).toMatch(/^≥/);
});

test('a gap in one term names that term’s inputs, all of which a model can have', () => {
  const { draft } = house();
  draft.set(draft.building, office, { tolerance: 10 });
  enter(draft, { 'heating.infiltration': 1 });
  expect(balanceHits(compared(draft))[0].inputs).toContain('building/q50M3hM2');
  const known = CATALOGUE.flatMap((group) => [
    group.name,
    ...('members' in group ? group.members : []).map(({ name }) => `${group.name}/${name}`),
  ]);
  expect(
    Object.values(TERM_INPUTS)
      .flat()
      .filter((key) => !known.includes(key)),
  ).toEqual([]);
  expect(TERMS.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(TERM_INPUTS)));
});

test('a non-residential building’s source limit is the one that the rule judges, per floor area', () => {
  const draft = newDraft();
  phius2021.samples[0].build(draft);
  draft.set({ id: phius2021.id, kind: 'review' }, setup, { use: 'non-residential' });
  const { facts, results: judged } = evaluate(draft.project, phius2021);
  const { sourceEnergy } = phius2021.submitted(facts).figures;
  const { value, limit } = judged.find(({ id }) => id === 'source-energy-per-area').comparison;
  expect(sourceEnergy.stated.unit).toBe('kWh/m2/yr');
  const stated = (total) => convert(asStated(sourceEnergy, total).value, 'kWh/m2/yr', limit.unit);
  expect(stated(sourceEnergy.limit) / limit.value).toBeCloseTo(1, 6);
  expect(stated(sourceEnergy.total) / value.value).toBeCloseTo(1, 6);
});
