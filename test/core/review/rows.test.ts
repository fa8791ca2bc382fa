import { expect, test } from 'vitest';
import { defineTexts } from '../../../core/base/messages.ts';
import { quantity } from '../../../core/base/quantity.ts';
import { createTranslator } from '../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../core/product.ts';
import { setCell } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import { defineFields, field } from '../../../core/review/fields.ts';
import { defineList } from '../../../core/review/lists.ts';
import { BUILDING } from '../../../core/review/project.ts';
import { decisionKey } from '../../../core/review/result.ts';
import { judgeRows } from '../../../core/review/rows.ts';
import { judgeRule } from '../../../core/review/rule.ts';
import { compare, incomplete, needsDecision, notApplicable } from '../../../core/review/verdicts.ts';
import { draftOf } from '../schemes/support.ts';

const texts = defineTexts('rows-test', {
  'list.fan': 'Fans',
  'list.fan.one': 'Fan',
  'list.fan.add': 'Add fan',
  'fan.flow': 'Flow',
  why: 'Why',
});
const words = createTranslator([...CORE_TEXTS, texts], { units: 'us' });
const fan = defineFields(texts, 'fan', { flow: field.number('cfm') });
const fans = defineList(texts, { kind: 'fan', parent: BUILDING, fields: fan });
const why = texts.say('why');

// At least 20; 0 is switched off; above 100 is for the reviewer.
function judgeFan(row) {
  const flow = row.need(fan.flow);
  if (flow === undefined) return incomplete();
  if (flow === 0) return notApplicable(why);
  if (flow === 99) row.note('own-reading', why);
  return flow > 100 ? needsDecision(why) : compare(quantity(flow, 'cfm'), '>=', quantity(20, 'cfm'));
}
const rule = {
  id: 'fans',
  code: 'F',
  title: why,
  section: why,
  citation: why,
  judge: (t) => judgeRows(t, fans, judgeFan),
};

function project(flows) {
  const draft = draftOf();
  const review = draft.addReview('scheme');
  const things = flows.map((flow) => draft.add(fans, { flow }));
  return { draft, review, things, judged: () => judgeRule(rule, new Facts(draft.project, 'scheme'))[0] };
}

test.each([
  [[], 'incomplete'],
  [[0, 0], 'not-applicable'],
  [[20, 0, 30], 'pass'],
  [[20, 19.9], 'fail'],
  [[20, undefined], 'incomplete'],
  [[undefined, 19], 'fail'],
  [[101, 20], 'needs-decision'],
  [[101, undefined], 'incomplete'],
  [[101, 19], 'fail'],
])('rows of %j come to %s', (flows, outcome) => {
  expect(project(flows).judged().outcome).toBe(outcome);
});

test('a pass shows the row that is nearest its limit, and the notes of all', () => {
  const { comparison, inputs, notes } = project([40, 21, 99]).judged();
  expect(comparison.value.value).toBe(21);
  expect(inputs.map(({ label }) => words.text(label))).toEqual(['Fan 2, Flow']);
  expect(notes.map(({ kind }) => kind)).toEqual(['own-reading']);
});

test('a fail names the first rows and counts the rest', () => {
  const { summary, comparison } = project([30, 19, 18, 17, 16, 15, 14, 13]).judged();
  expect(words.text(summary)).toBe('Not met in 7 of 8: Fan 2, Fan 3, Fan 4, Fan 5, Fan 6, and 2 more.');
  expect(comparison.value.value).toBe(13);
});

test('a decision lapses when a row that it covers changes, even one that is not named', () => {
  const { draft, review, things, judged } = project(Array.from({ length: 8 }, () => 120));
  const decision = {
    outcome: 'pass',
    reason: 'Seen',
    basis: judged().decisionBasis,
    by: 'R',
    at: '2026-01-05T09:00:00Z',
  };
  draft.changes.push(setCell(review, decisionKey('fans'), decision));
  expect(judged().outcome).toBe('pass');
  draft.set(things[7], fan, { flow: 500 });
  expect(judged().outcome).toBe('needs-decision');
});
