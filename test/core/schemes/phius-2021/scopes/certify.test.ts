import { expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { airtightnessTests } from '../../../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { removeThing, setCell } from '../../../../../core/review/changes.ts';
import { shell } from '../../../../../core/review/dwelling-tests/fields.ts';
import { listOf } from '../../../../../core/review/project.ts';
import { answerChecklists } from '../../../../../core/review/sample-answers.ts';
import { bedrooms } from '../../../../../core/schemes/phius-2021/field-tests/bedrooms/fields.ts';
import { ducts } from '../../../../../core/schemes/phius-2021/field-tests/ducts/fields.ts';
import { draws } from '../../../../../core/schemes/phius-2021/field-tests/hot-water/fields.ts';
import { asBuilt, rooms, ventilators } from '../../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { dwellingSize, renewables } from '../../../../../core/schemes/phius-2021/lists.ts';
import { prescriptiveSamples } from '../../../../../core/schemes/phius-2021/prescriptive/sample.ts';
import { eligibility } from '../../../../../core/schemes/phius-2021/process/labels.ts';
import { energyStar } from '../../../../../core/schemes/phius-2021/programmes/programme.ts';
import { airPlus } from '../../../../../core/schemes/phius-2021/programmes/rater/air-plus.ts';
import { services } from '../../../../../core/schemes/phius-2021/programmes/rater/field/services.ts';
import { charging } from '../../../../../core/schemes/phius-2021/readiness/fields.ts';
import { blockSample } from '../../../../../core/schemes/phius-2021/samples/block.ts';
import { officeSample } from '../../../../../core/schemes/phius-2021/samples/office.ts';
import { systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { addMultipoint, addOnePoint, setDay } from '../../../../fixtures/large-building.ts';
import { us } from '../../support.ts';
import { evaluated, replaceList, REVIEW } from '../support.ts';
import { campus, mixed, sample, ventilated } from './support.ts';

function mixedBy(route) {
  const { draft } = ventilated(mixed({ route, wholeFloorArea: 32800, certifiedPart: 'All but the garage' }));
  draft.set(draft.building, eligibility, { mostlyResidential: true });
  draft.set(REVIEW, services, { deliveryTemperature: 118 });
  return draft;
}

function prescriptive(entries = {}) {
  const draft = sample({ tier: 'prescriptive', indoorPool: false, coldestMonthMean: 28, ...entries });
  prescriptiveSamples.cottage(draft, REVIEW);
  draft.changes.push(...listOf(draft.project, airtightnessTests.kind).map(removeThing));
  addMultipoint(draft, 260, {}, { purpose: 'interim', date: '2025-06-02' });
  addMultipoint(draft, 200);
  return draft;
}

const zero = (entries = {}) =>
  replaceList(sample({ tier: 'zero', ...entries }), renewables, [{ kind: 'on-site', production: 9420 }]);

/** The house, with a second dwelling like the first in the same envelope. */
function pair(housing, programme = {}) {
  const draft = sample({ housing, calculatorUnits: 2, calculatorBedrooms: 6, modelOccupants: 8 });
  const second = draft.add(dwellings, { name: 'Next door', bedrooms: 3 });
  for (const list of [ventilators, rooms, bedrooms, draws]) {
    for (const row of listOf(draft.project, list.kind)) {
      const copy = draft.add(list, { dwelling: second.id });
      const cells = Object.values(list.fields).filter((one) => one !== list.fields.dwelling && one.key in row.values);
      draft.changes.push(...cells.map(({ key }) => setCell(copy, key, row.values[key])));
    }
  }
  const built = setDay(draft, '2025-10-15');
  for (const home of listOf(draft.project, dwellings.kind)) {
    draft.set(home, { ...dwellingSize, ...shell }, { icfa: 1020, shellArea: measure(3200, 'ft2') });
    addOnePoint(draft, built, home, 400);
  }
  draft.set(
    REVIEW,
    { ...asBuilt, ...energyStar, ...airPlus },
    { modelAirflow: 202, coverage: 'building', ...programme },
  );
  draft.set(draft.building, { ...charging, ...systems }, { evReady: 2, centralHotWater: false, centralExhaust: false });
  return draft;
}

function multifamilyTownhomes(toOutside: number | null = 30) {
  const draft = sample({ housing: 'townhome' }, blockSample);
  draft.set(REVIEW, energyStar, { townhomeProgramme: 'multifamily' });
  draft.set(draft.building, charging, { evReady: 12, evCircuit: 9.6 });
  for (const row of listOf(draft.project, ducts.kind)) draft.set(row, ducts.fields, { toOutside });
  return draft;
}

const PLANT = { chpMode: 'heat-led-fuel', chpFuel: 'gas', electricalEfficiency: 25, thermalEfficiency: 50 };
const DORMITORY = { housing: 'dormitory', stayDays: 200, dormitoryBeds: 30, calculatorBeds: 30 };

test.each([
  ['ZERO', zero, 'Phius ZERO 2021'],
  ['CORE Prescriptive', prescriptive, 'Prescriptive'],
  ['a CORE retrofit', () => sample({ retrofit: true }), 'CORE REVIVE'],
  ['a ZERO retrofit', () => zero({ retrofit: true }), 'ZERO REVIVE'],
  ['a prescriptive retrofit', () => prescriptive({ retrofit: true }), 'REVIVE'],
  ['a house off the grid', () => sample({ offGrid: 'both' }), 'CORE'],
  ['a duplex', () => pair('duplex'), 'CORE'],
  ['townhomes on the single-family programme', () => pair('townhome', { townhomeProgramme: 'single-family' }), 'CORE'],
  ['townhomes on the multifamily programme', multifamilyTownhomes, 'CORE'],
  ['a dormitory', () => sample(DORMITORY, blockSample), 'CORE'],
  [
    'co-generation',
    () => sample({ ...PLANT, cogeneration: true, coveredHeat: 90, heat: 15000, gas: 0 }, blockSample),
    'CORE',
  ],
  [
    'an office under CORE',
    () => replaceList(sample({ tier: 'core', electricity: 30000 }, officeSample), renewables, []),
    'CORE',
  ],
  ['a whole mixed-use building, combined', () => mixedBy('whole-combined'), 'CORE'],
  ['a whole mixed-use building, separately', () => mixedBy('whole-separate'), 'CORE'],
  ['a part of one, combined', () => mixedBy('partial-combined'), 'part of the building'],
  ['a part of one, separately', () => mixedBy('partial-separate'), 'part of the building'],
  ['a campus', () => ventilated(campus()).draft, 'campus'],
])('%s can reach its certificate', (_name, build, award) => {
  const draft = build();
  const answered = draft.changes.filter(({ key }) => key.startsWith('answer:'));
  answerChecklists(draft, REVIEW, phius2021.checklists);
  draft.changes.push(...answered);
  const evaluation = evaluated(draft);
  expect(evaluation.blockers.map(({ text }) => us.text(text))).toEqual([]);
  expect([evaluation.issues, us.text(evaluation.award)]).toEqual(['certificate', expect.stringContaining(award)]);
});

test('townhomes wait for their duct leakage to outside, each by its name', () => {
  const blockers = evaluated(multifamilyTownhomes(null)).blockers.map(({ text }) => us.text(text));
  expect(blockers).toEqual(expect.arrayContaining(['101, Heat pump, To outside', '102, Heat pump, To outside']));
});
