import { describe, expect, test } from 'vitest';
import { allowsAnswer, blanksOf } from '../../../../../../core/review/checklist.ts';
import { evaluate } from '../../../../../../core/review/evaluate.ts';
import { phius2021 } from '../../../../../../core/schemes/phius-2021/index.ts';
import { draftOf, us } from '../../../support.ts';
import { checklistOf, checklists, rules } from './support.ts';

/** The form's lines, each once, though some stand both for dwellings and for the rest of the building. */
function linesOf(id) {
  const items = checklistOf(id).sections.flatMap((section) => section.items);
  return [...new Map(items.map((item) => [item.id, item])).values()];
}

const numbered = (id) => linesOf(id).filter(({ number }) => number !== '');
const hasBox = (item) => item.kind !== 'heading' && (item.kind !== 'data' || item.mayNotApply);
const allowing = (id, answer) =>
  numbered(id)
    .filter((item) => allowsAnswer(item, answer))
    .map((item) => item.id)
    .join(' ');
const lackingNa = (id) =>
  numbered(id)
    .filter((item) => hasBox(item) && !item.mayNotApply)
    .map((item) => item.id)
    .join(' ');

describe('the number of items', () => {
  test.each([
    ['A', '4b', 16],
    ['B', '4a', 21],
  ])('the design review on Track %s', (_, other, count) => {
    const boxes = numbered('rater-design').filter(hasBox);
    expect(boxes.filter(({ number }) => !number.startsWith(other))).toHaveLength(count);
  });

  test.each([
    ['rater-documents', 20],
    ['water-management', 21],
  ])('%s has %i', (id, count) => {
    expect(numbered(id).filter(hasBox)).toHaveLength(count);
  });

  test('Indoor airPLUS has 23 numbers in 25 rows', () => {
    expect(new Set(numbered('air-plus').map(({ number }) => number)).size).toBe(23);
    expect(linesOf('air-plus').filter(hasBox)).toHaveLength(25);
  });

  test('the field checklist has 116 numbers, 108 with boxes, in 14 sections that come in order', () => {
    const lines = numbered('rater-field');
    expect(lines).toHaveLength(116);
    expect(lines.filter(hasBox)).toHaveLength(108);
    const sections = lines.map(({ number }) => Number.parseInt(number, 10));
    expect(sections).toEqual(sections.toSorted((a, b) => a - b));
    expect(new Set(sections).size).toBe(14);
  });
});

describe('the boxes of each row', () => {
  test('the field checklist', () => {
    expect(lackingNa('rater-field')).toBe(
      '1.1 1.2 1.3 2.3 4.1 4.5 4.10 5b.1 5.8 5.8.1 7.1 7.2 7.3 7.4 7.5.1 7.5.2 7.6 7.10.1 7.10.2 7.10.3 8.1 8.2 11.4 11.5',
    );
    expect(allowing('rater-field', { state: 'verified', column: 'professional' })).toBe(
      '5.9 5.10 5.10.1 5.11 5.12 5.13 5.14 5.15 11.4 12.1.1 12.1.2 12.2.1 12.2.2 12.3 12.4',
    );
    const enclosure = numbered('rater-field').filter((item) => /^[1-4]\./.test(item.id) && hasBox(item));
    expect(allowing('rater-field', { state: 'verified', column: 'builder' }).split(' ')).toEqual(
      enclosure.map(({ id }) => id).filter((id) => !id.startsWith('4.10')),
    );
  });

  test('Indoor airPLUS', () => {
    expect(lackingNa('air-plus')).toBe('1.14 3.2 4.2 4.3 4.6 6.1 6.2 7.1 7.2 7.3');
    expect(allowing('air-plus', { state: 'verified', column: 'builder' })).toBe(
      '1.1 1.2 1.4 1.7 1.11 1.14 2.1 3.2 4.2 4.7 5.3 6.1 6.2 6.3 7.1 7.2 7.3',
    );
  });

  test('the design review has no N/A, and the document review one box that never blocks', () => {
    expect(allowing('rater-design', { state: 'not-applicable' })).toBe('');
    expect(allowing('rater-documents', { state: 'not-applicable' })).toBe('');
    expect(allowing('rater-documents', { state: 'must-correct' })).toBe('');
    expect(linesOf('rater-documents').every(({ advice }) => advice)).toBe(true);
  });
});

test('every section has a title, and every blank prints and lives where its line is answered', () => {
  for (const { id, title, per, items } of checklists.flatMap(({ sections }) => sections)) {
    expect(title, id).toBeDefined();
    for (const blank of items.flatMap(blanksOf)) {
      expect(blank.on, blank.key).toBe(per?.kind ?? 'review');
      expect(us.text(blank.label)).toMatch(/^[^{}]+$/);
    }
  }
});

test.each(['phius-house', 'phius-block', 'phius-office', 'phius-cottage'])('nothing here blocks %s', (id) => {
  const { project } = draftOf(phius2021.samples.find((sample) => sample.id === id));
  const evaluation = evaluate(project, phius2021);
  const own = evaluation.checklists.filter(({ checklist }) => checklists.includes(checklist));
  expect(own).toHaveLength({ 'phius-house': 1, 'phius-cottage': 0 }[id] ?? 4);
  expect(own.flatMap(({ firstOpen, firstMustCorrect }) => firstOpen ?? firstMustCorrect ?? [])).toEqual([]);
  const results = evaluation.results.filter((result) => rules.some((rule) => rule.id === result.id));
  expect(results.filter(({ outcome }) => outcome !== 'pass')).toEqual([]);
});

test('every rule that a line points to exists', () => {
  const items = checklists.flatMap(({ sections }) => sections.flatMap((section) => section.items));
  const ids = [...new Set(items.flatMap(({ ruleIds = [] }) => ruleIds))];
  expect(phius2021.rules.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
});
