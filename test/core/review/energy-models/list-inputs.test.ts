import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import {
  CATALOGUE,
  emptyModel,
  energyModel,
  inputKey,
  listInputs,
  memberAt,
  optionLabel,
} from '../../../../core/review/energy-models/model/index.ts';
import { readWufi } from '../../../../core/formats/models/wufi/index.ts';
import { readXml } from '../../../../core/formats/xml.ts';
import { wufiModel, wufiXml } from '../../../support/wufi-file.ts';

const words = createTranslator(CORE_TEXTS);
const say = (value) => (value?.id ? words.text(value) : value);
const everyMember = (members) => members.flatMap((member) => [member, ...everyMember(member.members ?? [])]);

test('the catalogue has every part of the model but those that are no labelled input', () => {
  const listed = CATALOGUE.map(({ name }) => name);
  const others = Object.keys(energyModel.shape).filter((name) => !listed.includes(name));
  expect(others).toEqual(['format', 'polygons', 'results', 'otherInputs', 'warnings']);
  expect(memberAt('windowTypes', 'left', 'psiInstall')).toMatchObject({ kind: 'figure', unit: 'W/mK' });
});

test('every option has a label, and no two of a set read alike', () => {
  for (const { set, options } of everyMember(CATALOGUE).filter(({ kind }) => kind === 'choice')) {
    expect(new Set(options.map((option) => say(optionLabel(set, option)))).size).toBe(options.length);
  }
});

test('no two members of one part read alike', () => {
  for (const { members } of everyMember(CATALOGUE).filter((member) => member.members)) {
    expect([...new Set(members.map(({ label }) => say(label)))]).toHaveLength(members.length);
  }
});

test.each([
  ['windowTypes/1/uGlass', 'Triple glazed', 'U-value of the glass', { value: 0.6, unit: 'W/m2K' }],
  ['windowTypes/1/top/psiInstall', 'Triple glazed', 'Top, Installation ψ', { value: 0.055, unit: 'W/mK' }],
  ['climate/airC/7', undefined, 'Air temperature, July', { value: 23, unit: 'celsius' }],
  ['building/category', undefined, 'Category', 'Residential'],
  ['building/isNonCombustible', undefined, 'Non-combustible construction', 'No'],
  ['components/1/assemblyId', 'Walls', 'Assembly', 'Timber wall'],
  ['assemblies/3/layers', 'Insulated slab', 'Layers, from outside', 'EPS | Concrete'],
  ['assemblies/3/layers/EPS/thicknessM', 'Insulated slab, EPS', 'Thickness', { value: 0.2, unit: 'm' }],
  ['appliances/cooking/energyKwh', 'Cooking', 'Energy', { value: 0.2, unit: 'kWh' }],
  ['ducts/1/deviceIds', 'Outdoor air', 'Ventilation units', 'Ventilator'],
  ['otherInputs/zones/1/ClearanceHeight', 'House', 'ClearanceHeight', '2.5'],
])('%s', (key, itemName, label, value) => {
  const input = listInputs(wufiModel()).find((one) => one.key === key);
  expect({
    group: input.group,
    itemName: say(input.itemName),
    label: say(input.label),
    value: say(input.value),
  }).toMatchObject({
    group: key.split('/')[0],
    itemName,
    label,
    value,
  });
});

test('keys are unique, and stay when an item is put first or has a slash in its name', () => {
  const keysOf = (overrides) => listInputs(wufiModel(overrides)).map(({ key }) => key);
  const after = keysOf({ Room: (all) => [{ Name: 'Hall/stairs', Quantity: 1 }, ...all] });
  expect(new Set(after).size).toBe(after.length);
  expect(after.filter((key) => !key.startsWith(inputKey('rooms', 'Hall/stairs')))).toEqual(keysOf({}));
});

test('a stated result is listed under the file’s label, and a blank one is not', () => {
  const results = [
    { id: 'demand', name: 'Annual heating demand', value: 14, unit: 'kWh/m2/yr' },
    { id: 'load', unit: 'W/m2' },
  ];
  const inputs = listInputs({ ...emptyModel({ kind: 'phpp', caseId: '1' }), results });
  expect(inputs.map(({ key, label }) => [key, say(label)])).toEqual([
    ['source/kind', 'Format'],
    ['results/demand', 'Annual heating demand'],
  ]);
});

test('a change to any figure in a WUFI file shows in the inputs or the polygons', () => {
  const shown = (text) => {
    const [model] = readWufi(readXml(text), 'house.xml');
    return JSON.stringify([listInputs(model), model.polygons]);
  };
  const lines = wufiXml().split('\n');
  const before = shown(lines.join('\n'));
  const figures = lines.flatMap((line, at) => (/>-?\d+\.\d+</.test(line) ? [at] : []));
  const changed = (at) => lines.with(at, lines[at].replace(/\d(?=<)/, '$&7')).join('\n');
  expect(figures.length).toBeGreaterThan(60);
  expect(figures.filter((at) => shown(changed(at)) === before).map((at) => lines[at])).toEqual([]);
});
