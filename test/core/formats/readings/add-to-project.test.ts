import { expect, test } from 'vitest';
import { importAsNewTest, importIntoTest, whyNotInto } from '../../../../core/formats/readings/add-to-project.ts';
import { point, series, test as fields, testPoints, testSeries } from '../../../../core/review/airtightness/fields.ts';
import { addTest } from '../../../../core/review/airtightness/new-test.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { readField } from '../../../../core/review/fields.ts';
import { emptyProject, listOf } from '../../../../core/review/project.ts';
import { hot2000, PLAIN } from '../../../fixtures/readings.ts';
import { read } from './read.ts';

const newDraft = () => new Draft(emptyProject('p'), () => crypto.randomUUID(), { by: '', at: '2026-03-01T00:00:00Z' });
const seriesOf = (draft, { id }) => listOf(draft.project, testSeries.kind, id);
const pointsOf = (draft, { id }) => listOf(draft.project, testPoints.kind, id);
const [byFlow, byFan] = [(await read(PLAIN)).test, (await read(hot2000())).test];

test('a new test keeps the digits, has only the file’s series, and assumes no temperature', () => {
  const draft = newDraft();
  const [one, ...others] = seriesOf(draft, importAsNewTest(draft, byFlow, 'Flat 1'));
  expect([readField(one, series.direction), readField(one, series.indoorC), others]).toEqual([
    'depressurisation',
    undefined,
    [],
  ]);
  expect(pointsOf(draft, one)[0].values[point.buildingPa.key]).toEqual({ decimal: '-50.0', unit: 'Pa' });
});

test('an open test has its empty series filled, keeps its volume, and takes no readings of another kind', () => {
  const draft = newDraft();
  const { id } = addTest(draft, { volume: 300 });
  const open = () => draft.project.things.get(id);
  expect(whyNotInto(draft.project, open(), byFan)).toBeUndefined();
  importIntoTest(draft, byFan, open());
  importIntoTest(draft, byFan, open());
  expect(seriesOf(draft, open()).map((one) => pointsOf(draft, one).length)).toEqual([4, 0, 4]);
  expect([fields.volume, fields.readings, fields.reportedN50].map((one) => readField(open(), one))).toEqual([
    300,
    'fan-pressure',
    2.65,
  ]);
  expect(whyNotInto(draft.project, open(), byFlow)).toBeDefined();
  expect(whyNotInto(draft.project, open(), { ...byFan, fan: 'retrotec-5000' })).toBeDefined();
});
