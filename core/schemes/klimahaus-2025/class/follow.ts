import { judgeRule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { SCHEME_ID } from '../edition.ts';
import { overrides } from './fields.ts';
import { classify, otherClasses, type EnergyClass } from './method.ts';
import { needClassInput } from './read.ts';
import { classRule } from './rules.ts';
import { classTexts as texts } from './texts.ts';

/**
 * For a rule that depends on whether the class `is` of some kind. Where another reading would answer otherwise, the
 * rule stays open until the reviewer has accepted our class or overridden a limit.
 */
export function needClass(trace: Trace, is: (name: EnergyClass) => boolean): EnergyClass | undefined {
  const own = Trace.quiet(trace.facts);
  const input = needClassInput(own);
  for (const { label, target } of own.record.missing.values()) trace.lack(label, target);
  if (!input) return undefined;
  const name = classify(input).class;
  const isInDoubt = otherClasses(input).some((other) => is(other.class) !== is(name));
  if (isInDoubt && judgeRule(classRule, trace.facts)[0]?.outcome !== 'pass') {
    trace.lack(texts.say('unsettled'), { thingId: SCHEME_ID, list: overrides.kind });
    return undefined;
  }
  trace.step(texts.say('title'), name);
  return name;
}
