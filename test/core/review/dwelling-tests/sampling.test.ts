import fc from 'fast-check';
import { expect, test } from 'vitest';
import { proposeUnits } from '../../../../core/review/dwelling-tests/propose.ts';
import { followPlan, SAMPLING_RULES } from '../../../../core/review/dwelling-tests/sampling.ts';

const unitsOf = (count, more = (_index) => ({})) =>
  Array.from({ length: count }, (_, index) => ({ id: String(index), ...more(index) }));

/** P and F are first tests of the next unit; p and f are retests of the last one. */
function resultsOf(story) {
  let unit = -1;
  return [...story.replaceAll(' ', '')].map((letter) => ({
    id: String('PF'.includes(letter) ? (unit += 1) : unit),
    passed: 'Pp'.includes(letter),
  }));
}

const TEN = 'PPPPP PPPPP';

test.each([
  ['resnet-2025', 100, '', 'qualifying', 10, 18],
  ['resnet-2025', 101, '', 'qualifying', 10, 19],
  ['resnet-2025', 7, '', 'qualifying', 7, 0],
  ['resnet-2025', 11, '', 'qualifying', 10, 1],
  ['resnet-2025', 100, 'PPPPP PPPP', 'qualifying', 1, 18],
  ['resnet-2025', 100, TEN, 'sample', 0, 18],
  ['resnet-2025', 100, 'PPPPFp', 'qualifying', 5, 18],
  ['resnet-2025', 100, 'PPPPP PPPPFp', 'qualifying', 5, 17],
  ['resnet-2025', 100, TEN + 'P'.repeat(17), 'sample', 0, 1],
  ['resnet-2025', 100, TEN + 'P'.repeat(18), 'sample', 0, 0],
  ['resnet-2025', 100, `${TEN} Pppp`, 'sample', 0, 17],
  ['resnet-2025', 100, `${TEN} PFp`, 'requalifying', 3, 17],
  ['resnet-2025', 100, `${TEN} Pf`, 'requalifying', 3, 17],
  ['resnet-2025', 100, `${TEN} PFp PPF`, 'requalifying', 3, 17],
  ['resnet-2025', 100, `${TEN} PFp PPP`, 'sample', 0, 17],
  ['resnet-2025', 12, `${TEN} F`, 'requalifying', 1, 0],
  ['one-in-seven', 98, '', 'qualifying', 7, 13],
  ['one-in-seven', 99, '', 'qualifying', 7, 14],
  ['one-in-seven', 100, 'PPPPPPF', 'qualifying', 7, 13],
  ['one-in-seven', 100, 'PPPPPPP P', 'sample', 0, 13],
  ['one-in-seven', 100, 'PPPPPPP PFp', 'requalifying', 7, 13],
])('%s, %i units, after “%s”: %s, with %i + %i to test', (rule, count, story, phase, toQualify, toSample) => {
  const state = followPlan(SAMPLING_RULES[rule], unitsOf(count), resultsOf(story));
  expect(state).toMatchObject({ phase, toQualify, toSample, toTest: toQualify + toSample });
});

test.each([
  [5, 1],
  [6, 2],
])('%i units by a garage need %i tests, even when the sample is complete', (byGarage, wanted) => {
  const units = unitsOf(100, (index) => ({ byGarage: index >= 100 - byGarage }));
  const state = followPlan(SAMPLING_RULES['resnet-2025'], units, resultsOf('P'.repeat(28)));
  const proposed = proposeUnits(units, state, new Set());
  expect(proposed.map((id) => units[id].byGarage)).toEqual(Array(wanted).fill(true));
});

test('proposals are spread over the storeys, and take in a test that is begun', () => {
  const units = unitsOf(100, (index) => ({ storey: String(Math.floor(index / 25)) }));
  const proposed = proposeUnits(units, followPlan(SAMPLING_RULES['resnet-2025'], units, []), new Set(['99']));
  expect(proposed).toContain('99');
  expect([...Map.groupBy(proposed, (id) => units[id].storey).values()].map(({ length }) => length)).toEqual([
    7, 7, 7, 7,
  ]);
});

test('after any results, passing the proposed units satisfies the plan, and one fewer does not', () => {
  const unit = fc.record({ storey: fc.constantFrom('1', '2', undefined), byGarage: fc.boolean() });
  const result = fc.record({ at: fc.nat(), passed: fc.nat(5).map(Boolean) });
  const property = fc.property(
    fc.constantFrom(...Object.values(SAMPLING_RULES)),
    fc.array(unit, { minLength: 1, maxLength: 120, size: 'max' }),
    fc.array(result, { maxLength: 40, size: 'max' }),
    (rule, drawn, story) => {
      const units = unitsOf(drawn.length, (index) => drawn[index]);
      const results = story.map(({ at, passed }) => ({ id: String(at % units.length), passed }));
      const state = followPlan(rule, units, results);
      const passes = proposeUnits(units, state, new Set()).map((id) => ({ id, passed: true }));
      expect(passes).toHaveLength(state.toTest);
      expect(followPlan(rule, units, [...results, ...passes]).toTest).toBe(0);
      if (passes.length > 0) expect(followPlan(rule, units, [...results, ...passes.slice(1)]).toTest).toBe(1);
    },
  );
  fc.assert(property, { seed: 607, numRuns: 300 });
});
