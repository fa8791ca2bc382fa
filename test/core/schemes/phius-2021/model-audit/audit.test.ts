import { describe, expect, test } from 'vitest';
import { model as product } from '../../../../../core/product.ts';
import { checkChanges } from '../../../../../core/review/check-changes.ts';
import { addSubmission } from '../../../../../core/review/energy-models/build.ts';
import {
  auditModel,
  closeMended,
  followUps,
  reopenHit,
  unraisedFaults,
} from '../../../../../core/review/energy-models/hits/audit.ts';
import { askedInputs, findingOf, raiseHit } from '../../../../../core/review/energy-models/hits/findings.ts';
import { hitsOf } from '../../../../../core/review/energy-models/hits/hit.ts';
import { wordHit } from '../../../../../core/review/energy-models/hits/wording.ts';
import { emptyModel } from '../../../../../core/review/energy-models/model/index.ts';
import { currentSubmission } from '../../../../../core/review/energy-models/read.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { threadsOf, titleOf } from '../../../../../core/review/findings/thread.ts';
import { addRemark } from '../../../../../core/review/findings/write.ts';
import { emptyProject } from '../../../../../core/review/project.ts';
import { scope } from '../../../../../core/schemes/phius-2021/fields.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { renderModelReport } from '../../../../../electron/documents/models/index.ts';
import { context, newDraft } from '../../../../electron/documents/fixtures.ts';
import { pdfText } from '../../../../support/pdf-text.ts';
import { checksOf, degF, modelWith, MOMENT, reviewDraft, say } from './support.ts';

const FAULTY = {
  'components/south/revealDepthM': undefined,
  'components/north/revealDepthM': undefined,
  'devices/erv/defrostBelowC': degF(28),
  'systems/main/dehumidificationCop': 2,
};
const numbersIn = (checks, ...states) =>
  checks.filter(({ state }) => states.includes(state)).map(({ number }) => number);

function raisedDraft() {
  const draft = reviewDraft();
  for (const hit of hitsOf(checksOf(modelWith(FAULTY)))) raiseHit(draft, hit, MOMENT, say);
  return draft;
}

describe('the audit', () => {
  test('has 46 rules, which a sound model meets', () => {
    const checks = checksOf(modelWith());
    expect(checks.map(({ number }) => number)).toEqual(Array.from({ length: 46 }, (_, index) => index + 1));
    expect(numbersIn(checks, 'raised', 'not-checkable', 'not-applicable')).toEqual([10]);
  });

  test('finds an empty model to meet only the two rules that ask for a blank', () => {
    expect(numbersIn(checksOf(emptyModel({ kind: 'wufi', caseId: '1' })), 'met')).toEqual([14, 15]);
  });

  test.each(['hpxml', 'phpp'])('checks only what means the same in a %s file', (kind) => {
    const checks = checksOf(modelWith({ 'source/kind': kind }));
    expect(numbersIn(checks, 'met', 'raised', 'not-applicable')).toEqual([1, 7, 8, 12]);
  });

  test('says where only rounding met a limit', () => {
    const remarks = (heatingSetPointC) =>
      checksOf(modelWith({ 'building/heatingSetPointC': heatingSetPointC }))[6]
        .remarks.map(say)
        .join(' ');
    expect(remarks(degF(67.6))).toContain('67.6 °F meets 68 °F only as rounded');
    expect(remarks(degF(67.9999))).not.toContain('rounded');
  });

  test('names what is missing, and where the reviewer can supply it', () => {
    const { project } = reviewDraft({ heatingLoadTarget: null });
    const checks = checksOf(modelWith({ 'devices/erv/defrostBelowC': undefined }), project);
    expect(checks[43].gaps.map(({ label }) => say(label))).toEqual(['Defrost temperature: not in the model for ERV.']);
    expect(checks[4].gaps[0].target).toEqual({ thingId: phius2021.id, key: expect.stringContaining('heatingLoad') });
  });

  test('runs again only when something that it reads has changed', () => {
    const [model, draft] = [modelWith(), reviewDraft()];
    const first = checksOf(model, draft.project);
    draft.set(draft.building, scope, { climateStation: 'Elsewhere' });
    expect(checksOf(model, draft.project)).toBe(first);
    draft.set(draft.building, scope, { country: 'JP' });
    expect(numbersIn(checksOf(model, draft.project), 'raised')).toEqual([6]);
  });

  test('is not pressed on a project under another scheme', () => {
    const draft = newDraft();
    const isWanted = () => auditModel(product.schemes, draft.project, modelWith()).isWanted;
    expect(isWanted()).toBe(true);
    draft.addReview(product.schemes.find(({ modelAudit }) => !modelAudit).id);
    expect(isWanted()).toBe(false);
  });
});

describe('findings', () => {
  test('are worded for the applicant, and only faults block', () => {
    const draft = raisedDraft();
    const threads = threadsOf(draft.project);
    expect(threads.map(({ finding, blocking }) => [say(titleOf(finding)), blocking])).toEqual([
      ['Energy model: Windows have no reveal', true],
      ['Energy model: The dehumidification COP is not the default', false],
      ['Energy model: The defrost temperature is not the required one', true],
    ]);
    expect(threads[0].entries[0].text).toContain('– South windows: not entered\n– North windows: not entered\n');
    expect(threads[2].entries[0].text.split('\n')).toEqual([
      'In the model: 28 °F (ERV)',
      'Expected: 23 °F',
      'Please enter the required temperature, whatever the unit’s method.',
      'Reference: Phius 2021 Guidebook v3.1, 6.10.7',
    ]);
    expect(askedInputs(draft.project).get(threads[2].finding)).toEqual(['devices/erv/defrostBelowC']);
    expect(() => checkChanges(product, emptyProject('project'), draft.changes)).not.toThrow();
  });

  test('of a fault in hundreds of items name the first twenty', () => {
    const window = { kind: 'transparent', inner: 'zone', outer: 'outside', polygonIds: [] };
    const many = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`components/w${index}`, window]));
    const [hit] = checksOf(modelWith(many))[23].hits;
    expect(hit.inputs).toContain('components/w299/revealDepthM');
    expect(wordHit(hit, say).text).toContain('– No. w19: not entered\n– and 280 more\n');
  });

  test('are not raised twice, even when the value has changed', () => {
    const draft = raisedDraft();
    const checks = checksOf(modelWith({ ...FAULTY, 'devices/erv/defrostBelowC': degF(30) }));
    for (const hit of hitsOf(checks)) raiseHit(draft, hit, MOMENT, say);
    expect(threadsOf(draft.project)).toHaveLength(3);
    expect(unraisedFaults(draft.project, checks)).toEqual([]);
  });

  test('are followed into a resubmission, where an emptied field is no correction', () => {
    const draft = raisedDraft();
    const progress = (changes) => followUps(draft.project, checksOf(modelWith(changes))).map((one) => one.progress);
    const resubmitted = { 'systems/main/dehumidificationCop': 2, 'devices/erv/defrostBelowC': undefined };
    expect(progress(resubmitted)).toEqual(['gone', 'remains', 'unconfirmed']);
    expect(progress({ 'source/kind': 'hpxml' })).toEqual(['unconfirmed', 'unconfirmed', 'unconfirmed']);

    const [reveal, cop] = threadsOf(draft.project).map(({ finding }) => finding);
    closeMended(draft, reveal, phius2021.name, MOMENT, say);
    addRemark(draft, cop, { text: 'The rating is on file.', sets: 'closed' }, MOMENT);
    expect(progress({})).toEqual(['gone']);
    expect(progress(FAULTY)).toEqual(['closed-early', 'remains']);
    reopenHit(draft, reveal, checksOf(modelWith(FAULTY))[23].hits[0], MOMENT, say);
    expect(progress(FAULTY)).toEqual(['remains', 'remains']);
  });
});

test('advice shows while a fault has no finding, or one that is closed', () => {
  const draft = reviewDraft();
  const advice = () => evaluate(draft.project, phius2021).results.find(({ id }) => id === 'model-audit');
  expect(advice()).toBeUndefined();
  addSubmission(draft, modelWith(FAULTY), { fileName: 'pair.xml' });
  expect(advice()).toMatchObject({ outcome: 'fail', binding: false });
  expect(say(advice().summary)).toContain('2 faults in the energy model have no finding yet');

  const faults = unraisedFaults(draft.project, checksOf(currentSubmission(draft.project).model));
  for (const hit of faults) raiseHit(draft, hit, MOMENT, say);
  expect(advice().outcome).toBe('pass');
  addRemark(draft, findingOf(draft.project, faults[0]), { text: '', sets: 'closed' }, MOMENT);
  expect(say(advice().summary)).toContain('1 fault is still in the energy model');

  addSubmission(draft, modelWith({ 'source/kind': 'hpxml' }), { fileName: 'rating.xml' });
  expect(advice().outcome).toBe('incomplete');
});

test('the report prints the hits with their findings, and every rule', async () => {
  const draft = reviewDraft();
  const model = modelWith({ ...FAULTY, 'building/humidityLimitGKg': undefined });
  addSubmission(draft, model, { fileName: 'pair.xml' });
  raiseHit(draft, checksOf(model)[43].hits[0], MOMENT, say);
  const pdf = await renderModelReport(evaluate(draft.project, phius2021), { ...context, units: 'us' });
  const text = (await pdfText(pdf)).join(' ');
  expect(text).toContain(
    '2 faults · 1 query · 0 notes Of 46 rules: 3 flagged, 41 met, 1 not checkable, 1 not applicable.',
  );
  expect(text).toContain('The grades are Plumbline’s own');
  expect(text).toContain('In the model: 28 °F (ERV) Expected: 23 °F 6.10.7 Fault Finding 1 Open');
  expect(text).toContain('Maximum humidity ratio: not in the model. 6.3.2 Not checkable');
  for (const { title } of checksOf(model)) expect(text).toContain(say(title));
});
