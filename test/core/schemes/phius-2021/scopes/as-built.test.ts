import { describe, expect, test } from 'vitest';
import { removeThing } from '../../../../../core/review/changes.ts';
import {
  asBuiltPart,
  ventilator,
  ventilators,
} from '../../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import { choices, ventilators as rated } from '../../../../../core/schemes/phius-2021/prescriptive/fields.ts';
import { parts } from '../../../../../core/schemes/phius-2021/scopes/part-fields.ts';
import { us } from '../../support.ts';
import { reviewOf } from '../envelope/support.ts';
import { edit, rowsOf } from '../field-tests/support.ts';
import { resultOf } from '../support.ts';
import { campus, mixed, ventilated } from './support.ts';

const RULES = ['model-airflow', 'model-fan-power', 'model-leak'];
const outcomes = (draft) => RULES.map((id) => resultOf(draft, id).outcome);
const lacks = (draft, id) => resultOf(draft, id).missing.map(({ label }) => us.text(label));

describe.each([
  ['mixed use', mixed, 'Shop'],
  ['a campus', campus, 'East'],
])('each model of %s carries its own ventilators', (_name, build, second) => {
  test.each([
    [{}, ['pass', 'pass', 'not-applicable']],
    [{ modelAirflow: 309 }, ['needs-decision', 'pass', 'not-applicable']],
    [{ modelFanPower: 0.79 }, ['pass', 'needs-decision', 'not-applicable']],
    [{ modelAirflow: null }, ['incomplete', 'pass', 'not-applicable']],
  ])('%j, which the other model cannot make up for: %j', (entries, expected) => {
    const { draft, things } = ventilated(build());
    draft.set(things[0], asBuiltPart, { modelAirflow: 2000, modelFanPower: 2 });
    draft.set(things[1], asBuiltPart, entries);
    expect(outcomes(draft)).toEqual(expected);
  });

  test('an imbalance is a leak in that model alone', () => {
    const { draft, things } = ventilated(build());
    edit(draft, ventilators, { exhaust: 250 }, 'ERV-2');
    expect(lacks(draft, 'model-leak')).toEqual([`${second}, Continuous leak`]);
    draft.set(things[1], asBuiltPart, { modelLeak: 60 });
    expect(resultOf(draft, 'model-leak').outcome).toBe('pass');
  });

  test('a ventilator has to be in a model, and a model has to have one', () => {
    const { draft } = ventilated(build());
    const added = rowsOf(draft, ventilators).at(-1);
    draft.set(added, ventilator, { part: null });
    expect(lacks(draft, 'model-airflow')).toEqual(['ERV-2, Part']);
    const gone = draft.add(parts, { kind: 'non-residential' });
    draft.set(added, ventilator, { part: gone.id });
    draft.changes.push(removeThing(gone));
    expect(lacks(draft, 'model-airflow')).toEqual(['ERV-2, whose part was removed']);
    draft.changes.push(removeThing(added));
    expect(lacks(draft, 'model-airflow')).toEqual([`A ventilator for ${second}`]);
  });
});

test.each([
  [540, 'pass'],
  [539, 'fail'],
])('V1: %d cfm for flats that need 540, whatever the shop gets: %s', (flow, outcome) => {
  const draft = edit(ventilated(mixed()).draft, ventilators, { designSupply: flow, designExhaust: flow }, 'ERV-1');
  expect(resultOf(draft, 'ventilation-rate').outcome).toBe(outcome);
});

test.each([
  ['residential', 'needs-decision'],
  ['mixed-use', 'pass'],
])('a %s campus with an office: %s', (use, outcome) => {
  const { draft } = campus({ use }, undefined, { kind: 'office-or-retail' });
  expect(resultOf(draft, 'campus').outcome).toBe(outcome);
});

test.each([
  ['each', 83, 'pass'],
  ['each', 83.1, 'needs-decision'],
  ['total', 70, 'pass'],
  ['total', 70.1, 'needs-decision'],
  ['each', null, 'incomplete'],
])('on the prescriptive path by %s, %s W measured at 100 cfm: %s', (equipmentRoute, power, outcome) => {
  const review = reviewOf('phius-cottage')
    .set(choices, { equipmentRoute })
    .rows(rated, { fanPower: 0.6, airflow: 75 }, { fanPower: 1, airflow: 25 });
  edit(review.draft, ventilators, { supply: 100, exhaust: 100, power });
  expect(review.outcome('prescriptive-measured-fan-power')).toBe(outcome);
});
