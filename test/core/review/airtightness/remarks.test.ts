import { expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { assessTest } from '../../../../core/review/airtightness/assess.ts';
import { airtightnessTests, point, testPoints } from '../../../../core/review/airtightness/fields.ts';
import { judgementsOf, remarksOn } from '../../../../core/review/airtightness/remarks.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { readField } from '../../../../core/review/fields.ts';
import { emptyProject, listOf } from '../../../../core/review/project.ts';
import { phius2021 } from '../../../../core/schemes/phius-2021/index.ts';

test.each([
  [1, ['limit.met', 'clear']],
  [3, ['limit.missed', 'clear', 'excess']],
])('the sample house with %d times its leakage stands against its scheme’s limit', (times, expected) => {
  let ids = 0;
  const draft = new Draft(emptyProject('project'), () => `id-${++ids}`, { by: 'Test', at: '2026-03-01T10:00:00Z' });
  phius2021.samples.find(({ id }) => id.includes('house')).build(draft);
  for (const thing of [...draft.project.things.values()].filter(({ kind }) => kind === testPoints.kind)) {
    draft.set(thing, point, { flow: measure(times * readField(thing, point.flow), 'm3/h') });
  }
  const { project } = draft;
  const [thing] = listOf(project, airtightnessTests.kind);
  const judgements = judgementsOf(project, thing.id, phius2021, evaluate(project, phius2021).results);
  const remarks = remarksOn(project, thing, assessTest(project, thing), judgements);
  expect(remarks.map(({ lines }) => lines.map(({ id }) => id.split(':')[1]))).toEqual([expected]);
});
