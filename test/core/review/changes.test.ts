import { describe, expect, test } from 'vitest';
import { measure } from '../../../core/base/quantity.ts';
import { createTranslator } from '../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../core/product.ts';
import { building, dwelling, dwellings } from '../../../core/review/building.ts';
import { fingerprintInputs } from '../../../core/review/certificate.ts';
import { applyChanges, logChanges, removeThing, reverseChanges, setCell } from '../../../core/review/changes.ts';
import { checkChanges } from '../../../core/review/check-changes.ts';
import { createModel } from '../../../core/review/model.ts';
import { listOf, PLACE } from '../../../core/review/project.ts';
import { readTyped } from '../../../core/review/read-typed.ts';
import { siteChecklist, STAMP, toy, toyDraft, toyScheme, toyTexts } from '../../fixtures/toy-scheme.ts';

const model = createModel([toyScheme({}, { checklists: [siteChecklist] })]);
const translator = createTranslator([...CORE_TEXTS, toyTexts]);

describe('a change that is refused', () => {
  const { draft, review } = toyDraft();
  const flat = draft.add(dwellings, { name: 'Flat 2' });
  const [roof] = siteChecklist.sections[0].items;

  function refusalOf(change) {
    try {
      checkChanges(model, draft.project, [change]);
      return 'taken';
    } catch (refusal) {
      return translator.text(refusal.reason);
    }
  }

  test.each([
    [setCell(review, toy.load.key, measure(5000, 'W')), /^taken$/],
    [setCell(review, toy.load.key, measure('5000.01', 'W')), /^Load: Must be at most 5,000/],
    [setCell(review, toy.load.key, measure('NaN', 'W')), /^Load: /],
    [setCell(review, toy.load.key, measure(5, 'Pa')), /^Load: That unit/],
    [setCell(flat, dwelling.bedrooms.key, measure(1.5, 'count')), /^Flat 2, Bedrooms: Enter a whole number/],
    [setCell(review, toy.stage.key, 'done'), /^Stage: The choices are Plan and Built/],
    [setCell(review, roof.answerKey, { state: 'not-applicable', ...STAMP }), /^Site, item 1: This item applies/],
    [
      setCell(review, 'decision:r', { outcome: 'pass', reason: ' ', basis: '0'.repeat(64), ...STAMP }),
      /needs a reason/,
    ],
    [setCell(flat, PLACE, { parentId: flat.id, position: 1 }), /^Flat 2: The value is damaged/],
    [setCell(flat, toy.load.key, measure(1, 'W')), /has no “toy.load” on “dwelling”/],
    [setCell({ id: flat.id, kind: 'review' }, toy.load.key, null), /has no/],
  ])('$key ← $to', (change, expected) => {
    expect(refusalOf(change)).toMatch(expected);
  });
});

test('reversing a removal brings the thing back whole and in its place, and with it the fingerprint', () => {
  const { draft } = toyDraft();
  const [, middle] = ['a', 'b', 'c'].map((name) => draft.add(dwellings, { name }));
  const logged = logChanges(draft.project, [removeThing(middle)]);
  const without = applyChanges(draft.project, logged);
  const restored = applyChanges(without, reverseChanges(logged));
  expect(listOf(restored, dwellings.kind).map(({ values }) => values[dwelling.name.key])).toEqual(['a', 'b', 'c']);
  expect(fingerprintInputs(without, 'toy')).not.toBe(fingerprintInputs(draft.project, 'toy'));
  expect(fingerprintInputs(restored, 'toy')).toBe(fingerprintInputs(draft.project, 'toy'));
});

test.each([
  [toy.load, '1.250', { kind: 'ambiguous' }],
  [toy.load, '7.250', { kind: 'value', value: measure('7.250', 'W') }],
  [toy.load, '  ', { kind: 'value', value: null }],
  [building.storeys, '1.250', { kind: 'problem' }],
  [toy.stage, 'BUILT', { kind: 'value', value: 'built' }],
])('typed entry %#', (field, text, expected) => {
  expect(readTyped(field, text, translator)).toMatchObject(expected);
});
