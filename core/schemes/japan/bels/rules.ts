// A rating is never a failure: only what rules a rating out, or is missing for it, blocks.
import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { building, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { judgeConfirmation } from '../../../review/office-tables/read.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { application, site } from '../common/fields.ts';
import { needRows } from '../energy/read.ts';
import { describeCondition, describeCost, describeRange, describeStars, describeUnit, percent } from './describe.ts';
import { evaluation, isUnit, property, ratesEveryDwelling } from './fields.ts';
import { nextMark, spell } from './method/marks.ts';
import { totalOf } from './method/stars.ts';
import { pricesTable } from './prices.ts';
import { isRefused, type Rating } from './rating.ts';
import { leadingOf, needEveryDwelling, needLeading, showsCostAt } from './ratings.ts';
import { needCost } from './read-cost.ts';
import { needChosen } from './read.ts';
import { belsTexts as texts } from './texts.ts';

type Name = 'particulars' | 'stars' | 'level' | 'mark' | 'standards' | 'dwellings' | 'cost' | 'prices';

function define(name: Name, code: string, clause: string, own: Pick<Rule, 'judge'> & Partial<Rule>): Rule {
  const words = {
    title: texts.say(`rule.${name}`),
    section: texts.say('section'),
    citation: texts.say('cite', { clause }),
  };
  return { id: `jp-bels-${name}`, code, ...words, ...own };
}

const rated = (rating: Message, summary?: Message): Verdict => ({ outcome: 'pass', rating, summary });
const ofLowest = ({ facts }: Trace, rating: Rating) =>
  isUnit('dwellings')(facts) ? texts.say('lowest', { unit: describeUnit(rating) }) : undefined;

/** The stars' rule names the gaps, once. */
const following = (judge: (trace: Trace, rating: Rating) => Verdict) => (trace: Trace) => {
  const rating = leadingOf(trace.facts);
  return rating ? judge(trace, rating) : incomplete(texts.say('waits'));
};

const particularsRule = define('particulars', 'B1', '2-1 (2)', {
  judge(trace) {
    const { region, structure, floorArea } = site;
    const { client, storeys } = building;
    trace.needAll({ client, address: property.applicantAddress, region, structure, storeys, floorArea });
    const [applied, evaluated] = [trace.optional(application.appliedOn), trace.need(evaluation.evaluatedOn)];
    return applied && evaluated && evaluated < applied ? fail(texts.say('beforeApplication')) : pass();
  },
});

const starsRule = define('stars', 'B2', '1-1, 1-2, 2-1 (1)', {
  headline: true,
  judge(trace) {
    const found = needLeading(trace);
    if (!found) return incomplete();
    if (isRefused(found)) return fail(found.refused);
    for (const name of ['withoutRenewables', 'withOwnUse', 'withSales'] as const) {
      trace.step(texts.say(`rate.${name}`), percent(found.rates[name]));
    }
    trace.step(texts.say('stars.plain'), found.stars.plain, 'table');
    trace.step(texts.say('stars.highlighted'), found.stars.highlighted, 'table');
    if (found.rates.withoutRenewables < 0) trace.note('own-reading', texts.say('reading.negative'));
    return rated(
      texts.say('stars', { count: totalOf(found.stars) }),
      ofLowest(trace, found) ?? (found.stars.highlighted > 0 ? describeStars(found) : undefined),
    );
  },
});

const levelRule = define('level', 'B3', '2-1 (1)', {
  judge: following((trace, rating) => {
    if (!rating.level) return notApplicable(texts.say('level.mixed'));
    const { kind, isMet } = rating.level;
    trace.step(texts.say('rate.withoutRenewables'), percent(rating.rates.withoutRenewables));
    const asks = texts.say(`level.${kind}.asks`);
    return isMet
      ? rated(texts.say(`level.${kind}`), ofLowest(trace, rating))
      : notApplicable(texts.say('level.missed', { asks }));
  }),
});

const markRule = define('mark', 'B4', '2-1 (1)', {
  headline: true,
  when: (facts) => !isUnit('dwellings')(facts),
  judge: following((trace, { mark, marks, envelope }) => {
    if (marks.length === 0) return notApplicable(texts.say('mark.notOffered'));
    for (const one of marks) {
      const missed = one.conditions.filter(({ isMet }) => !isMet).map(describeCondition);
      trace.step(
        texts.say('mark.named', { mark: spell(one) }),
        missed.length > 0 ? texts.say('mark.lacks', { missed }) : texts.say('mark.met'),
        'table',
      );
      if (one === mark) break;
    }
    if (envelope) trace.note('own-reading', texts.say('reading.etaAc'));
    const declared = mark?.conditions.filter((one) => 'isDeclared' in one).map(describeCondition) ?? [];
    if (declared.length > 0) trace.note('information', texts.say('mark.restsOn', { declared }));
    const next = nextMark(marks);
    const missed = next?.conditions.filter(({ isMet }) => !isMet).map(describeCondition) ?? [];
    const gap = next && texts.say('mark.next', { mark: spell(next), missed });
    return mark
      ? rated(texts.say('mark.named', { mark: spell(mark) }), gap)
      : notApplicable(texts.say('mark.none', { gap: gap ?? '' }));
  }),
});

const standardsRule = define('standards', 'B5', '2-1 (2)', {
  when: (facts) => !isUnit('dwellings')(facts),
  judge: following((trace, { energy, overall, perimeter }) => {
    const state = (isMet: boolean | undefined) => texts.say(isMet === undefined ? 'unknown' : isMet ? 'met' : 'notMet');
    for (const { standard, designGj, limitGj, isMet } of energy) {
      const figures = designGj !== undefined &&
        limitGj !== undefined && {
          design: quantity(designGj, 'GJ/yr'),
          limit: quantity(limitGj, 'GJ/yr'),
        };
      const verdict = state(isMet);
      trace.step(texts.say(`standard.${standard}`), figures ? texts.say('against', { ...figures, verdict }) : verdict);
    }
    if (perimeter?.bpi !== undefined) trace.step(texts.say('bpi'), quantity(perimeter.bpi, 'none', 2));
    return pass(texts.say('overall', { compliance: state(overall.compliance), induction: state(overall.induction) }));
  }),
});

const dwellingsRule = define('dwellings', 'B6', '1-2', {
  when: ratesEveryDwelling,
  judge(trace) {
    const all = needEveryDwelling(trace);
    if (!all) return incomplete();
    if (isRefused(all)) return fail(all.refused);
    const byStars = [...Map.groupBy(all, ({ stars }) => totalOf(stars))].sort(([a], [b]) => b - a);
    for (const [count, group] of byStars) trace.step(texts.say('stars', { count }), group.length);
    for (const [mark, group] of Map.groupBy(all, (one) => one.mark && spell(one.mark))) {
      trace.step(mark ? texts.say('mark.named', { mark }) : texts.say('mark.without'), group.length);
    }
    return rated(describeRange(all));
  },
});

const asksCost = (facts: Facts) =>
  facts.shows(evaluation.showsCost) &&
  facts.get(evaluation.showsCost) === true &&
  (isUnit('house', 'dwelling')(facts) || ratesEveryDwelling(facts));

const costRule = define('cost', 'B7', '2-1 (1)', {
  when: asksCost,
  judge(trace) {
    const read = (row: Trace) => (showsCostAt(row.facts) ? needCost(row) : null);
    const isOne = isUnit('dwelling')(trace.facts);
    const chosen = isOne ? needChosen(trace, dwellings, evaluation.dwelling) : undefined;
    const all = isOne ? [chosen && read(trace.at(dwellings, chosen))] : needRows(trace, dwellings, read);
    if (!all || all.includes(undefined)) return incomplete();
    const costs = all.flatMap((cost) => cost ?? []).sort((a, b) => a.yen - b.yen);
    const [least, most] = [costs[0], costs.at(-1)];
    if (!least || !most) return notApplicable(texts.say('cost.notCalculated'));
    const range = texts.say('cost.range', { least: describeCost(least), most: describeCost(most) });
    return rated(least.yen === most.yen ? describeCost(least) : range);
  },
});

const pricesRule = define('prices', 'B8', '2-1 (1)', {
  advice: true,
  when: asksCost,
  judge: (trace) => judgeConfirmation(trace, pricesTable),
});

export const RATING_RULES = [starsRule, levelRule, markRule, standardsRule];
export const DWELLING_RULES = [dwellingsRule];
export const COST_RULES = [costRule, pricesRule];
export const PARTICULARS_RULES = [particularsRule];
