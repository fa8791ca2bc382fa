import { expect, test } from 'vitest';
import { removeThing } from '../../../../../core/review/changes.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { addJunction } from '../../../../../core/review/junctions/build.ts';
import { forgetSolutions } from '../../../../../core/review/solving/cache.ts';
import { bridge, bridges, surfaces } from '../../../../../core/schemes/phius-2021/envelope/windows/fields.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { listOf } from '../../../../../core/review/project.ts';
import { houseWithJunction } from '../../../../fixtures/junctions.ts';
import { solved } from '../../../../support/solve.ts';

const outcomeOf = (project) => evaluate(project, phius2021).results.find(({ id }) => id === 'bridge-mould').outcome;

function house(bridgeFrsi) {
  const made = houseWithJunction();
  const { draft } = made;
  draft.changes.push(...listOf(draft.project, bridges.kind, phius2021.id).slice(1).map(removeThing));
  draft.set({ id: phius2021.id, kind: 'review' }, surfaces, { bridgeFrsi });
  return made;
}

test.each([
  [0.91, null, 'pass'],
  [0.92, null, 'fail'],
  [0.91, 0.93, 'pass'],
  [0.92, 0.93, 'needs-decision'],
  [0.91, 0.9, 'needs-decision'],
])('a corner with 0.917 against %d, typed as %s: %s', (required, frsi, outcome) => {
  const { draft, detail } = house(required);
  draft.set(detail, bridge, { frsi });
  expect(outcomeOf(solved(draft.project))).toBe(outcome);
});

test('a typed figure stands in for no junction that is unsolved or removed', () => {
  const { draft, detail, corner } = house(0.7);
  draft.set(detail, bridge, { frsi: 0.9 });
  forgetSolutions();
  expect(outcomeOf(draft.project)).toBe('incomplete');
  draft.changes.push(removeThing(corner));
  expect(outcomeOf(solved(draft.project))).toBe('incomplete');
});

test.each([
  [0.8, null, 'pass'],
  [null, 0.8, 'pass'],
  [0.6, 0.8, 'fail'],
  [null, null, 'incomplete'],
])('a junction without a model, submitted as %s and typed as %s: %s', (submittedFrsi, frsi, outcome) => {
  const { draft, detail } = house(0.7);
  draft.set(detail, bridge, { junction: addJunction(draft, { submittedFrsi }).id, frsi });
  expect(outcomeOf(draft.project)).toBe(outcome);
});
