import type { Result } from '../../review/result.ts';
import { guard, type Rule } from '../../review/rule.ts';
import { isRouteS } from './conditions.ts';
import { schemeTexts as texts } from './texts.ts';

const NOTED = '-noted';

/**
 * A requirement that on route S is noted on the certificate and does not block it (5.1). It gives two rules, of which
 * one shows: the rule itself, and for route S a twin that does not bind.
 */
export function notedOnS(rule: Rule): Rule[] {
  const binding: Rule = { ...rule, when: (facts) => !isRouteS(facts) && facts.shows(rule) };
  const noted: Rule = {
    ...rule,
    id: rule.id + NOTED,
    advice: true,
    ifMissed: texts.say('noted.tag'),
    when: (facts) => isRouteS(facts) && facts.shows(rule),
    judge(trace) {
      const verdict = guard(rule.judge(trace), trace.record.missing.size > 0);
      if (verdict.outcome === 'fail') trace.note('warning', texts.say('noted.miss'));
      if (verdict.outcome === 'incomplete') trace.note('warning', texts.say('noted.open'));
      return verdict;
    },
  };
  return [binding, noted];
}

/** The requirements that a certificate on route S has to own up to. */
export function countNoted(results: readonly Result[]): { missed: number; open: number } {
  const outcomes = results.filter(({ id }) => id.split('@')[0]?.endsWith(NOTED)).map(({ outcome }) => outcome);
  return {
    missed: outcomes.filter((outcome) => outcome === 'fail').length,
    open: outcomes.filter((outcome) => outcome === 'incomplete' || outcome === 'needs-decision').length,
  };
}

/** The ids of a rule and of its twin. */
export const withTwin = (...ids: string[]) => ids.flatMap((id) => [id, id + NOTED]);
