import type { Message } from '../../../base/messages.ts';
import { applyChanges } from '../../../review/changes.ts';
import { Facts } from '../../../review/facts.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Result } from '../../../review/result.ts';
import { judgeRule, type Rule } from '../../../review/rule.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { ladderOf, SCHEME_ID, type Standard } from '../edition.ts';
import { setup } from '../fields.ts';
import { limitsTable } from '../limits.ts';
import { schemeTexts } from '../texts.ts';
import { cite, needStandard } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

interface Rung {
  standard: Standard;
  missed: Result[];
  open: Result[];
  isProvisional: boolean;
}

const nameOf = (standard: Standard) => schemeTexts.say(`review.standard.${standard}`);
const isFinal = (facts: Facts) => facts.get(setup.stage) === 'final';
const isReached = ({ missed, open }: Rung) => missed.length + open.length === 0;

/** The scheme's own rules, as if the review were for that standard. */
function tryStandard(rules: readonly Rule[], facts: Facts, standard: Standard): Rung {
  const choice = { thingId: SCHEME_ID, kind: REVIEW, key: setup.standard.key, to: standard };
  const asIf = new Facts(applyChanges(facts.project, [choice]), SCHEME_ID);
  const results = rules.filter(({ stage }) => !stage || isFinal(facts)).flatMap((rule) => judgeRule(rule, asIf));
  return {
    standard,
    missed: results.filter(({ outcome }) => outcome === 'fail'),
    open: results.filter(({ outcome }) => outcome === 'incomplete' || outcome === 'needs-decision'),
    isProvisional: results.some(({ notes }) => notes.some(({ kind }) => kind === 'unconfirmed')),
  };
}

function describeRung({ missed, open }: Rung): Message {
  if (missed.length > 0) return texts.say('best.missed', { rules: missed.map(({ title }) => title) });
  return open.length > 0 ? texts.say('best.open', { rules: open.map(({ title }) => title) }) : texts.say('best.met');
}

export function bestClassRule(rules: readonly Rule[]): Rule {
  return {
    id: 'best-class',
    code: 'K1',
    title: texts.say('best'),
    section: texts.say('section.class'),
    citation: cite('classes'),
    advice: true,
    headline: true,
    judge(trace) {
      const target = needStandard(trace);
      if (!target) return incomplete();
      const rungs = ladderOf(target).map((standard) => tryStandard(rules, trace.facts, standard));
      for (const rung of rungs) trace.step(nameOf(rung.standard), describeRung(rung));
      if (rungs.some(({ isProvisional }) => isProvisional)) trace.note('unconfirmed', limitsTable.caveat);
      if (!isFinal(trace.facts)) trace.note('information', texts.say('best.beforeTest'));

      const aimedAt = rungs.find(({ standard }) => standard === target);
      const best = rungs.findLast(isReached);
      const isMissed = (rung: Rung | undefined) => rung !== undefined && rung.missed.length > 0;
      if (!best) {
        if (rungs.every(isMissed)) return { ...fail(texts.say('best.none')), rating: texts.say('best.noneName') };
        const nearest = isMissed(aimedAt) ? rungs.find((rung) => !isMissed(rung)) : aimedAt;
        for (const gap of nearest?.open.flatMap(({ missing }) => missing) ?? []) trace.lack(gap.label, gap.target);
        return incomplete();
      }
      const rating = nameOf(best.standard);
      const names = { best: rating, target: nameOf(target) };
      if (best === aimedAt) return { ...pass(), rating };
      if (aimedAt && rungs.indexOf(best) > rungs.indexOf(aimedAt)) {
        return { ...pass(texts.say('best.higher', names)), rating };
      }
      return { outcome: isMissed(aimedAt) ? 'fail' : 'incomplete', summary: texts.say('best.lower', names), rating };
    },
  };
}
