import { fingerprint } from '../base/fingerprint.ts';
import type { Message } from '../base/messages.ts';
import { labelThing, type List } from './lists.ts';
import type { Thing } from './project.ts';
import { OUTCOMES, type Note, type Verdict } from './result.ts';
import { guard } from './rule.ts';
import { reviewTexts as texts } from './texts.ts';
import { Trace } from './trace.ts';
import { notApplicable } from './verdicts.ts';

const MOST_NAMED = 5;

export interface RowsOptions {
  /** Some of the list's things. Without it, all are judged, and the list may not be empty. */
  things?: readonly Thing[];
  /** "Flat 2B, Kitchen", where the thing's own name is not enough. */
  label?: (thing: Thing) => Message;
}

interface Row {
  thing: Thing;
  verdict: Verdict;
  trace: Trace;
}

const roomLeft = ({ verdict: { comparison } }: Row) =>
  (comparison?.marginPercent ?? comparison?.margin)?.value ?? Infinity;

/** Why a row does not pass, where its verdict says. */
export function describeMiss({ summary, comparison, outcome }: Verdict): Message | undefined {
  if (summary || !comparison || outcome === 'incomplete') return summary;
  return texts.say('rows.against', { value: comparison.value, limit: comparison.limit });
}

/** Notes of all rows, each once: how far the rule can be trusted must not depend on which row is shown. */
function noteAll(trace: Trace, rows: readonly Row[]): void {
  const idOf = ({ kind, text }: Note) => `${kind} ${text.id}`;
  const known = new Set(trace.record.notes.map(idOf));
  for (const note of rows.flatMap((row) => row.trace.record.notes)) {
    if (!known.has(idOf(note))) trace.record.notes.push(note);
    known.add(idOf(note));
  }
}

/**
 * One verdict for a whole grid: that of its worst row, whose working is shown. The others that share that outcome are
 * named, and so are the first gaps.
 */
export function judgeRows(
  trace: Trace,
  list: List,
  judge: (row: Trace) => Verdict,
  options: RowsOptions = {},
): Verdict {
  const { things = trace.needList(list) } = options;
  const label = options.label ?? ((thing: Thing) => labelThing(trace.facts.project, list, thing));
  const rows = things.flatMap((thing): Row | [] => {
    const quiet = Trace.quiet(trace.facts.at(thing));
    const verdict = guard(judge(quiet), quiet.record.missing.size > 0);
    return verdict.outcome === 'not-applicable' ? [] : { thing, verdict, trace: quiet };
  });
  const byOutcome = Map.groupBy(rows, ({ verdict }) => verdict.outcome);
  // A decision must not be asked for, and so pass the rule, while another row cannot be judged.
  const worst = (['fail', 'incomplete', ...OUTCOMES] as const).map((outcome) => byOutcome.get(outcome)).find(Boolean);
  if (!worst) return notApplicable(texts.say('rows.none', { list: list.title }));
  const shown = worst.reduce((tightest, row) => (roomLeft(row) < roomLeft(tightest) ? row : tightest));
  const { verdict } = shown;

  if (rows.length > 1) trace.step(texts.say('rows.shown'), label(shown.thing));
  judge(trace.at(list, shown.thing));
  for (const { thing } of byOutcome.get('incomplete')?.slice(0, MOST_NAMED) ?? []) {
    const { record } = new Trace(trace.facts);
    judge(new Trace(trace.facts.at(thing), list, record, label(thing)));
    for (const gap of record.missing.values()) trace.lack(gap.label, gap.target);
  }
  noteAll(trace, rows);
  if (verdict.outcome === 'pass' || verdict.outcome === 'not-applicable') {
    return rows.length === 1 ? verdict : { ...verdict, summary: texts.say('rows.pass', { count: rows.length }) };
  }

  for (const { thing, verdict: own } of worst.slice(0, MOST_NAMED)) {
    const why = describeMiss(own);
    if (why) trace.step(label(thing), why);
  }
  const names = worst.slice(0, MOST_NAMED).map(({ thing }) => label(thing));
  if (worst.length > MOST_NAMED) names.push(texts.say('rows.more', { count: worst.length - MOST_NAMED }));
  // The decision has to lapse when any row that it covers changes, named or not.
  const basis = verdict.outcome === 'needs-decision' ? fingerprint(worst.map(({ thing }) => thing.values)) : '';
  const summary = texts.say(`rows.${verdict.outcome}`, { count: worst.length, total: rows.length, names, basis });
  return { ...verdict, summary };
}
