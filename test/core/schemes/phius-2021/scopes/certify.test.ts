import { expect, test } from 'vitest';
import { airtightnessTests } from '../../../../../core/review/airtightness/fields.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { listOf } from '../../../../../core/review/project.ts';
import { answerChecklists } from '../../../../../core/review/sample-answers.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { renewables } from '../../../../../core/schemes/phius-2021/lists.ts';
import { prescriptiveSamples } from '../../../../../core/schemes/phius-2021/prescriptive/sample.ts';
import { eligibility } from '../../../../../core/schemes/phius-2021/process/labels.ts';
import { services } from '../../../../../core/schemes/phius-2021/programmes/rater/field/services.ts';
import { blockSample } from '../../../../../core/schemes/phius-2021/samples/block.ts';
import { officeSample } from '../../../../../core/schemes/phius-2021/samples/office.ts';
import { addMultipoint } from '../../../../fixtures/large-building.ts';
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

const PLANT = { chpMode: 'heat-led-fuel', chpFuel: 'gas', electricalEfficiency: 25, thermalEfficiency: 50 };
const DORMITORY = { housing: 'dormitory', stayDays: 200, dormitoryBeds: 30, calculatorBeds: 30 };

test.each([
  ['ZERO', zero, 'Phius ZERO 2021'],
  ['CORE Prescriptive', prescriptive, 'Prescriptive'],
  ['a CORE retrofit', () => sample({ retrofit: true }), 'CORE REVIVE'],
  ['a ZERO retrofit', () => zero({ retrofit: true }), 'ZERO REVIVE'],
  ['a prescriptive retrofit', () => prescriptive({ retrofit: true }), 'REVIVE'],
  ['a house off the grid', () => sample({ offGrid: 'both' }), 'CORE'],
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
