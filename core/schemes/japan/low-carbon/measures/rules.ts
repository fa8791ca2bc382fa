import { quantity } from '../../../../base/quantity.ts';
import { BUILDING } from '../../../../review/project.ts';
import type { Outcome, Verdict } from '../../../../review/result.ts';
import { judgeQuietly, type Rule } from '../../../../review/rule.ts';
import { reviewTexts } from '../../../../review/texts.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, pass } from '../../../../review/verdicts.ts';
import { isEarlierEdition, needEdition } from '../edition.ts';
import { isMixed, type Part } from './fields.ts';
import { isClaimed, judgeMeasure, MEASURE_IDS } from './measures.ts';
import { measureTexts as texts } from './texts.ts';

function describe({ outcome, summary, comparison }: Verdict) {
  const said = reviewTexts.say(`outcome.${outcome}`);
  const why = summary ?? (comparison && texts.say('sumOfShares', { value: comparison.value, limit: comparison.limit }));
  return why ? texts.say('because', { outcome: said, why }) : said;
}

/** A margin in percent says nothing about one measure or two. */
function compareCounts(met: number, wanted: number): Verdict {
  const { outcome, comparison } = compare(quantity(met, 'count'), '>=', quantity(wanted, 'count'));
  return { outcome, comparison: comparison && { ...comparison, marginPercent: undefined } };
}

function judgeMeasures(trace: Trace, part: Part): Verdict {
  const { facts } = trace;
  const edition = needEdition(trace);
  trace.need(part.route.route);
  const wanted = edition === 'earlier' ? 2 : 1;
  const claimed = MEASURE_IDS.filter((id) => isClaimed(facts, part.claims[id])).map((id) => ({
    id,
    name: texts.say(`measure.${id}`),
    verdict: judgeQuietly(facts, (quiet) => judgeMeasure(quiet, part, id)),
  }));
  const named = (outcome: Outcome) =>
    claimed.filter(({ verdict }) => verdict.outcome === outcome).map(({ name }) => name);
  const [met, doubtful] = [named('pass'), named('needs-decision')];
  const isWithinReach = met.length + doubtful.length >= wanted;

  for (const { id, name, verdict } of claimed) {
    // The gaps of a measure that is not needed hold nothing up.
    if (verdict.outcome !== 'incomplete' || !isWithinReach) judgeMeasure(trace, part, id);
    trace.step(name, describe(verdict));
    if (verdict.outcome === 'pass' && id === 'heatIsland' && isMixed(facts)) {
      trace.note('own-reading', texts.say('sharedSite'));
    }
  }
  const uncounted = claimed.filter(({ verdict }) => verdict.outcome !== 'pass').map(({ name }) => name);
  const verdict = compareCounts(met.length, wanted);
  if (verdict.outcome === 'pass') {
    if (uncounted.length > 0) trace.note('warning', texts.say('uncounted', { names: uncounted }));
    return { ...verdict, summary: texts.say('met', { names: met }) };
  }
  if (isWithinReach) return needsDecision(texts.say('doubtful', { names: doubtful, count: wanted - met.length }));
  if (edition === undefined || named('incomplete').length > 0) return incomplete();
  const unanswered = MEASURE_IDS.map((id) => part.claims[id]).find(
    (claim) => facts.shows(claim) && facts.get(claim) === undefined,
  );
  if (!unanswered) return verdict;
  trace.lack(texts.say('moreMeasures', { count: wanted - met.length }), { thingId: BUILDING, key: unanswered.key });
  return incomplete();
}

/** Part II, but for a house’s energy. A mixed building meets it in each part. */
export function rulesOf(part: Part): Rule[] {
  const { id, route, claims } = part;
  const common = { section: texts.say('section'), citation: texts.say('citation.measures') };
  const titled = (key: 'rule.renewables' | 'rule.measures' | 'rule.recognition') =>
    texts.say('ofPart', { title: texts.say(key), part: part.name });
  return [
    {
      ...common,
      id: `renewables-${id}`,
      code: 'L4',
      title: titled('rule.renewables'),
      when: (facts) => part.byMeasures(facts) && !isEarlierEdition(facts),
      judge(trace) {
        const source = trace.need(claims.renewables);
        if (source === undefined) return incomplete();
        return source === 'none' ? fail(texts.say('noRenewables')) : pass(claims.renewables.optionLabels[source]);
      },
    },
    {
      ...common,
      id: `measures-${id}`,
      code: 'L6',
      title: titled('rule.measures'),
      headline: true,
      when: part.byMeasures,
      judge: (trace) => judgeMeasures(trace, part),
    },
    {
      ...common,
      id: `recognition-${id}`,
      code: 'L7',
      title: titled('rule.recognition'),
      citation: texts.say('citation.recognition'),
      headline: true,
      when: part.byRecognition,
      judge(trace) {
        const { authority, assessment, recognition } = route;
        const recorded = trace.needAll({ authority, assessment, recognition });
        return recorded ? pass(texts.say('recognised', recorded)) : incomplete();
      },
    },
  ];
}
