import { describe, expect, test } from 'vitest';
import { addSubmission } from '../../../../core/review/energy-models/build.ts';
import { linkChanges } from '../../../../core/review/energy-models/changes/asked.ts';
import { compareModels } from '../../../../core/review/energy-models/changes/compare.ts';
import { reviewChanges } from '../../../../core/review/energy-models/changes/review.ts';
import { raiseHit } from '../../../../core/review/energy-models/hits/findings.ts';
import { emptyModel } from '../../../../core/review/energy-models/model/index.ts';
import { currentSubmission } from '../../../../core/review/energy-models/read.ts';
import { verbatim } from '../../../../core/base/texts.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { addRemark } from '../../../../core/review/findings/write.ts';
import { MOMENT, newProject, raise, words } from '../../../fixtures/findings.ts';
import { wufiModel } from '../../../support/wufi-file.ts';

const say = (param) => (param === undefined ? '' : words.text(param).replace(/\s/g, ' '));
const keysChanged = (after, before = {}) =>
  compareModels(wufiModel(before), wufiModel(after)).items.flatMap(({ changes }) => changes.map(({ key }) => key));

describe('what changed', () => {
  test.each([
    ['nothing', {}, []],
    ['a figure', { g_Value: 0.51 }, ['windowTypes/1/gValue']],
    ['a figure, by a hair', { g_Value: 0.50001 }, ['windowTypes/1/gValue']],
    ['a blank', { 'Component[Roof]/Absorption': null }, ['components/2/absorptance']],
    ['an input that we do not read', { 'Zone/Unheard': 3 }, ['otherInputs/zones/1/Unheard']],
    ['a window’s type number', { 'WindowType/IdentNr': 9, IdentNrWindowType: 9 }, []],
    ['the order of a list', { 'Components/Component': (all) => all.toReversed() }, []],
  ])('%s', (_, after, keys) => {
    expect(keysChanged(after)).toEqual(keys);
  });

  test('a smaller window changes its own area and its wall’s', () => {
    const lower = (all) => all.map((vertex) => (vertex.Z === '2.5' ? { ...vertex, Z: 2 } : vertex));
    const { items } = compareModels(wufiModel(), wufiModel({ 'Vertices/Vertix': lower }));
    expect(
      items.flatMap(({ name, changes }) => changes.map(({ label, from, to }) => [name, label, from, to].map(say))),
    ).toEqual([
      ['Walls', 'Net area', '201.00 m²', '202.00 m²'],
      ['North window', 'Net area', '3.00 m²', '2.00 m²'],
      ['North window', 'Shape or position', 'as drawn', 'redrawn'],
    ]);
  });

  test('a bridge that is taken out is told as removed, and as added the other way round', () => {
    const [whole, without] = [wufiModel(), wufiModel({ 'ThermalBridges/ThermalBridge': [] })];
    expect(compareModels(whole, without).items).toMatchObject([{ name: 'Eaves', fate: 'removed' }]);
    expect(compareModels(without, whole).items).toMatchObject([{ name: 'Eaves', fate: 'added' }]);
  });

  test('an item that takes over another’s number is not mistaken for it', () => {
    const renumber = ([walls, , ...others]) => [{ ...walls, IdentNr: 2 }, ...others];
    const { items } = compareModels(wufiModel(), wufiModel({ 'Components/Component': renumber }));
    expect(items.filter(({ group }) => group === 'components')).toMatchObject([{ name: 'Roof', fate: 'removed' }]);
  });

  test('a swap between two assemblies of one name shows', () => {
    const made = (assemblyId) => {
      const model = wufiModel();
      const [[own], [walls, ...others]] = [model.assemblies, model.components];
      const assemblies = [...model.assemblies, { ...own, id: 'a' }, { ...own, id: 'b' }];
      return { ...model, assemblies, components: [{ ...walls, assemblyId }, ...others] };
    };
    const [{ changes }] = compareModels(made('a'), made('b')).items;
    expect(changes.map(({ key }) => key)).toEqual(['components/1/assemblyId']);
    expect(say(changes[0].from)).not.toBe(say(changes[0].to));
  });

  test('two figures never print alike', () => {
    const [{ from, to }] = compareModels(wufiModel(), wufiModel({ g_Value: 0.50001 })).items[0].changes;
    expect(say(from)).not.toBe(say(to));
  });

  test.each([
    [0.5004, 1, false],
    [0.5006, 0, true],
  ])('saved in other units, 0.5 against %s', (value, roundedCount, isListed) => {
    const comparison = compareModels(wufiModel(), wufiModel({ UnitSystem: 2, g_Value: value }));
    expect(comparison.roundedCount).toBe(roundedCount);
    expect(comparison.items.some(({ group }) => group === 'windowTypes')).toBe(isListed);
  });
});

describe('which changes were asked for', () => {
  const on = (day: number) => ({ ...MOMENT, at: `2026-03-0${day}T12:00:00.000Z` });
  const text = verbatim('The glass');
  const hit = { id: 'glass', grade: 'Q', title: text, value: text, expected: text, clause: text } as const;
  const ask = (draft, day, inputs = ['windowTypes/1/gValue']) => raiseHit(draft, { ...hit, inputs }, on(day), say);
  const review = ({ project }) => reviewChanges(project, currentSubmission(project));
  const unasked = (draft) => review(draft).hit?.inputs ?? [];

  function resubmitted(model = wufiModel({ g_Value: 0.45, 'Zone/FloorArea': 150 })) {
    const draft = newProject();
    addSubmission(draft, wufiModel(), { fileName: 'first.xml', ...on(1) });
    expect(review(draft)).toBeUndefined();
    addSubmission(draft, model, { fileName: 'second.xml', ...on(5) });
    return draft;
  }
  const [AREA, GLASS] = ['zones/1/floorAreaM2', 'windowTypes/1/gValue'];

  test.each([
    ['a finding about the input', 2, [GLASS], [AREA]],
    ['a finding about its item', 2, ['windowTypes/1'], [AREA]],
    ['a finding about an input whose key starts alike', 2, ['windowTypes/1/g'], [AREA, GLASS]],
    ['a finding raised after the model came', 6, [GLASS], [AREA, GLASS]],
  ])('%s', (_, day, inputs, expected) => {
    const draft = resubmitted();
    ask(draft, day, inputs);
    expect(unasked(draft)).toEqual(expected);
  });

  test.each([
    ['before', 4, [AREA, GLASS]],
    ['after', 6, [AREA]],
  ])('a finding closed %s the model came', (_, day, expected) => {
    const draft = resubmitted();
    addRemark(draft, ask(draft, 2), { text: '', sets: 'closed' }, on(day));
    expect(unasked(draft)).toEqual(expected);
  });

  test('a finding still fits an item that was numbered anew', () => {
    const draft = resubmitted(wufiModel({ 'WindowType/IdentNr': 9, IdentNrWindowType: 9, g_Value: 0.45 }));
    ask(draft, 2);
    expect(review(draft).remarks.map(say)).toEqual(['1 change. None was made unasked.']);
  });

  test('the reviewer puts changes down to a finding of their own, and takes that back', () => {
    const draft = resubmitted();
    const [own, { thing }] = [raise(draft, 'Measure the floor again'), currentSubmission(draft.project)];
    linkChanges(draft, thing, [AREA, GLASS], own.id);
    expect(unasked(draft)).toEqual([]);
    linkChanges(draft, thing, [GLASS], undefined);
    expect(unasked(draft)).toEqual([GLASS]);
    draft.changes.push(removeThing(own));
    expect(unasked(draft)).toEqual([AREA, GLASS]);
  });

  test('asking about unasked changes does not make them asked for', () => {
    const draft = resubmitted();
    raiseHit(draft, review(draft).hit, on(6), say);
    expect(unasked(draft)).toEqual([AREA, GLASS]);
  });

  test('files of two programs are not compared', () => {
    const { problem, remarks } = review(resubmitted(emptyModel({ kind: 'hpxml', caseId: '1' })));
    expect([say(problem), remarks]).toEqual([expect.stringContaining('different programs'), []]);
  });
});
