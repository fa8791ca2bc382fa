import { dwellings } from '../../../../../core/review/building.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { takeTable } from '../../../../../core/review/office-tables/write.ts';
import { guard } from '../../../../../core/review/rule.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { application, site } from '../../../../../core/schemes/japan/common/fields.ts';
import * as build from '../../../../../core/schemes/japan/energy/build.ts';
import { judgeEnergy } from '../../../../../core/schemes/japan/energy/judge.ts';
import { energyTable } from '../../../../../core/schemes/japan/energy/tables.ts';
import { draftOf, si } from '../../support.ts';

export const REVIEW = { id: 'jp-compliance', kind: 'review' };

/** Standard, design and other energy, in MJ. */
export const totals = (standard, design, other = 0, more = {}) => ({ standard, design, other, ...more });

export function start(kind, appliedOn = '2026-06-01', works = 'new') {
  const draft = draftOf();
  draft.addReview(REVIEW.id);
  takeTable(draft, energyTable);
  draft.set(draft.building, site, { kind, works, region: '6' });
  draft.set(REVIEW, application, { appliedOn });
  return draft;
}

export function house(printout, appliedOn?, works?) {
  const draft = start('house', appliedOn, works);
  draft.add(dwellings);
  build.fillHouseEnergy(draft, printout);
  return draft;
}

export function addFlats(draft, count, printout) {
  return Array.from({ length: count }, () => {
    const flat = draft.add(dwellings);
    build.fillDwellingEnergy(draft, flat, printout);
    return flat;
  });
}

/** Example P3's block. */
export function block(kind = 'block', works = 'new') {
  const draft = start(kind, undefined, works);
  addFlats(draft, 4, totals(40010, 31020, 16480));
  addFlats(draft, 2, totals(44050, 37010, 16480));
  build.fillCommonEnergy(draft, totals(30000, 21000));
  return draft;
}

export const traceOf = (draft, thing?) =>
  new Trace(new Facts(draft.project, REVIEW.id, thing && draft.project.things.get(thing.id)));

export function judged(draft, judge, thing?) {
  const trace = traceOf(draft, thing);
  const verdict = guard(judge(trace), trace.record.missing.size > 0);
  const { missing, notes, steps } = trace.record;
  return {
    ...verdict,
    brief: [verdict.outcome, verdict.comparison?.value.value, verdict.comparison?.limit.value],
    said: verdict.summary && si.text(verdict.summary),
    missing: [...missing.values()].map(({ label }) => si.text(label)),
    notes: notes.map(({ kind }) => kind),
    steps,
  };
}

export const energyOf = (draft, standard, scope = 'whole', thing?) =>
  judged(draft, (trace) => judgeEnergy(trace, scope, standard), thing);
