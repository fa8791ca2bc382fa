import type { Message } from '../../../base/messages.ts';
import type { Trace } from '../../../review/trace.ts';
import { isFed } from '../../../review/window-feeds/fields.ts';
import type { Region } from '../common/fields.ts';
import { describeGrade, figuresOf, INDICES, showIndex } from './figures.ts';
import { needGrade } from './limits.ts';
import { flowsOf, indicesOf, totalOf } from './method/indices.ts';
import { computedWindow, opening, openings } from './take-off/opening.fields.ts';
import { needOpening } from './take-off/read-opening.ts';
import type { TakeOff } from './take-off/read.ts';
import { envelopeTexts as texts } from './texts.ts';

/**
 * Shows where a complete take-off's computed windows come from. If the figures typed beside them would give another
 * grade, it says so.
 */
export function traceComputedWindows(
  trace: Trace,
  region: Region,
  takeOff: TakeOff,
  grade: number | null,
): Message | undefined {
  const fed = trace.facts.list(openings).filter((thing) => isFed(trace.facts.at(thing), computedWindow));
  const rows = new Map(takeOff.rows);
  for (const thing of fed) {
    const row = needOpening(trace.at(openings, thing), 'typed');
    if (row) rows.set(thing.id, { ...row, ...flowsOf(region, row) });
  }
  const hasTyped = fed.some(({ values }) => opening.u.key in values || opening.eta.key in values);
  if (!hasTyped) return undefined;
  const total = totalOf([...rows.values()]);
  const typed = figuresOf({ ...total, ...indicesOf(region, total), losses: [] });
  for (const index of INDICES) {
    const figure = typed[index];
    if (figure !== undefined) trace.step(texts.say('asTyped', { index: texts.say(index) }), showIndex(index, figure));
  }
  const typedGrade = needGrade(trace, region, typed);
  if (typedGrade === undefined || typedGrade === grade) return undefined;
  return texts.say('computed.disagree', { ours: describeGrade(grade), typed: describeGrade(typedGrade) });
}
