// What the envelope and energy rules ask of the prescriptive routes, for the dwelling that their trace is at.
import { dwellings } from '../../../review/building.ts';
import { Facts } from '../../../review/facts.ts';
import type { Project, Thing } from '../../../review/project.ts';
import type { Outcome } from '../../../review/result.ts';
import { guard } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { CHECKS, isUnder, type Check } from './checks.ts';
import { needCoverage, rowsFor } from './coverage.ts';
import type { Level } from './method.ts';
import { levelOf, type Subject } from './routes.ts';
import { texts } from './texts.ts';

export type { Level } from './method.ts';

interface Judged {
  check: Check;
  row: Thing;
  outcome: Outcome;
  record: Trace['record'];
}

/** Most rows hold for every dwelling of a block. */
const judgedRows = new WeakMap<Project, Map<string, Judged>>();

function judgeRow({ project, reviewId }: Facts, check: Check, row: Thing, level: Level): Judged {
  const known = judgedRows.get(project) ?? new Map<string, Judged>();
  const key = `${check.id} ${level} ${row.id}`;
  const found = known.get(key);
  if (found) return found;
  const trace = new Trace(new Facts(project, reviewId, row), check.grid.list);
  const { outcome } = guard(check.judge(trace, level), trace.record.missing.size > 0);
  const judged = { check, row, outcome, record: trace.record };
  judgedRows.set(project, known.set(key, judged));
  return judged;
}

function carryOver(trace: Trace, { check, row, outcome, record }: Judged): void {
  for (const { label, target } of record.missing.values()) trace.lack(label, target);
  if (outcome === 'incomplete' && record.missing.size === 0) trace.lack(check.title, { thingId: row.id });
  for (const note of record.notes) {
    if (!trace.record.notes.some(({ text }) => text.id === note.text.id)) trace.note(note.kind, note.text);
  }
}

function needMet(trace: Trace, subject: Subject, asked: Level): boolean | undefined {
  const { facts } = trace;
  const dwelling = facts.holder(dwellings.kind);
  // A dwelling is judged on the route that it takes. The induction route shows compliance too, but not the reverse.
  const level = levelOf(facts, subject) ?? asked;
  if (asked === 'induction' && level === 'compliance') {
    trace.step(texts.say(`read.${subject}`, { level: asked }), texts.say('read.lowerRoute'));
    return false;
  }
  const checks = CHECKS.filter(({ grid }) => grid.subject === subject);
  const covered = [...new Set(checks.map(({ grid }) => grid))].map((grid) => needCoverage(trace, grid, dwelling));
  const judged = checks.flatMap((check) =>
    rowsFor(facts, check.grid, dwelling)
      .filter((row) => isUnder(check, row))
      .map((row) => judgeRow(facts, check, row, level)),
  );
  for (const one of judged) carryOver(trace, one);
  const titles = [...new Set(judged.filter(({ outcome }) => outcome === 'fail').map(({ check }) => check.title))];
  const isMet = titles.length === 0;
  if (isMet && (covered.includes(false) || judged.some(({ outcome }) => outcome === 'incomplete'))) return undefined;
  trace.step(
    texts.say(`read.${subject}`, { level }),
    isMet ? texts.say('read.met') : texts.say('read.missed', { titles }),
  );
  return isMet;
}

/** Whether insulation, openings and sun control meet a level, or undefined with the gaps named. */
export function needPrescriptiveEnvelope(trace: Trace, level: Level): boolean | undefined {
  return needMet(trace, 'envelope', level);
}

/** Whether the five items of equipment meet a level, or undefined with the gaps named. */
export function needPrescriptiveEquipment(trace: Trace, level: Level): boolean | undefined {
  return needMet(trace, 'equipment', level);
}
