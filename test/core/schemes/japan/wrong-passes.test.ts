import { describe, expect, test } from 'vitest';
import { itemGroups } from '../../../../core/review/checklist.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { confirmTable } from '../../../../core/review/office-tables/write.ts';
import { describeGrade } from '../../../../core/schemes/japan/bels/describe.ts';
import { site } from '../../../../core/schemes/japan/common/fields.ts';
import { jpCompliance } from '../../../../core/schemes/japan/compliance/index.ts';
import { prescriptiveSample } from '../../../../core/schemes/japan/compliance/prescriptive-sample.ts';
import { houseSample } from '../../../../core/schemes/japan/compliance/samples.ts';
import { crossChecklist } from '../../../../core/schemes/japan/cross-checks/checklist.ts';
import { addUse, fillCommonEnergy } from '../../../../core/schemes/japan/energy/build.ts';
import { dwellingEnergy, use } from '../../../../core/schemes/japan/energy/fields.ts';
import { addEnvelope } from '../../../../core/schemes/japan/envelope/build.ts';
import { dwellingEnvelope, envelopes } from '../../../../core/schemes/japan/envelope/fields.ts';
import { gradeTable } from '../../../../core/schemes/japan/envelope/limits.ts';
import { slabEdge, slabEdges } from '../../../../core/schemes/japan/envelope/take-off/fields.ts';
import * as prescriptive from '../../../../core/schemes/japan/prescriptive/build.ts';
import { equipment, opening, openings } from '../../../../core/schemes/japan/prescriptive/fields.ts';
import { draftOf, si } from '../support.ts';
import { caseOf, printout } from './bels/support.ts';
import { addFlats, energyOf, house, start, totals } from './energy/support.ts';

const factsOf = (draft) => new Facts(draft.project, jpCompliance.id);
const outcomeOf = (draft, id) => evaluate(draft.project, jpCompliance).results.find((one) => one.id === id)?.outcome;

describe('primary energy', () => {
  test('PV that stands only in the printed total is no saving under the induction standard', () => {
    const draft = house(totals(60_000, 55_000, 20_000, { printedDesignMj: 60_000 }));
    expect(energyOf(draft, 'compliance').brief).toEqual(['pass', 60, 80]);
    expect(energyOf(draft, 'induction').brief).toEqual(['fail', 75, 68]);
  });

  test('a printed total that differs by rounding still governs', () => {
    const draft = house(totals(60_000, 48_005, 20_000, { pvOwnUse: 8000, printedDesignMj: 60_000 }));
    expect(energyOf(draft, 'induction').brief).toEqual(['pass', 68, 68]);
  });

  test('a failing house that is typed in GJ does not pass by rounding', () => {
    const { outcome, missing } = energyOf(house(totals(58.7, 70, 21)), 'compliance');
    expect([outcome, missing.join()]).toEqual(['incomplete', expect.stringContaining('look like GJ')]);
  });

  test.each([
    ['new', 'pass'],
    ['extension', 'fail'],
  ])('a mixed building (%s) whose office misses alone gets %s in a BELS report too', (works, outcome) => {
    const draft = start('mixed', undefined, works);
    addFlats(draft, 4, totals(40_000, 30_000));
    fillCommonEnergy(draft, 'none');
    addUse(draft, { category: 'office', floorArea: 200 }, totals(100_000, 110_000));
    expect(['compliance', 'base'].map((standard) => energyOf(draft, standard).outcome)).toEqual([outcome, outcome]);
  });

  test('uses that fall short of the building need a decision, unless it is an extension', () => {
    const draft = start('non-residential');
    const office = addUse(draft, { category: 'office', floorArea: 250 }, totals(100_000, 95_000));
    expect(outcomeOf(draft, 'jp-extent')).toBe('incomplete');
    draft.set(draft.building, site, { floorArea: 2500 });
    expect(outcomeOf(draft, 'jp-extent')).toBe('needs-decision');
    draft.set(draft.building, site, { works: 'extension' });
    expect(outcomeOf(draft, 'jp-extent')).toBeUndefined();
    draft.set(draft.building, site, { works: 'new' });
    draft.set(office, use, { floorArea: 2500 });
    expect(outcomeOf(draft, 'jp-extent')).toBe('pass');
  });
});

describe('the envelope', () => {
  test('a tabulated foundation holds the certificate up for its five conditions', () => {
    const draft = draftOf(houseSample);
    const items = () => itemGroups(crossChecklist, factsOf(draft)).find(({ section }) => section.id === 'foundations');
    expect([items(), evaluate(draft.project, jpCompliance).certifiable]).toEqual([undefined, true]);
    const [edge] = factsOf(draft).at(factsOf(draft).list(envelopes)[0]).list(slabEdges);
    draft.set(edge, slabEdge, { method: 'tabulated', psi: 0.99 });
    expect([items().items.length, evaluate(draft.project, jpCompliance).certifiable]).toEqual([5, false]);
  });

  test('a prescriptive house cannot do without windows', () => {
    const draft = draftOf(prescriptiveSample);
    for (const row of factsOf(draft).list(openings).slice(0, 2)) draft.set(row, opening, { isAbsent: true });
    expect(outcomeOf(draft, 'prescriptive-opening-window')).toBe('incomplete');
  });
});

describe('BELS', () => {
  test('the non-residential part of a mixed building waits for nothing of the homes', () => {
    const one = caseOf('mixed', 'non-residential-part');
    one.home(undefined, { route: 'prescriptive' });
    addEnvelope(one.draft, 'Begun', { parts: [], openings: [] });
    one.use('office', printout(1000, 500));
    expect(one.evaluated().blockers).toEqual([]);
  });

  test('one dwelling waits for no other’s take-off, and is not judged by its rows', () => {
    const one = caseOf('block', 'dwelling');
    const rated = one.home(printout(60, 48));
    const other = one.home(undefined, { envelope: addEnvelope(one.draft, 'Begun', { parts: [], openings: [] }).id });
    one.draft.set(rated, dwellingEnergy, { route: 'prescriptive' });
    prescriptive.addPrescriptiveEquipment(one.draft, 'compliance', rated);
    one.draft.add(equipment, { dwelling: other.id, kind: 'heating', finding: 'misses' });
    one.set({ dwelling: rated.id });
    expect(one.evaluated().blockers).toEqual([]);
  });

  test('prescriptive energy gives no stars beside an envelope below its level', () => {
    const one = caseOf('house', 'house');
    const home = one.home(undefined, { ua: 0.61, etaAc: 2.8 });
    one.draft.set(home, dwellingEnergy, { route: 'induction-prescriptive' });
    prescriptive.addPrescriptiveEquipment(one.draft, 'induction');
    expect(one.result('stars')).toMatch(/^fail[^]*envelope meets the same standard/);
    one.draft.set(home, dwellingEnvelope, { ua: 0.6 });
    expect(one.rating().stars.plain).toBe(3);
  });

  test('a label says that a grade below 4 is unverified, until the office confirms the limits', () => {
    const one = caseOf('house', 'house');
    one.home(printout(60, 48), { ua: 1.5, etaAc: 2.8 });
    const grade = () => si.text(describeGrade(one.rating().envelope));
    expect(grade()).toBe('Grade 3 (limits unverified)');
    confirmTable(one.draft, gradeTable, {
      by: 'Ada',
      at: '2026-04-01T09:00:00.000Z',
      document: 'Notice',
      version: '2026',
    });
    expect(grade()).toBe('Grade 3');
  });
});
