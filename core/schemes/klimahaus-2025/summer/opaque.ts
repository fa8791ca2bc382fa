import { apart, quantity, type Quantity } from '../../../base/quantity.ts';
import { assembly } from '../../../review/assemblies/fields.ts';
import { readDecrement, readTimeShift, readY11 } from '../../../review/assemblies/figures.ts';
import { judgeBeside, type Beside } from '../../../review/beside.ts';
import { judgeLimit } from '../../../review/limit.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { needRenovated } from '../elements.ts';
import { site } from '../fields.ts';
import { schemeTexts } from '../texts.ts';
import { exemptIfCold } from './exemption.ts';
import { cooling, exposure, mayBeWarmZone } from './fields.ts';
import { summerTexts as texts } from './texts.ts';

/** Table 6. */
const LEAST_SHIFT_H = { warm: 12, cool: 9 };
const MOST_DECREMENT = 0.3;
const LEAST_Y11 = 2;

/** Why the table does not apply to this wall or roof, or may not. */
function excuse(trace: Trace): Verdict | undefined {
  const exempt = exemptIfCold(trace);
  if (exempt) return exempt;
  if (needRenovated(trace) === false) return notApplicable(schemeTexts.say('untouched'));
  if (trace.need(exposure.sunlit) === false) return notApplicable(texts.say('shaded'));
  trace.needAll({ zone: site.zone, kind: assembly.kind, outside: assembly.outside });
  return trace.record.missing.size > 0 ? incomplete() : undefined;
}

function judgeFigure(trace: Trace, pair: Beside | undefined, relation: '<=' | '>=', limit: Quantity): Verdict {
  const figure = (value: number) => quantity(value, limit.unit, (limit.digits ?? 0) + 1);
  const shown = pair?.ours ?? pair?.submitted;
  trace.step(texts.say('limit'), limit, 'table');
  if (shown !== undefined) judgeLimit(trace, figure(shown), relation, limit);
  return judgeBeside(trace, pair, (value) => compare(figure(value), relation, limit));
}

export function judgeShift(trace: Trace): Verdict {
  const limit = quantity(LEAST_SHIFT_H[mayBeWarmZone(trace.facts) ? 'warm' : 'cool'], 'hours', 0);
  return excuse(trace) ?? judgeFigure(trace, readTimeShift(trace), '>=', limit);
}

export function judgeDecrement(trace: Trace): Verdict {
  return excuse(trace) ?? judgeFigure(trace, readDecrement(trace), '<=', quantity(MOST_DECREMENT, 'none', 2));
}

export function judgeY11(trace: Trace): Verdict {
  const verdict = excuse(trace) ?? judgeFigure(trace, readY11(trace), '>=', quantity(LEAST_Y11, 'W/m2K', 1));
  const { comparison } = verdict;
  if (!comparison || verdict.outcome === 'pass') return verdict;
  const isCooled = trace.need(cooling.fullCooling);
  if (isCooled === undefined) return { ...verdict, outcome: 'incomplete' };
  if (!isCooled) return verdict;
  const isBelow = comparison.margin.value < 0;
  return isBelow
    ? pass(texts.say('y11.cooled', apart(comparison.value, comparison.limit)))
    : { comparison, outcome: 'pass' };
}
