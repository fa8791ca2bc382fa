import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { assembly } from '../../../../core/review/assemblies/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { assessHourly } from '../../../../core/review/hourly/assess.ts';
import * as own from '../../../../core/review/hourly/fields.ts';
import { ourOverheating } from '../../../../core/review/hourly/results/cross-check.ts';
import { listOf } from '../../../../core/review/project.ts';
import { solved } from '../../../support/solve.ts';
import { houseProject } from './support.ts';

const words = createTranslator(CORE_TEXTS, { units: 'si' });
const assess = (house) => assessHourly(house.draft.project, house.thing());
const remarks = (house) =>
  assess(house)
    .remarks.map(({ text }) => words.text(text))
    .join('\n');

test('one typed share of sun does not take the floor’s as zero', () => {
  const house = houseProject();
  const [wall, , , floor] = house.surfaces;
  house.draft.set(wall, own.surface, { sunShare: 4 });
  expect(assess(house).gaps.map(({ target }) => target)).toEqual([
    { thingId: floor.id, key: own.surface.sunShare.key },
  ]);
  house.draft.set(wall, own.surface, { sunShare: 100 });
  expect(assess(house).gaps).toEqual([]);
  house.draft.set(wall, own.surface, { sunShare: 4 });
  house.draft.set(floor, own.surface, { sunShare: 0 });
  expect(assess(house).gaps).toEqual([]);
  expect(remarks(house)).toMatch(/enters Living room, 96/);
});

test('furniture, air flows and gains that were left out are named', () => {
  const house = houseProject();
  const { draft, model } = house;
  expect(remarks(house)).toContain('No furniture is given for Bedroom,');
  draft.set(house.bedroom, own.room, { furniture: 0 });
  expect(remarks(house)).not.toContain('is given');
  const gains = listOf(draft.project, own.gains.kind, model.id);
  draft.changes.push(...[...house.flows.slice(0, 3), ...gains].map((one) => removeThing(one)));
  expect(remarks(house)).toMatch(/No air flow is given for Bedroom,.*\nNo internal gain is given/);
});

test.each([
  ['floor', 0, true],
  ['floor', 180, false],
  ['roof', 180, true],
  ['roof', 0, false],
])('a %s with a tilt of %i° is upturned: %s', (kind, tilt, isUpturned) => {
  const house = houseProject();
  house.draft.set(house.wall, assembly, { kind });
  house.draft.set(house.surfaces[1], own.surface, { tilt });
  expect(assess(house).gaps).toEqual([]);
  expect(remarks(house).includes('Roof: the tilt turns')).toBe(isUpturned);
});

test('the cross-check points to a model’s warnings', () => {
  const house = houseProject();
  const [building] = ourOverheating(25, () => true);
  const shown = () => words.text(building.value({ project: solved(house.draft.project) })[0]);
  expect(shown()).not.toContain('warnings');
  house.draft.changes.push(removeThing(listOf(house.draft.project, own.gains.kind, house.model.id)[0]));
  expect(shown()).toMatch(/%.*see the hourly model’s warnings/);
});
