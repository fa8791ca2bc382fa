import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { itemGroups, progressOf } from '../../../../../core/review/checklist.ts';
import { partHolds } from '../../../../../core/review/worksheets.ts';
import { countNoted } from '../../../../../core/schemes/klimahaus-2025/noted.ts';
import { servicesTopic } from '../../../../../core/schemes/klimahaus-2025/services/index.ts';
import { fillServices } from '../../../../../core/schemes/klimahaus-2025/services/sample.ts';
import { si, wordsOf } from '../../support.ts';
import { F, factsOf, NA, OPEN, P, resultsOf, reviewOf } from './support.ts';

const { checklists, forms, lists } = servicesTopic;
const groupsOf = (made) => checklists.flatMap((checklist) => itemGroups(checklist, factsOf(made)));
const questions = forms.flatMap(({ fields }) => fields).filter(({ type }) => type === 'yes-no');
const answerAll = (answer) => Object.fromEntries(questions.map(({ key }) => [key.split('.')[1], answer]));
const outcomesOf = (made) => [...new Set(resultsOf(made).map(({ outcome }) => outcome))];

function sampleOf(kind, route) {
  const made = reviewOf({ route, mechanical: true, storeys: 3, dwellingCount: 6 });
  fillServices(kind, made.draft, made.review);
  return made;
}

describe.each(['N', 'S', 'R'])('route %s', (route) => {
  test('an unanswered question leaves every rule open', () => {
    expect(outcomesOf(reviewOf({ route }))).toEqual([OPEN]);
  });

  test('a building can say that it has none of it', () => {
    const results = resultsOf(reviewOf({ route, mechanical: false, ...answerAll(false) }));
    expect(results.filter(({ outcome, binding }) => binding && outcome !== NA)).toEqual([]);
  });

  test('plant that is said to be there has to be listed', () => {
    const results = resultsOf(reviewOf({ route, mechanical: true, ...answerAll(true) }));
    expect(results.filter(({ outcome }) => outcome !== OPEN).map(({ id }) => id)).toEqual(
      route === 'N' ? ['unit-per-dwelling'] : [],
    );
  });
});

test('a renewal is asked nothing', () => {
  const made = reviewOf({ procedure: 'renewal' });
  expect([...resultsOf(made), ...groupsOf(made)]).toEqual([]);
});

test.each([
  ['house', 'N'],
  ['renovation', 'R'],
  ['renovation', 'S'],
])('the %s is complete on route %s', (kind, route) => {
  const made = sampleOf(kind, route);
  expect(outcomesOf(made).sort()).toEqual([NA, P]);
  const { total, settled } = progressOf(groupsOf(made));
  expect(settled).toBe(total);
  expect(total).toBeGreaterThan(15);
});

test.each([
  ['S', 0, 1],
  ['R', 1, 0],
])('bare pipes on route %s block %d items and are noted %d times', (route, blocking, noted) => {
  const made = sampleOf('renovation', route);
  const pipes = groupsOf(made)
    .flatMap(({ items }) => items)
    .find(({ id }) => id.startsWith('pipes'));
  made.draft.answer(made.review, pipes, 'must-correct');
  expect(progressOf(groupsOf(made)).mustCorrect).toBe(blocking);
  expect(countNoted(resultsOf(made)).missed).toBe(noted);
  const notes = resultsOf(made).flatMap((result) => result.notes.map(({ text }) => si.text(text)));
  expect(notes.filter((note) => note === `Not met: ${si.text(pipes.text)}.`)).toHaveLength(noted);
});

test('whatever is entered, each gap can be filled on screen, and every result reads well', () => {
  const valueOf = (field) => {
    if (field.type === 'choice') return fc.constantFrom(...field.options);
    if (field.type === 'yes-no') return fc.constantFrom(true, true, false);
    if (field.type === 'number') return fc.constantFrom(1, 3, 35, 45, 1979);
    return fc.constant(field.type === 'date' ? '1993-10-29' : 'Text');
  };
  const entriesOf = (fields) =>
    fc.record(
      Object.fromEntries(fields.map((field) => [field.key.split('.')[1], fc.option(valueOf(field), { freq: 4 })])),
    );
  const kinds = [...new Set(lists.map(({ list }) => list))];
  const scope = fc.record({
    route: fc.constantFrom('N', 'S', 'R'),
    use: fc.constantFrom('residential', 'hotel'),
    zone: fc.constantFrom('D', 'E', 'F'),
    mechanical: fc.constant(true),
  });
  const rows = fc.tuple(...kinds.map(({ fields }) => entriesOf(Object.values(fields))));
  const seen = new Set();
  const property = fc.property(
    scope,
    entriesOf(forms.flatMap(({ fields }) => fields)),
    rows,
    (chosen, entries, listed) => {
      const made = reviewOf({ ...entries, ...chosen });
      kinds.forEach((list, index) => made.draft.add(list, listed[index], made.review));
      const facts = factsOf(made);
      for (const result of resultsOf(made)) {
        seen.add(result.outcome);
        expect(wordsOf(result, si)).not.toMatch(/NaN|Infinity|undefined|[{}]/);
        for (const { target } of result.missing.filter(({ target: { key } }) => key && !key.startsWith('answer:'))) {
          const holding = [...forms, ...lists].filter((part) => partHolds(part, facts, target));
          const field = holding[0]?.fields.find(({ key }) => key === target.key);
          const here = facts.at(facts.project.things.get(target.thingId));
          const shows = !field || (holding.some((part) => facts.shows(part)) && here.shows(field));
          expect(shows, `${result.id} asks for ${target.key}`).toBe(true);
        }
      }
    },
  );
  fc.assert(property, { seed: 2025, numRuns: 60 });
  expect([...seen]).toEqual(expect.arrayContaining([P, F, OPEN]));
});
