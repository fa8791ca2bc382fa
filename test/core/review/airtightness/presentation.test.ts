import { expect, test } from 'vitest';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import * as fields from '../../../../core/review/airtightness/fields.ts';
import {
  describeCheck,
  seriesFigures,
  testFigures,
  type Figure,
} from '../../../../core/review/airtightness/figures.ts';
import { checkChanges } from '../../../../core/review/check-changes.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { createModel } from '../../../../core/review/model.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import { FIELD_TESTS } from '../../../fixtures/airtightness.ts';
import { enterTest, itemAt, translatorIn } from '../../../fixtures/airtightness-project.ts';

const H1 = analyseTest({ method: 'iso-9972', ...FIELD_TESTS.H1 });
const linesOf = (figures: Figure[], translator = translatorIn('si')) =>
  figures.map(({ label, value }) => `${translator.text(label)}: ${translator.text(value)}`.replaceAll('\u00a0', ' '));

test('the forms hold every field of a test once', () => {
  const keys = fields.TEST_FORMS.flatMap((form) => form.fields.map(({ key }) => key));
  expect(keys.toSorted()).toEqual(
    Object.values(fields.test)
      .map(({ key }) => key)
      .toSorted(),
  );
});

test('a typed test can be stored', () => {
  const model = createModel(
    [],
    [{ lists: [fields.airtightnessTests, fields.testSeries, fields.testPoints], texts: [] }],
  );
  const { draft } = enterTest(FIELD_TESTS.H1.series);
  expect(checkChanges(model, emptyProject('project'), draft.changes)).toEqual(draft.project);
});

test.each([
  [
    { method: 'iso-9972' },
    'fit flow wind positiveBeforePa baselineAfterPa',
    'fan fanPa ring factorApplied voidVolume baseline1Pa fanModel',
  ],
  [
    { method: 'resnet-380', readings: 'fan-pressure' },
    'fan fanPa ring roomPressure1',
    'flows height largeBuilding wind barometricPressure humidity baselineAfterPa flow',
  ],
  [
    { method: 'hot2000', fanModel: 'Door 3' },
    'fanModel',
    'fit fan height largeBuilding wind barometricPressure humidity fanPa ring',
  ],
  [{ method: 'resnet-380-single' }, 'factorApplied', 'fit baselineSpreadPa'],
  [{ method: 'resnet-chapter-8' }, 'baselineBeforePa baselineSpreadPa baseline5Pa', 'factorApplied'],
  [{ method: 'jis-a-2201' }, 'voidVolume reportedC wind', 'barometricPressure'],
] as const)('%j shows %s and hides %s', (entries, shown, hidden) => {
  const { draft, down } = enterTest([], entries);
  const facts = new Facts(draft.project, undefined, draft.project.things.get(down.id));
  const all = { ...fields.test, ...fields.series, ...fields.point };
  expect(
    `${shown} ${hidden}`
      .split(' ')
      .filter((name) => facts.shows(all[name]))
      .join(' '),
  ).toBe(shown);
});

test('a test’s figures leave out those whose area is not entered', () => {
  expect(linesOf(testFigures(H1))).toEqual([
    'Leakage at 50 Pa, q50: 603.6 m³/h',
    'Air change rate at 50 Pa, n50: 0.619 h⁻¹',
    'Leakage area at 10 Pa: 124.3 cm²',
  ]);
  expect(linesOf(testFigures(H1), translatorIn('us'))).toContain('Leakage at 50 Pa, q50: 355.3 cfm');
});

test('a series’ figures have intervals only for the unweighted fit', () => {
  const weighted = analyseTest({ method: 'iso-9972', fit: 'flow-squared', ...FIELD_TESTS.H1 });
  expect(linesOf(seriesFigures(itemAt(H1.series, 0)))).toContain(
    'Leakage at 50 Pa, q50: 603.6 m³/h (95 %: 587.2 m³/h to 620.5 m³/h)',
  );
  expect(linesOf(seriesFigures(itemAt(weighted.series, 0))).join()).not.toContain('95 %');
});

test('an r² just short of the limit never reads as the limit', () => {
  expect(linesOf(seriesFigures({ ...itemAt(H1.series, 0), r2: 0.97997 }))).toContain('Quality of fit r²: 0.97997');
});

test('a check is described with its series', () => {
  const words = Object.values(describeCheck(itemAt(H1.checks, 4))).map((message) => translatorIn('si').text(message));
  expect(words).toEqual(['Depressurisation, Highest induced pressure', 'Not met', 'Required', 'Second-hand source']);
});
