import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../../../core/review/changes.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { phius2021 } from '../../../../core/schemes/phius-2021/index.ts';
import { apartmentsSample } from '../../../../core/schemes/phius-2021/samples/apartments.ts';
import { draftOf, us } from '../support.ts';
import { evaluated, house, resultOf, warnings } from './support.ts';

describe('the real project', () => {
  const draft = draftOf(apartmentsSample);

  test.each([
    ['heating-demand', '2.25'],
    ['cooling-demand', '6.34'],
    ['heating-load', '3.35'],
    ['cooling-load', '2.99'],
    ['source-energy-per-person', '3,969'],
  ])('%s passes at the published %s', (id, published) => {
    const { outcome, comparison } = resultOf(draft, id);
    expect([outcome, us.show(comparison.value).number]).toEqual(['pass', published]);
  });

  test('its source energy is the printed one within 0.01 %', () => {
    const result = resultOf(draft, 'net-source-energy');
    expect(Math.abs(result.figure.value / 452500.97 - 1)).toBeLessThan(1e-4);
    expect(warnings(result)).toEqual([]);
  });

  test('is not certifiable, and says what it lacks', () => {
    const { standing, blockers } = evaluated(draft);
    expect(standing).toBe('open');
    expect(blockers.map(({ text }) => us.text(text))).toEqual(
      expect.arrayContaining([
        'Address',
        'Dwellings, Bedrooms (51 of 51 missing)',
        'Central gas water heaters, Venting',
        'iCFA in the calculator',
      ]),
    );
  });
});

describe('the made-up house', () => {
  const { project, changes } = house();

  test('is certifiable without a warning', () => {
    const { blockers, results, award } = evaluated(house());
    expect(blockers).toEqual([]);
    expect(results.flatMap(warnings)).toEqual([]);
    expect(us.text(award)).toBe('Phius CORE 2021');
  });

  test('gets a letter at the design stage', () => {
    const { issues, certifiable } = evaluated(house({ stage: 'design' }));
    expect([issues, certifiable]).toEqual(['letter', true]);
  });

  test.each(['registration', 'construction'])('gets nothing at the %s stage', (stage) => {
    expect(evaluated(house({ stage })).blockers.map(({ kind }) => kind)).toEqual(['stage']);
  });

  const isSpare = (cell) => evaluate(applyChanges(project, [{ ...cell, to: null }]), phius2021).certifiable;

  test('can do without no answer to a binding item', () => {
    const sections = phius2021.checklists.flatMap((checklist) => checklist.sections);
    const binding = new Set(
      sections.flatMap(({ items }) => items.flatMap((item) => (item.advice ? [] : item.answerKey))),
    );
    const answers = changes.filter(({ key }) => binding.has(key));
    expect(answers.length).toBeGreaterThan(100);
    expect(answers.filter(isSpare).map(({ key }) => key)).toEqual([]);
  });

  test('can do without these cells on scope, energy and airtightness, and without no other', () => {
    const cells = changes.filter(({ key }) => /^(common|phius|phius-scopes|airtightness|instruments?)\.\w+$/.test(key));
    const spare = cells.filter(isSpare);
    expect(cells.length).toBeGreaterThan(90);
    expect(spare.map(({ kind, key }) => `${kind} ${key.split('.')[1]}`).sort()).toEqual(
      [
        ...['reference', 'client', 'netVolume'].map((name) => `building ${name}`),
        ...['modelOccupants', 'modelSourceEnergy'].map((name) => `review ${name}`),
        ...['dwelling name', 'dwelling icfa', 'phius-renewable name'],
        ...['name', 'kind', 'serial', 'calibratedOn', 'validUntil'].flatMap((name) =>
          Array(2).fill(`instrument ${name}`),
        ),
        ...[
          ...['name', 'tester', 'preparation', 'volume', 'volumeBasis', 'envelopeArea', 'envelopeBasis'],
          ...['fan1', 'gauge1'],
          'temporarySeals',
        ].map((name) => `airtightness-test ${name}`),
      ].sort(),
    );
  });
});
