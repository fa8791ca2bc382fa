import { quantity } from '../../../base/quantity.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../review/verdicts.ts';
import { appliance } from './fields.ts';
import type { Level } from './method.ts';
import { texts } from './texts.ts';

/** A criterion need not be a figure, but one that is begun has to be whole. */
function judgeFigure(trace: Trace): Verdict | undefined {
  const { value, relation, limit } = appliance;
  if (trace.facts.get(value) === undefined && trace.facts.get(limit) === undefined) return undefined;
  const given = trace.needAll({ value, relation, limit });
  if (!given) return incomplete();
  const sign = given.relation === 'at-least' ? '>=' : '<=';
  return compare(quantity(given.value, 'none', 2), sign, quantity(given.limit, 'none', 2));
}

function judgeUndecided(trace: Trace, kind: string, level: Level): Verdict {
  if (kind !== 'heating' && kind !== 'cooling') return incomplete(texts.say('equipment.mustBeChosen'));
  trace.note('second-hand', texts.say('equipment.secondHand'));
  return level === 'induction' ? fail(texts.say('equipment.undecided')) : pass(texts.say('equipment.mayBeUndecided'));
}

export function judgeAppliance(trace: Trace, level: Level): Verdict {
  const given = trace.needAll({ kind: appliance.kind, finding: appliance.finding });
  if (!given) return incomplete();
  const { kind, finding } = given;
  if (finding === 'undecided') return judgeUndecided(trace, kind, level);
  if (finding === 'unlisted') {
    trace.note('second-hand', texts.say('equipment.secondHand'));
    return fail(texts.say('equipment.unlisted'));
  }
  if (finding === 'misses' || (finding === 'compliance' && level === 'induction')) {
    return fail(texts.say('equipment.misses', { level }));
  }
  trace.note('information', texts.say('equipment.attested'));
  if (finding === 'exempt') trace.need(appliance.criterion);
  else trace.optional(appliance.criterion);
  return judgeFigure(trace) ?? pass(appliance.finding.optionLabels[finding]);
}
