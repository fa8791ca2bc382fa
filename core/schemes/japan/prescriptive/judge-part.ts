import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import { tableIn } from '../../../review/office-tables/state.ts';
import type { Entry } from '../../../review/office-tables/table.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { part } from './fields.ts';
import { leastComplianceR, type Level, type TimberBuild } from './method.ts';
import { inductionEntry, prescriptiveTable } from './table.ts';
import { texts } from './texts.ts';

export const TYPED_R = { compliance: part.minR, induction: part.minRInduction };
export const TYPED_U = { compliance: part.maxU, induction: part.maxUInduction };

function timberBuild(facts: Facts): TimberBuild | undefined {
  const structure = facts.get(site.structure);
  const method = facts.get(part.method);
  if (facts.get(site.kind) !== 'house' || (structure !== 'post-and-beam' && structure !== 'two-by-four'))
    return undefined;
  if (method === 'exterior') return method;
  return method === 'cavity' ? structure : undefined;
}

/** Null is no requirement. Undefined leaves the limit to be typed. */
export function listedLimit(facts: Facts, level: Level): number | Entry | null | undefined {
  const [build, kind, region] = [timberBuild(facts), facts.get(part.kind), facts.get(site.region)];
  if (!build || !kind || !region) return undefined;
  if (level === 'compliance') return leastComplianceR(build, kind, region);
  const entry = inductionEntry(build, kind, region);
  const copy = tableIn(facts.project, prescriptiveTable);
  const value = entry && (copy ? readField(copy, entry.field) : entry.shipped);
  return value === undefined ? undefined : entry;
}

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
