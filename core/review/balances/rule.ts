import type { Facts } from '../facts.ts';
import type { Rule } from '../rule.ts';
import { fail, pass } from '../verdicts.ts';
import { projectBalance } from './balance.ts';
import { compareBalance, type TermRow } from './compare.ts';
import { office } from './fields.ts';
import { asTolerance, describeOrigin, gapOf, oursOf, theirsOf } from './figures.ts';
import { toleranceOf } from './sheet.ts';
import type { Submitted } from './submitted.ts';
import { balanceTexts as texts } from './texts.ts';

const MOST_NAMED = 3;

const isJudged = ({ isBeyond }: TermRow) => isBeyond !== undefined;

/** Advice, for a scheme that has `submitted`. It gives no result until there is a tolerance and a gap to judge. */
export function balanceGapRule(code: string, submitted: (facts: Facts) => Submitted | undefined): Rule {
  const compare = (facts: Facts) => compareBalance(facts, submitted(facts));
  return {
    id: 'balance-gaps',
    code,
    title: texts.say('rule.title'),
    section: texts.say('title'),
    citation: texts.say('hit.clause'),
    advice: true,
    offCertificate: true,
    when: (facts) =>
      toleranceOf(facts.project) !== undefined &&
      projectBalance(facts.project).result !== undefined &&
      compare(facts).rows.some(isJudged),
    judge(trace) {
      const percent = trace.need(office.tolerance) ?? 0;
      const compared = compare(trace.facts);
      const judged = compared.rows.filter(isJudged);
      for (const row of judged) {
        trace.step(row.term.title, texts.say('rule.pair', { ours: oursOf(row) ?? '', theirs: theirsOf(row) ?? '' }));
      }
      for (const text of [describeOrigin(compared), ...compared.remarks]) trace.note('information', text);
      trace.note('second-hand', texts.say('rule.method'));
      const tolerance = asTolerance(percent);
      // Headline results first.
      const beyond = judged.filter((row) => row.isBeyond).sort((a, b) => +!a.term.headline - +!b.term.headline);
      if (beyond.length === 0) return pass(texts.say('rule.within', { count: judged.length, tolerance }));
      const named = beyond
        .slice(0, MOST_NAMED)
        .map((row) => texts.say('rule.term', { term: row.term.title, gap: gapOf(row, percent) ?? '' }));
      const more = beyond.length > MOST_NAMED ? [texts.say('rule.more', { count: beyond.length - MOST_NAMED })] : [];
      return fail(texts.say('rule.beyond', { count: beyond.length, tolerance, terms: [...named, ...more] }));
    },
  };
}
