import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Result } from '../../../review/result.ts';
import { Trace } from '../../../review/trace.ts';
import { isRenewal } from '../conditions.ts';
import { setup } from '../fields.ts';
import { countNoted } from '../noted.ts';
import { renewal } from '../process/fields.ts';
import { classify, type EnergyClass } from './method.ts';
import { needClassInput } from './read.ts';
import { classRule } from './rules.ts';
import { classTexts as texts } from './texts.ts';

/** None while a reading is open, or once the reviewer has rejected ours. */
export function settledClass(facts: Facts, results: readonly Result[]): EnergyClass | undefined {
  if (isRenewal(facts)) return facts.get(renewal.earlierClass);
  const isSettled = results.some(({ id, outcome }) => id === classRule.id && outcome === 'pass');
  const input = isSettled ? needClassInput(Trace.quiet(facts)) : undefined;
  return input && classify(input).class;
}

export function awardOf(facts: Facts, results: readonly Result[]): Message | undefined {
  const name = settledClass(facts, results);
  if (!name) return undefined;
  if (isRenewal(facts)) return texts.say('award.renewed', { name });
  const award = texts.say(facts.get(setup.route) === 'R' ? 'award.seal' : 'award.plain', { name });
  const { missed, open } = countNoted(results);
  const remarks = [
    ...(missed > 0 ? [texts.say('award.missed', { count: missed })] : []),
    ...(open > 0 ? [texts.say('award.open', { count: open })] : []),
  ];
  return remarks.length > 0 ? texts.say('award.noted', { award, remarks }) : award;
}
