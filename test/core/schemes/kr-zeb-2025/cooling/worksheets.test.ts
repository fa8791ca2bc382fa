import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { model } from '../../../../../core/product.ts';
import { checkChanges } from '../../../../../core/review/check-changes.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { emptyProject } from '../../../../../core/review/project.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { addVentilationUnit } from '../../../../../core/schemes/kr-zeb-2025/air/build.ts';
import * as air from '../../../../../core/schemes/kr-zeb-2025/air/fields.ts';
import { needAirHandlers } from '../../../../../core/schemes/kr-zeb-2025/air/read.ts';
import { airSheet } from '../../../../../core/schemes/kr-zeb-2025/air/topic.ts';
import { zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { addChiller, addRoomUnits } from '../../../../../core/schemes/kr-zeb-2025/cooling/build.ts';
import * as cooling from '../../../../../core/schemes/kr-zeb-2025/cooling/fields.ts';
import { needCoolingSystems } from '../../../../../core/schemes/kr-zeb-2025/cooling/read.ts';
import { coolingSheet } from '../../../../../core/schemes/kr-zeb-2025/cooling/topic.ts';
import { chooseDemonstrationClimate } from '../../../../../core/schemes/kr-zeb-2025/data/build.ts';
import { SCHEME_ID } from '../../../../../core/schemes/kr-zeb-2025/edition.ts';
import { fanning, services } from '../../../../../core/schemes/kr-zeb-2025/need/fields.ts';
import { draftOf, si } from '../../support.ts';

function begin() {
  const draft = draftOf();
  draft.addReview(SCHEME_ID);
  chooseDemonstrationClimate(draft);
  return draft;
}

function typedChiller() {
  const draft = begin();
  const thing = addChiller(draft, [], 32);
  draft.set(thing, cooling.system, { isTyped: true });
  draft.set(thing, cooling.typed, { circuit: 'coils', hoursPerDay: 11, indoor: 24 });
  for (let month = 12; month >= 1; month--)
    draft.add(cooling.months, { month: String(month), need: month === 7 ? 3000 : 0 }, thing);
  return { draft, thing };
}

function typedHandler() {
  const draft = begin();
  const thing = addVentilationUnit(draft, [], 1000);
  draft.set(thing, air.handler, { isTyped: true });
  draft.set(thing, air.typed, {
    outdoorFlow: 1000,
    extractFlow: 1000,
    hoursPerDay: 10,
    recoveryHeating: 75,
    recoveryCooling: 60,
  });
  for (let month = 1; month <= 12; month++)
    draft.add(
      air.months,
      { month: String(month), days: 20, coolingNeed: 500, frostHours: 10, frostDegreeHours: 30, dehumidification: 5 },
      thing,
    );
  return { draft, thing };
}

const factsOf = ({ project }, thing?) => new Facts(project, SCHEME_ID, thing && project.things.get(thing.id));
const gapsOf = (missing) => [...missing.values()].map(({ label }) => si.text(label));
const rowOf = ({ months }, label) => months.find((row) => si.text(row.label) === label);

test('a chiller works on a typed need, whatever the order of its months', () => {
  const { draft, thing } = typedChiller();
  const [losses, generator] = coolingSheet.workings(factsOf(draft, thing));
  expect([...losses.missing, ...generator.missing]).toEqual([]);
  expect(rowOf(losses, 'Generator output').values[6]).toBeCloseTo(3000 * (1 + 0.1 + 0.13 * (7 / 8) + 0.05), 6);
  expect(rowOf(generator, 'Delivered: Electricity')).toEqual(rowOf(losses, 'Delivered: Electricity'));
});

test('a month that stands twice is a gap', () => {
  const { draft, thing } = typedChiller();
  draft.add(cooling.months, { month: '7', need: 1 }, thing);
  const [losses] = coolingSheet.workings(factsOf(draft, thing));
  expect([gapsOf(losses.missing), losses.months]).toEqual([['Monthly cooling need: only one row for July'], []]);
});

test('a row without a month is a gap, and a blank column is a single one', () => {
  const { draft, thing } = typedChiller();
  const gaps = () => gapsOf(coolingSheet.workings(factsOf(draft, thing))[0].missing);
  for (const row of factsOf(draft, thing).list(cooling.months)) draft.set(row, cooling.month, { need: null });
  expect(gaps()).toEqual(['Monthly cooling need, Cooling need']);
  draft.add(cooling.months, { need: 1 }, thing);
  expect(gaps()).toContain('Monthly cooling need, Month');
});

test('the air’s chapter does without the fans', () => {
  const { draft, thing } = typedHandler();
  expect(rowOf(airSheet.workings(factsOf(draft, thing))[1], 'Fans').values[0]).toBeCloseTo(
    200 * 0.55 * 1.02 * 1.01 * 0.95 ** 2,
    6,
  );
  draft.set(thing, air.fans.extract, { power: null });
  const [treated, fans] = airSheet.workings(factsOf(draft, thing));
  expect([gapsOf(treated.missing), gapsOf(fans.missing)]).toEqual([[], ['Extract fan, power']]);
  expect(rowOf(treated, 'Heating: supply without coils').values).toHaveLength(12);
});

test('a zone that is cooled or has fans has to name its plant', () => {
  const draft = begin();
  const zone = draft.add(zones, { name: 'Office' });
  draft.set(zone, services, { isCooled: true });
  draft.set(zone, fanning, { fans: 'supply-extract' });
  const trace = Trace.quiet(factsOf(draft));
  expect([needCoolingSystems(trace), needAirHandlers(trace)]).toEqual([undefined, undefined]);
  expect(gapsOf(trace.record.missing)).toEqual(['Office, Cooling system', 'Office, Air handler']);
  addRoomUnits(draft, [zone], 20);
  addVentilationUnit(draft, [zone], 500);
  const filled = Trace.quiet(factsOf(draft));
  expect([needCoolingSystems(filled), needAirHandlers(filled)]).toMatchObject([
    [{ zoneIds: [zone.id] }],
    [{ zoneIds: [zone.id] }],
  ]);
});

describe.each([
  ['a cooling system', coolingSheet, typedChiller],
  ['an air handler', airSheet, typedHandler],
])('%s', (_name, sheet, build) => {
  test('can be stored', () => {
    const { draft } = build();
    expect(checkChanges(model, emptyProject('project'), draft.changes)).toEqual(draft.project);
  });

  test('whatever is entered, it gives finite figures or names gaps that can be filled', () => {
    const fields = sheet.parts
      .flatMap((part) => part.fields)
      .filter(({ on, type, key }) => on === sheet.per.kind && type !== 'text' && !key.endsWith('isTyped'));
    const entryOf = (field) => {
      const figures = [0.5, 1, 14, 20, 300].filter(
        (one) => one >= (field.min ?? 0) && one <= field.max && (!field.integer || one >= 1),
      );
      const values = fc.constantFrom(...(field.type === 'number' ? figures : (field.options ?? [true, false])));
      return fc.option(values, { freq: 25 });
    };
    let computed = 0;
    const property = fc.property(fc.tuple(...fields.map(entryOf)), (entries) => {
      const { draft, thing } = build();
      for (const [index, field] of fields.entries()) draft.set(thing, { field }, { field: entries[index] });
      const facts = factsOf(draft, thing);
      for (const { figures, months, missing, notes } of sheet.workings(facts)) {
        const words = [
          ...figures.flatMap(({ label, value }) => [label, value]),
          ...months.map(({ label }) => label),
          ...notes.map(({ text }) => text),
        ];
        expect([...words.map((one) => si.text(one)), ...months.flatMap(({ values }) => values)].join()).not.toMatch(
          /NaN|Infinity|undefined|[{}]/,
        );
        expect(months.length + missing.length + notes.length).toBeGreaterThan(0);
        const asked = fields.filter(({ key }) => missing.some(({ target }) => target.key === key));
        expect(asked.filter((field) => !facts.shows(field))).toEqual([]);
        if (months.length > 0) computed += 1;
      }
    });
    fc.assert(property, { seed: 2025, numRuns: 150 });
    expect(computed).toBeGreaterThan(30);
  });
});
