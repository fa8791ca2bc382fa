import type { Quantity } from '../../../base/quantity.ts';
import { judgeLimit } from '../../../review/limit.ts';
import { judgeReadings } from '../../../review/readings.ts';
import { OUTCOMES, type Verdict } from '../../../review/result.ts';
import { judgeQuietly, type Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete } from '../../../review/verdicts.ts';
import type { Matrix } from '../matrix/matrix.ts';
import { ruleTexts as texts } from './texts.ts';

/** The trace at the junction or assembly of a row that has one. */
export function into(matrix: Matrix, row: Trace): Trace {
  const thing = matrix.thingOf(row.facts);
  if (!thing) throw new Error('An empty row of the matrix is judged');
  row.optional(matrix.reference);
  return row.at(matrix.things, thing);
}

export type AtMost = (trace: Trace, figure: Quantity, limit: Quantity) => Verdict;

const LEVEL = { below: { ours: texts.say('level.ours'), other: texts.say('level.other') } };

/** Table 1 has "≤", but of figures that include penetrations clause 3.6 says "below". */
export function judgeLevel(trace: Trace, hasPenetrations: boolean, judge: (trace: Trace, atMost: AtMost) => Verdict) {
  const by = (own: Trace, other?: 'below') =>
    judge(own, (inner, figure, limit) => judgeLimit(inner, figure, other ? '<' : '<=', limit));
  return hasPenetrations ? judgeReadings(trace, LEVEL, by) : by(trace);
}

/** For a row of a grid: the worst verdict of those rules that apply to it. */
export function worstOf(rules: readonly Rule[]): (row: Trace) => Verdict {
  return ({ facts }) => {
    const verdicts = rules
      .filter((rule) => facts.shows(rule))
      .map((rule) => judgeQuietly(facts, (own) => rule.judge(own)));
    const rank = ({ outcome }: Verdict) => OUTCOMES.indexOf(outcome);
    return verdicts.sort((a, b) => rank(a) - rank(b))[0] ?? incomplete();
  };
}
