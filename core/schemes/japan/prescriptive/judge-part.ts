import { quantity, type Quantity } from '../../../base/quantity.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { listedLimit, part } from './fields.ts';
import type { Level } from './method.ts';
import { prescriptiveTable } from './table.ts';
import { texts } from './texts.ts';

export const TYPED_R = { compliance: part.minR, induction: part.minRInduction };
export const TYPED_U = { compliance: part.maxU, induction: part.maxUInduction };

function needLeastR(trace: Trace, level: Level): Quantity | null | undefined {
  const listed = listedLimit(trace.facts, level);
  if (listed === undefined) {
    const typed = trace.need(TYPED_R[level]);
    trace.note('information', texts.say('limit.typed'));
    return typed === undefined ? undefined : quantity(typed, 'm2K/W');
  }
  if (listed !== null && typeof listed === 'object') return needLimit(trace, prescriptiveTable, listed);
  trace.note('second-hand', texts.say('limit.secondHand'));
  if (listed === null) return null;
  trace.step(TYPED_R[level].label, quantity(listed, 'm2K/W'), 'table');
  return quantity(listed, 'm2K/W');
}

function judgeByU(trace: Trace, level: Level): Verdict {
  const given = trace.needAll({ u: part.u, limit: TYPED_U[level] });
  trace.note('information', texts.say('limit.typed'));
  return given ? compare(quantity(given.u, 'W/m2K', 2), '<=', quantity(given.limit, 'W/m2K', 2)) : incomplete();
}

export function judgePart(trace: Trace, level: Level): Verdict {
  const given = trace.needAll({ kind: part.kind, method: part.method });
  if (given?.method === 'absent') return notApplicable(texts.say('absent'));
  if (given?.method === 'u-value') return judgeByU(trace, level);
  const building = trace.needAll({ kind: site.kind, region: site.region, structure: site.structure });
  if (!given || !building) return incomplete();
  const limit = needLeastR(trace, level);
  if (limit === null || limit?.value === 0) return pass(texts.say('noRequirement'));
  const r = trace.need(part.r);
  return r === undefined || !limit ? incomplete() : compare(quantity(r, 'm2K/W'), '>=', limit);
}
