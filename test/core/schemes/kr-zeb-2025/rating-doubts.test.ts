import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { airtightnessTests } from '../../../../core/review/airtightness/fields.ts';
import { building } from '../../../../core/review/building.ts';
import { applyChanges, setCell } from '../../../../core/review/changes.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { decisionKey } from '../../../../core/review/result.ts';
import { zones } from '../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { DEFAULT_FACTORS } from '../../../../core/schemes/kr-zeb-2025/data/factors.ts';
import { chosen, factorSets } from '../../../../core/schemes/kr-zeb-2025/data/fields.ts';
import { krZeb2025 } from '../../../../core/schemes/kr-zeb-2025/index.ts';
import { BEMS_CHECKLISTS } from '../../../../core/schemes/kr-zeb-2025/rating/bems.ts';
import { fillRating } from '../../../../core/schemes/kr-zeb-2025/rating/build.ts';
import { eco2, setup } from '../../../../core/schemes/kr-zeb-2025/rating/fields.ts';
import { fillUse } from '../../../../core/schemes/kr-zeb-2025/use/build.ts';
import { use } from '../../../../core/schemes/kr-zeb-2025/use/fields.ts';
import { draftOf, si } from '../support.ts';

const REVIEW = { id: krZeb2025.id, kind: 'review' };

function projectOf(figures = {}, edit = (_draft) => {}) {
  const draft = draftOf();
  draft.set(draft.building, building, { name: 'House', address: 'Street' });
  fillRating(draft, draft.addReview(krZeb2025.id), { use: 'non-residential', net: 80, onSite: 30, ...figures });
  edit(draft);
  return draft.project;
}

/** The award, or else the ids of the rules that hold it up. */
function findingOf(project) {
  const { certifiable, award, blockers } = evaluate(project, krZeb2025);
  expect(award !== undefined).toBe(certifiable);
  return certifiable ? si.text(award).slice(0, 5) : blockers.map(({ resultId }) => resultId).join();
}
const finding = (figures, edit?) => findingOf(projectOf(figures, edit));

function decided(project, id, outcome) {
  const { decisionBasis } = evaluate(project, krZeb2025).results.find((result) => result.id === id);
  const decision = { outcome, basis: decisionBasis, reason: 'Seen', by: 'A', at: '2026-01-05T09:00:00Z' };
  return applyChanges(project, [setCell(REVIEW, decisionKey(id), decision)]);
}

/** 110 kWh/(m²·a) in all. */
const rows = (coolingKwh = 8000) =>
  ['heating', 'cooling', 'hot-water', 'lighting', 'ventilation'].map((service) => ({
    service,
    area: 1000,
    electricity: service === 'cooling' ? coolingKwh : 8000,
  }));
const byUse = { net: null, uses: rows(), usesAre: 'gross' };

describe('another factor set', () => {
  const ownSet = (electricity) => (draft) => {
    const set = draft.add(factorSets, { name: 'Operating rules', ...DEFAULT_FACTORS.factors, electricity });
    draft.set(draft.building, chosen, { factorSet: 'own', ownFactors: set.id });
  };

  test('makes no certificate unasked where it converts the results', () => {
    expect(finding(byUse, ownSet(2.75))).toBe('ZEB 4');
    expect(finding(byUse, ownSet(1))).toBe('other-factors');
    expect(finding(byUse, (draft) => draft.set(draft.building, chosen, { factorSet: 'manual-2021' }))).toBe(
      'other-factors',
    );
    expect(finding({}, ownSet(1))).toBe('ZEB 4');
  });

  test('counts once it is accepted, until a figure changes', () => {
    const project = projectOf(byUse, ownSet(1));
    const accepted = decided(project, 'other-factors', 'pass');
    expect(findingOf(accepted)).toBe('ZEB 3');
    expect(findingOf(decided(project, 'other-factors', 'fail'))).toBe('other-factors');
    const set = [...accepted.things.values()].find(({ kind }) => kind === factorSets.kind);
    expect(
      findingOf(applyChanges(accepted, [setCell(set, factorSets.fields.electricity.key, measure(0.9, 'none'))])),
    ).toBe('other-factors');
  });
});

test.each([
  [{ use: 'detached', cooling: 'installed', gradeEnergy: 8 }, 'low-grade-energy'],
  [{ use: 'detached', cooling: 'installed', gradeEnergy: 69.9 }, 'low-grade-energy'],
  [{ use: 'detached', cooling: 'installed', gradeEnergy: 70 }, 'ZEB 5'],
  [{ use: 'detached', cooling: 'installed', net: 60, gradeEnergy: 59 }, 'ZEB 4'],
  [{ gradeEnergy: -30 }, 'ZEB 2'],
  [{ gradeEnergy: -30.1 }, 'low-grade-energy'],
])('the energy for grading in %j gives %s', (figures, expected) => {
  expect(finding(figures)).toBe(expected);
});

describe('zones', () => {
  const zoned =
    (profile, area = 1000, factors = {}, profileSet = 'operating-rules') =>
    (draft) => {
      const added = draft.add(zones, { area });
      fillUse(draft, added, profile, 8);
      draft.set(added, use, factors);
      draft.set(draft.building, chosen, { profileSet });
    };
  const corrected = { ...byUse, correctsByZones: true };

  test('with higher factors question a grade that rests on factors of 1', () => {
    expect(finding({}, zoned('classroom'))).toBe('ignored-corrections');
    expect(finding({}, zoned('ward', 1000, {}, 'course'))).toBe('ignored-corrections');
    expect(finding({}, zoned('large-office', 1000, { heating: 1.01 }))).toBe('ignored-corrections');
    expect(finding({}, zoned('large-office'))).toBe('ZEB 4');
    expect(finding({ onSite: 60 }, zoned('classroom'))).toBe('ZEB 4');
    expect(finding({ gradeEnergy: 160 }, zoned('classroom'))).toBe('ZEB 5');
  });

  test('never scale results that are already net of production', () => {
    const net = { ...corrected, usesAre: 'net' };
    const { facts, results } = evaluate(projectOf(net, zoned('ward')), krZeb2025);
    expect(results.find(({ id }) => id === 'grade-energy').figure.value).toBe(110);
    expect(facts.shows(eco2.correctsByZones)).toBe(false);
  });

  test('that cover part of the building do not correct all of it unasked', () => {
    expect(finding(corrected, zoned('ward', 999))).toBe('ZEB 2');
    expect(finding(corrected, zoned('ward', 998.9))).toBe('partial-zones');
    expect(finding({ ...corrected, evaluatedArea: 1200 }, zoned('ward'))).toBe('partial-zones');
  });

  test('with factors that are not the operating rules’ ask for a decision', () => {
    expect(finding(corrected, zoned('large-office'))).toBe('ZEB 4');
    expect(finding(corrected, zoned('large-office', 1000, { heating: 0 }))).toBe('other-corrections');
    const controls = { hasPresenceSensors: false, hasDimming: false };
    expect(finding(corrected, zoned('meeting-room', 1000, controls, 'course'))).toBe('other-corrections');
  });
});

test.each([
  ['installed', 0, 'no-cooling'],
  ['included', 0, 'no-cooling'],
  ['added', 0, 'ZEB 5'],
  ['installed', 8000, 'ZEB 5'],
])('dwellings with cooling %s and %d kWh of it give %s', (cooling, kwh, expected) => {
  expect(finding({ ...byUse, uses: rows(kwh), use: 'multi-family', cooling, standardCooling: 20 })).toBe(expected);
});

test('a BEMS that need not be installed asks for a decision, at each stage', () => {
  const waived = (draft) => {
    for (const { sections } of BEMS_CHECKLISTS) {
      for (const item of sections[0].items) {
        draft.answer(REVIEW, item, item.id === 'installation' ? 'not-applicable' : 'verified');
      }
    }
  };
  const accepted = decided(projectOf({}, waived), 'no-installation', 'pass');
  expect([finding({}, waived), findingOf(accepted)]).toEqual(['no-installation', 'ZEB 4']);
  expect(
    findingOf(
      applyChanges(accepted, [setCell(REVIEW, setup.stage.key, 'final'), setCell(REVIEW, eco2.areAsBuilt.key, true)]),
    ),
  ).toBe('no-installation');
});

test('no grade is announced for a lapsed stage, under unknown rules, or before a test is compared', () => {
  const tested = (draft) => draft.add(airtightnessTests, { purpose: 'final', reportedN50: 9 });
  const projects = [
    projectOf({ approvedOn: '2026-05-01' }),
    projectOf({ filedOn: '2024-12-31' }),
    projectOf({ stage: 'final' }, tested),
  ];
  expect(projects.map((project) => evaluate(project, krZeb2025).award)).toEqual([undefined, undefined, undefined]);
});
