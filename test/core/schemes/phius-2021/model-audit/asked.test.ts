import { expect, test } from 'vitest';
import { addSubmission } from '../../../../../core/review/energy-models/build.ts';
import { reviewChanges } from '../../../../../core/review/energy-models/changes/review.ts';
import { raiseHit } from '../../../../../core/review/energy-models/hits/findings.ts';
import { currentSubmission } from '../../../../../core/review/energy-models/read.ts';
import { checksOf, modelWith, MOMENT, reviewDraft, say } from './support.ts';

const on = (day) => ({ ...MOMENT, at: `2026-03-0${day}T12:00:00.000Z` });
const CAVITY = 'assemblies/stud/layers/cavity';

// A rule, the fault that raises it, what it asks for, and what the applicant slips in beside that.
test.each([
  [17, { 'foundations/slab/kind': 'none' }, { 'foundations/slab/kind': 'slab' }, { 'bridges/sill/psi': 0.01 }],
  [
    20,
    { [`${CAVITY}/framing/heightsM`]: [2.55] },
    { [`${CAVITY}/framing/heightsM`]: [2.4, 0.15] },
    { [`${CAVITY}/conductivity`]: 0.03 },
  ],
  [
    30,
    { 'appliances/garage': { kind: 'garage-lighting' }, otherInputs: { 'appliances/garage/Unread': '1' } },
    { 'appliances/garage': undefined, otherInputs: {} },
    { 'appliances/hob/energyKwh': 0.22 },
  ],
  [31, { 'rooms/all/extractM3h': 260 }, { 'rooms/all/extractM3h': 200 }, { 'exhausts/dryer/flowM3h': 50 }],
  [
    34,
    { 'exhausts/dryer': undefined },
    { 'exhausts/vent': { kind: 'dryer', flowM3h: 200 } },
    { 'exhausts/bath/flowM3h': 8 },
  ],
  [35, { 'bridges/sill/psi': -0.01 }, { 'bridges/eaves': { psi: 0.1 } }, { 'bridges/sill/lengthM': 400 }],
  [
    37,
    { 'devices/heater': undefined },
    { 'devices/pump/forHotWater': true, 'devices/pump/hotWaterCoverage': 1 },
    { 'devices/erv/heatRecovery': 0.95 },
  ],
  [37, { 'devices/heater': undefined }, {}, { 'devices/array': { kind: 'pv' } }],
])('a finding from rule %i asks for its mend and for no more', (number, fault, mend, slipped) => {
  const draft = reviewDraft();
  addSubmission(draft, modelWith(fault), { fileName: 'first.xml', ...on(1) });
  raiseHit(draft, checksOf(modelWith(fault))[number - 1].hits[0], on(2), say);
  addSubmission(draft, modelWith({ ...fault, ...mend, ...slipped }), { fileName: 'second.xml', ...on(3) });
  const { hit } = reviewChanges(draft.project, currentSubmission(draft.project));
  expect(hit?.inputs).toEqual([expect.stringContaining(Object.keys(slipped)[0])]);
});
