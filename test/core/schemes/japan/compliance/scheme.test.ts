import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../../../core/review/building.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { listOf } from '../../../../../core/review/project.ts';
import { application, site } from '../../../../../core/schemes/japan/common/fields.ts';
import { review } from '../../../../../core/schemes/japan/compliance/fields.ts';
import { jpCompliance } from '../../../../../core/schemes/japan/compliance/index.ts';
import { houseSample, mixedSample } from '../../../../../core/schemes/japan/compliance/samples.ts';
import { fillBlockEnergy, fillHouseEnergy } from '../../../../../core/schemes/japan/energy/build.ts';
import { editionChoice, energy, homePrintout } from '../../../../../core/schemes/japan/energy/fields.ts';
import { setEnvelope } from '../../../../../core/schemes/japan/envelope/build.ts';
import { envelopeOptions } from '../../../../../core/schemes/japan/envelope/fields.ts';
import { draftOf, si, wordsOf } from '../../support.ts';
import { REVIEW, totals } from '../energy/support.ts';

const resultOf = (draft, id) => evaluate(draft.project, jpCompliance).results.find((result) => result.id === id);

test.each([houseSample, mixedSample])('$id is certifiable, and its award names the edition', (sample) => {
  const { blockers, award } = evaluate(draftOf(sample).project, jpCompliance);
  expect(blockers.map(({ text }) => si.text(text))).toEqual([]);
  expect(si.text(award)).toBe('Induction standard, April 2026 edition');
});

test('an edition that the reviewer chooses is printed, and flagged', () => {
  const draft = draftOf(houseSample);
  draft.set(REVIEW, editionChoice, { edition: '2022' });
  expect(si.text(evaluate(draft.project, jpCompliance).award)).toContain('October 2022 edition');
  expect(wordsOf(resultOf(draft, 'jp-edition'), si)).toContain('The application date gives the April 2026 edition');
});

test('a missing program version, or a printed total that is off, blocks', () => {
  const [unversioned, off] = [draftOf(houseSample), draftOf(houseSample)];
  unversioned.set(unversioned.building, energy, { homeVersion: null });
  off.set(off.building, homePrintout.fields, { printedInductionDesignGj: 56.1 });
  expect([unversioned, off].map(({ project }) => evaluate(project, jpCompliance).certifiable)).toEqual([false, false]);
});

describe('the envelope', () => {
  function withUa(standard, ua, etaAc = 2.8) {
    const draft = draftOf(mixedSample);
    draft.set(REVIEW, review, { standard });
    setEnvelope(draft, listOf(draft.project, dwellings.kind)[2], { ua, etaAc });
    return draft;
  }
  const outcome = (draft) => resultOf(draft, 'jp-envelope-limits').outcome;

  test.each([
    ['compliance', 0.87, 2.8, 'pass'],
    ['compliance', 0.88, 2.8, 'fail'],
    ['compliance', 0.87, 2.9, 'fail'],
    ['induction', 0.6, 2.8, 'pass'],
    ['induction', 0.61, 2.8, 'fail'],
    ['induction', null, 2.8, 'incomplete'],
  ])('%s with one flat at UA %d and ηAC %d: %s', (standard, ua, etaAc, expected) => {
    expect(outcome(withUa(standard, ua, etaAc))).toBe(expected);
  });

  test('before October 2022, induction asked for grade 4', () => {
    const draft = withUa('induction', 0.87);
    draft.set(REVIEW, application, { appliedOn: '2022-09-30' });
    expect(outcome(draft)).toBe('pass');
  });

  test('a traditional house is exempt from compliance only', () => {
    const outcomes = ['compliance', 'induction'].map((standard) => {
      const draft = withUa(standard, 2);
      draft.set(draft.building, envelopeOptions, { climateAdapted: true });
      return outcome(draft);
    });
    expect(outcomes).toEqual(['not-applicable', 'fail']);
  });

  test('homes of April 2016 were spared it in old cases', () => {
    const outcomes = ['2025-03-31', '2025-04-01'].map((appliedOn) => {
      const draft = withUa('compliance', 2);
      draft.set(REVIEW, application, { appliedOn });
      draft.set(draft.building, site, { works: 'existing' });
      draft.set(draft.building, energy, { existedIn: '2016' });
      return outcome(draft);
    });
    expect(outcomes).toEqual(['not-applicable', 'fail']);
  });
});

describe('the top-runner level', () => {
  const cleared = Object.fromEntries(Object.keys(homePrintout.fields).map((name) => [name, null]));

  function level(supplier, suppliedOn, printout) {
    const isHouse = ['built-for-sale', 'custom'].includes(supplier);
    const draft = draftOf(isHouse ? houseSample : mixedSample);
    draft.set(draft.building, homePrintout.fields, cleared);
    (isHouse ? fillHouseEnergy : fillBlockEnergy)(draft, printout);
    draft.set(REVIEW, review, { supplier, suppliedOn });
    return resultOf(draft, 'jp-top-runner');
  }

  test.each([
    ['built-for-sale', '2020-03-31', 95000],
    ['built-for-sale', '2020-04-01', 90000],
    ['built-for-sale', '2027-03-31', 90000],
    ['built-for-sale', '2027-04-01', 80000],
    ['custom', '2027-03-31', 85000],
    ['custom', '2027-04-01', 75000],
    ['rental', '2027-03-31', 95000],
    ['rental', '2027-04-01', 80000],
    ['condominium', '2026-04-01', 85000],
    ['condominium', '2027-04-01', 85000],
  ])('%s on %s, with 5 GJ of PV', (supplier, day, most) => {
    const [at, below] = [most, most + 1].map((design) =>
      level(supplier, day, totals(100000, design, 0, { pvOwnUse: 5000 })),
    );
    expect([at, below].map(({ summary }) => si.text(summary).split(' ')[0])).toEqual(['At', 'Below']);
    for (const result of [at, below]) {
      expect(result).toMatchObject({ outcome: 'not-applicable', binding: false });
      expect(wordsOf(result, si)).not.toMatch(/complian|complies/i);
    }
  });

  test('P2 misses 71.8 GJ', () => {
    const { summary } = level('built-for-sale', '2026-06-01', totals(59413, 58759, 21241));
    expect(si.text(summary)).toMatch(/^Below.* 80\.0.* 71\.8/);
  });

  test('condominiums have none before fiscal 2026, and then an unverified one', () => {
    expect(si.text(level('condominium', '2026-03-31', totals(2000, 1000)).summary)).toContain('No level');
    expect(level('condominium', '2026-04-01', totals(2000, 1000)).notes.map(({ kind }) => kind)).toContain(
      'unconfirmed',
    );
  });
});
