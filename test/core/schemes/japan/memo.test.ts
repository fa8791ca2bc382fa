import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { applyChanges, setCell } from '../../../../core/review/changes.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { listOf, PLACE } from '../../../../core/review/project.ts';
import { Trace } from '../../../../core/review/trace.ts';
import { evaluation, gasKind, property, renewables, secondary } from '../../../../core/schemes/japan/bels/fields.ts';
import { jpBels } from '../../../../core/schemes/japan/bels/index.ts';
import { PRICES, pricesTable } from '../../../../core/schemes/japan/bels/prices.ts';
import { needRatingOf } from '../../../../core/schemes/japan/bels/ratings.ts';
import { startReview } from '../../../../core/schemes/japan/bels/samples.ts';
import { site } from '../../../../core/schemes/japan/common/fields.ts';
import { jpCompliance } from '../../../../core/schemes/japan/compliance/index.ts';
import { buildMixed } from '../../../../core/schemes/japan/compliance/samples.ts';
import { dwellingEnergy, dwellingPrintout } from '../../../../core/schemes/japan/energy/fields.ts';
import { dwellingEnvelope } from '../../../../core/schemes/japan/envelope/fields.ts';
import { envelopeReading } from '../../../../core/schemes/japan/envelope/read.ts';
import { draftOf } from '../support.ts';

const draft = draftOf();
buildMixed(draft, 1);
const review = startReview(draft, 'residential-part');
draft.set(review, evaluation, { showsCost: true });
draft.set(draft.building, property, { isShopHouse: false });
draft.set(draft.building, { ...renewables, gasKind }, { solarPower: 'none', solarHeat: false, gasKind: 'lpg' });
for (const flat of listOf(draft.project, dwellings.kind))
  draft.set(flat, secondary, { electricity: 3000, gas: 15_000, kerosene: 0 });
// Without a name, a dwelling is called by its place among the others.
const unnamed = setCell(listOf(draft.project, dwellings.kind)[4], dwellings.name.key, null);
const original = applyChanges(draft.project, [unnamed]);
const flats = listOf(original, dwellings.kind);

const choose = (things, { key, options }) =>
  fc.tuple(fc.constantFrom(...things), fc.constantFrom(...options)).map(([thing, to]) => setCell(thing, key, to));
const figure = (things, { key, unit }, ...values) =>
  choose(things, { key, options: values.map((one) => measure(one, unit)) });

/** Any cell of the project, emptied or put back. That takes in places, answers, take-offs and office tables. */
const anyCell = fc
  .constantFrom(...Map.groupBy(original.things.values(), ({ kind }) => kind).values())
  .chain((things) => fc.constantFrom(...things))
  .chain((thing) =>
    fc
      .constantFrom(...Object.keys(thing.values))
      .chain((key) => choose([thing], { key, options: [null, thing.values[key]] })),
  );

const edit = fc.oneof(
  { arbitrary: anyCell, weight: 3 },
  figure(flats, dwellingPrintout.fields.designSum, 20_000, 36_000, 50_000),
  figure(flats, dwellingEnvelope.ua, 0.25, 0.6, 1.2),
  figure(flats, secondary.gas, 0, 30_000),
  figure([original.things.get(pricesTable.id)], PRICES.electricity.entries.value.field, 20, 40),
  choose(flats, dwellingEnergy.route),
  choose(flats, { key: dwellings.name.key, options: [null, 'Renamed'] }),
  choose(flats, { key: PLACE, options: [null, { parentId: 'building', position: 0 }] }),
  choose([draft.building], site.region),
  choose([draft.building], renewables.solarPower),
  choose([review], { key: evaluation.unit.key, options: ['dwellings', 'building', 'residential-part'] }),
);

const ratingsIn = (project) =>
  listOf(project, dwellings.kind).map((flat) => needRatingOf(Trace.quiet(new Facts(project, jpBels.id)), flat));

function allOf(project) {
  const evaluations = [jpBels, jpCompliance].map((scheme) => {
    const { results, award, blockers } = evaluate(project, scheme);
    return { results, award, blockers };
  });
  const envelopes = listOf(project, dwellings.kind).map(
    (flat) => envelopeReading(new Facts(project, jpBels.id), flat).value,
  );
  return { evaluations, envelopes, ratings: ratingsIn(project) };
}

test('after any edits, what is remembered equals what a fresh copy of the project gives', () => {
  const property = fc.property(fc.array(edit, { minLength: 3, maxLength: 5 }), (edits) => {
    const states = [{ ...original }];
    for (const one of edits) states.push(applyChanges(states.at(-1), [one]));
    // The copies come last, so that they push nothing out of memory in between.
    const remembered = states.map(allOf);
    expect(remembered.slice(1)).toEqual(states.slice(1).map((project) => allOf(structuredClone(project))));
  });
  fc.assert(property, { seed: 7, numRuns: 25 });
}, 30_000);

test('an edit to one dwelling leaves the ratings of the others as they were', () => {
  const before = ratingsIn({ ...original });
  const change = setCell(flats[0], dwellingPrintout.fields.designSum.key, measure(20_000, 'MJ/yr'));
  const after = ratingsIn(applyChanges(original, [change]));
  expect(after.map((one, at) => one === before[at])).toEqual([false, true, true, true, true, true]);
  expect(after[1]).toHaveProperty('stars');
});
