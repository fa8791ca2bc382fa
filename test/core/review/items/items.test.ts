import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { logChanges, setCell } from '../../../../core/review/changes.ts';
import { describeChange, labelCell } from '../../../../core/review/describe-change.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { differencesBetween } from '../../../../core/review/findings/since.ts';
import { boxesOf, hasBox, itemsOf, nameBox, signBoxes } from '../../../../core/review/items/boxes.ts';
import { planBulk, spreadBlanks } from '../../../../core/review/items/bulk.ts';
import { listChecklists } from '../../../../core/review/items/listing.ts';
import { nameThings } from '../../../../core/review/items/names.ts';
import { checklistKeeping, itemAt } from '../../../../core/review/items/places.ts';
import { duplicateThing } from '../../../../core/review/items/things.ts';
import { contentsOf } from '../../../../core/review/visits/contents.ts';
import { withVisitRecord } from '../../../../core/review/visits/record.ts';
import { endVisit, reopenVisit, startVisit } from '../../../../core/review/visits/steps.ts';
import { joinAlike } from '../../../../core/review/visits/wording.ts';
import {
  boiler,
  boilers,
  fan,
  formDraft,
  item,
  model,
  plans,
  say,
  scheme,
  walk,
} from '../../../fixtures/form-scheme.ts';
import { STAMP, toy } from '../../../fixtures/toy-scheme.ts';

const VERIFIED = { state: 'verified' };
const name = (box) => say(nameBox(walk, box));

describe('boxes', () => {
  const heads = boxesOf(walk, itemsOf(walk));

  test.each([
    ['lead', []],
    ['sealed', ['Must correct', 'Rater verified', 'Builder verified']],
    ['manual', ['Rater verified']],
    ['door', ['Must correct', 'Rater verified', 'Builder verified', 'Not applicable']],
    ['output', ['Must correct']],
  ])('%s has only its own', (id, names) => {
    expect(heads.filter((box) => hasBox(item[id], box)).map(name)).toEqual(names);
  });

  test('a column takes a free initial as its sign, or else a digit', () => {
    expect(signBoxes(heads, name)).toEqual(['C', 'R', 'B', 'N']);
    expect(signBoxes(heads, name, 'R')).toEqual(['C', '4', 'B', 'N']);
  });
});

describe('history and links', () => {
  test('an answer is told with its column, the usual one where it has none', () => {
    const { draft, review } = formDraft();
    draft.answer(review, item.sealed, 'verified');
    const to = { state: 'verified', column: 'builder', ...STAMP };
    const [change] = logChanges(draft.project, [setCell(review, item.sealed.answerKey, to)]);
    const told = describeChange(model, draft.project, change);
    expect([told.label, told.from, told.to].map(say)).toEqual([
      'Walk-through, item 1.1',
      'Rater verified',
      'Builder verified',
    ]);
  });

  test('a blank is named with its item, unless a form has it too', () => {
    const { draft, review, flats } = formDraft();
    const label = ({ id, kind }, { key }) => say(labelCell(model, draft.project, { thingId: id, kind, key }));
    expect(label(flats[1], fan.power)).toBe('Flat 2, Walk-through, item 2.2, Fan power');
    expect(label(review, toy.load)).toBe('Load');
    expect(itemAt(model, draft.project, draft.project.things.get(flats[1].id), fan.make.key).item).toBe(item.fan);
  });

  test('a list with no grid is kept on its first checklist', () => {
    const { project } = formDraft().draft;
    expect(checklistKeeping(model, project, boilers.kind)).toBe(plans);
    expect(checklistKeeping(model, project, dwellings.kind)).toBeUndefined();
  });

  test('one answer in many dwellings is one line of what changed since a round', () => {
    const { draft, flats } = formDraft(8);
    const before = draft.project;
    for (const flat of flats) draft.answer(flat, item.door, flat === flats[0] ? 'must-correct' : 'verified');
    const { inputs } = differencesBetween(
      model,
      { project: before, reviews: [] },
      { project: draft.project, reviews: [] },
    );
    expect(inputs.map(({ label, to }) => `${say(label)}: ${say(to)}`)).toEqual([
      'Flat 1, Walk-through, item 2.1: Must correct',
      'Walk-through, item 2.1, 7 under Dwellings: Rater verified',
    ]);
  });
});

describe('many at once', () => {
  function block() {
    const made = formDraft(4);
    made.draft.answer(made.flats[0], item.door, 'must-correct');
    made.draft.answer(made.flats[1], item.door, 'not-applicable');
    const plan = (request) =>
      planBulk({ groups: made.flatGroups(), items: [item.door], box: VERIFIED, ...request }, STAMP);
    const touched = ({ changes }) => changes.map(({ thingId }) => made.flats.findIndex(({ id }) => id === thingId));
    return { ...made, plan, touched };
  }

  test.each([
    [{}, [2, 3]],
    [{ replacesSettled: true }, [1, 2, 3]],
    [{ replacesMustCorrect: true }, [0, 2, 3]],
    [{ box: undefined, replacesSettled: true }, [1]],
  ])('%j changes only what it is allowed to', (request, indexes) => {
    const { plan, touched } = block();
    expect(touched(plan(request))).toEqual(indexes);
    expect(plan(request)).toMatchObject({ settled: 1, mustCorrect: 1 });
  });

  test('records the column, and skips the items that lack it', () => {
    const plan = block().plan({ items: [item.door, item.fan], box: { state: 'verified', column: 'builder' } });
    expect(plan.withoutBox).toBe(4);
    expect(plan.changes.map(({ to }) => to.column)).toEqual(['builder', 'builder']);
  });

  test('leaves a failing value alone, and counts those that stay open', () => {
    const { draft, flats, plan, touched } = block();
    draft.set(flats[0], fan, { power: 40.1 });
    draft.set(flats[1], fan, { power: 40 });
    const made = plan({ items: [item.fan], replacesSettled: true, replacesMustCorrect: true });
    expect(touched(made)).toEqual([1, 2, 3]);
    expect(made).toMatchObject({ failing: 1, stillOpen: 2 });
  });

  test('copies words to the dwellings that have nothing, and never a number', () => {
    const { draft, flats, flatGroups } = block();
    draft.set(flats[0], fan, { power: 30, make: 'Breeze' });
    draft.set(flats[1], fan, { power: 31 });
    expect(spreadBlanks(flatGroups()[0], item.fan, flatGroups())).toEqual(
      flats.slice(2).map((flat) => setCell(flat, fan.make.key, 'Breeze')),
    );
  });

  test('five neighbours are named by their ends, and four one by one', () => {
    const { facts } = formDraft(10);
    const things = facts()
      .list(dwellings)
      .filter((_, index) => index !== 5);
    expect(nameThings(facts().project, dwellings, things).map(say).join(', ')).toBe(
      'Flat 1 to Flat 5 (5), Flat 7, Flat 8, Flat 9, Flat 10',
    );
  });
});

test('a duplicate takes the design figures, and no name, measurement or answer', () => {
  const { draft, review } = formDraft();
  const first = draft.add(boilers, { name: 'North', rating: 900, output: 880 }, review);
  draft.answer(first, item.output, 'must-correct', 'Sooty');
  const copy = duplicateThing(draft, scheme, boilers, draft.project.things.get(first.id), review);
  expect(Object.keys(draft.project.things.get(copy.id).values)).toEqual(['@place', boiler.rating.key]);
});

test('later checklists are listed, and so are those that wait for a list', () => {
  const { draft, review } = formDraft();
  draft.set(review, toy, { stage: 'plan' });
  expect(listChecklists(evaluate(draft.project, scheme))).toMatchObject([
    { checklist: plans, total: 0, isLater: false, isWaiting: true },
    { checklist: walk, total: 9, isLater: true },
  ]);
});

describe('on a visit', () => {
  function onSite(count = 3) {
    const made = formDraft(count);
    const { draft } = made;
    const visited = startVisit(draft, STAMP, '2026-01-01');
    const edit = (...changes) => draft.changes.push(...withVisitRecord(model, draft.project, changes, STAMP));
    const measured = (flat, watts) => edit(setCell(flat, fan.power.key, measure(watts, 'W-electric')));
    const tick = (flat, line, column?) => edit(setCell(flat, line.answerKey, { state: 'verified', column, ...STAMP }));
    const contents = () => contentsOf(model, draft.project, draft.project.things.get(visited.id));
    const told = () =>
      joinAlike(draft.project, contents().items).map(({ first, names, remarks }) =>
        [first.word, ...names, ...remarks.flatMap(({ parts }) => parts)].map(say).join(' | '),
      );
    return { ...made, visited, measured, tick, contents, told };
  }

  test('a ticked item whose value fails must be corrected, and stays so once the visit has ended', () => {
    const { draft, visited, flats, measured, tick, contents, told } = onSite();
    tick(flats[0], item.door, 'builder');
    tick(flats[0], item.fan);
    measured(flats[0], 55);
    const found = [
      'Builder verified | Flat 1',
      expect.stringMatching(/^Must correct \| Flat 1 \| Fan power: 55 W \| 55\S* W misses the limit of ≤ 40/),
    ];
    expect(told()).toEqual(found);
    endVisit(model, draft, visited, STAMP);
    measured(flats[0], 30);
    expect(told()).toEqual(found);
    expect(contents().measured).toEqual([]);
    reopenVisit(draft, visited, STAMP);
    expect(told()[1]).toMatch(/^Rater verified .* 30 W/);
  });

  test('a value that is only entered is part of the visit', () => {
    const { flats, measured, told } = onSite();
    measured(flats[2], 41);
    expect(told()).toEqual([expect.stringMatching(/^Must correct \| Flat 3/)]);
  });

  test('many dwellings make one line with the range of their values', () => {
    const { flats, measured, tick, told } = onSite(12);
    for (const [index, flat] of flats.entries()) {
      measured(flat, 19 - index);
      tick(flat, item.fan);
    }
    expect(told()).toEqual(['Rater verified | Flat 1 to Flat 12 (12) | Fan power: 8 W to 19 W']);
  });
});
