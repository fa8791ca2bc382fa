import { describe, expect, test } from 'vitest';
import { verbatim } from '../../../core/base/texts.ts';
import { building, dwelling, dwellings } from '../../../core/review/building.ts';
import { removeThing, setCell } from '../../../core/review/changes.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { decisionKey } from '../../../core/review/result.ts';
import { compare, fail, needsDecision, notApplicable, pass } from '../../../core/review/verdicts.ts';
import { siteChecklist, STAMP, toy, toyDraft, toyScheme, watts } from '../../fixtures/toy-scheme.ts';

const why = verbatim('why');
const kinds = ({ blockers }) => blockers.map(({ kind }) => kind);

describe('however a rule is written', () => {
  test.each([
    [pass(), 'incomplete'],
    [notApplicable(why), 'incomplete'],
    [needsDecision(why), 'incomplete'],
    [fail(why), 'fail'],
  ])('with an input missing, $outcome is not let through', (verdict, outcome) => {
    const judge = (trace) => trace.need(toy.load) ?? verdict;
    const evaluation = evaluate(toyDraft().draft.project, toyScheme({ judge }));
    expect(evaluation.results[0].outcome).toBe(outcome);
    expect(evaluation.blockers.at(-1).target).toEqual({ thingId: 'toy', key: toy.load.key });
    expect(evaluation.certifiable).toBe(false);
  });

  test.each([NaN, Infinity, -Infinity])('%s is incomplete, and is not passed on', (value) => {
    const [result] = evaluate(
      toyDraft().draft.project,
      toyScheme({ judge: () => compare(watts(value), '<=', watts(1)) }),
    ).results;
    expect(result).toMatchObject({ outcome: 'incomplete' });
    expect(result.comparison).toBeUndefined();
  });

  test('advice never blocks', () => {
    expect(evaluate(toyDraft().draft.project, toyScheme({ advice: true, judge: () => fail(why) })).certifiable).toBe(
      true,
    );
  });
});

test('a certificate needs its stage and an address', () => {
  const { draft, review } = toyDraft();
  draft.set(review, toy, { stage: 'plan' });
  draft.set(draft.building, building, { address: null });
  expect(kinds(evaluate(draft.project, toyScheme()))).toEqual(['missing', 'stage']);
});

test('a repeated rule is judged for each dwelling that is present', () => {
  const { draft } = toyDraft();
  const [first, second, third] = [1, 5, 9].map((bedrooms) => draft.add(dwellings, { bedrooms }));
  draft.changes.push(removeThing(third));
  const judge = (trace) => compare(watts(trace.need(dwelling.bedrooms)), '<=', watts(4));
  const { results, standing } = evaluate(draft.project, toyScheme({ per: dwellings, judge }));
  expect(results.map(({ id, outcome }) => [id, outcome])).toEqual([
    [`r@${first.id}`, 'pass'],
    [`r@${second.id}`, 'fail'],
  ]);
  expect(standing).toBe('failing');
});

test.each(['pass', 'fail'] as const)('a decision to %s holds until its inputs change', (outcome) => {
  const scheme = toyScheme({ judge: (trace) => trace.need(toy.load) && needsDecision(why) });
  const { draft, review } = toyDraft();
  draft.set(review, toy, { load: 10 });
  const undecided = evaluate(draft.project, scheme);
  expect(kinds(undecided)).toEqual(['needs-decision']);
  draft.changes.push(
    setCell(review, decisionKey('r'), {
      outcome,
      reason: 'Because',
      basis: undecided.results[0].decisionBasis,
      ...STAMP,
    }),
  );
  expect(evaluate(draft.project, scheme).certifiable).toBe(outcome === 'pass');
  draft.set(review, toy, { load: 11 });
  expect(evaluate(draft.project, scheme).results[0]).toMatchObject({
    outcome: 'needs-decision',
    notes: [{ kind: 'warning' }],
  });
});

describe('a checklist', () => {
  const scheme = toyScheme({}, { checklists: [siteChecklist] });
  const [roof, cellar, door] = siteChecklist.sections.flatMap(({ items }) => items);

  test.each([
    ['verified', 'not-applicable', []],
    ['verified', 'must-correct', ['must-correct']],
    ['not-applicable', 'verified', ['open-items']],
  ] as const)('with a roof %s and a cellar %s blocks by %j', (roofState, cellarState, blocking) => {
    const { draft, review } = toyDraft();
    draft.answer(review, roof, roofState);
    draft.answer(review, cellar, cellarState);
    expect(kinds(evaluate(draft.project, scheme))).toEqual(blocking);
  });

  test('repeats its items for each dwelling, and leads to the first that is open', () => {
    const { draft, review } = toyDraft();
    const [first, second] = [draft.add(dwellings), draft.add(dwellings)];
    for (const item of [roof, cellar]) draft.answer(review, item, 'verified');
    draft.answer(first, door, 'verified');
    expect(evaluate(draft.project, scheme).checklists[0]).toMatchObject({
      total: 4,
      settled: 3,
      firstOpen: { thingId: second.id },
    });
  });
});
