import { meets, quantity } from '../../../../base/quantity.ts';
import { building } from '../../../../review/building.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, computed, fail, incomplete, needsDecision, pass } from '../../../../review/verdicts.ts';
import { mayBeResidential } from '../../fields.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { cite } from '../../rules/cite.ts';
import { needHousing, systems } from '../../site-facts.ts';
import { judgeByDwelling } from '../by-dwelling.ts';
import { citeRaterChecklist, defineRule } from '../declare.ts';
import { corrected } from '../sampling/fields.ts';
import { defineSiteTest, traceCoverage } from '../sampling/survey.ts';
import { worstOf } from '../verdicts.ts';
import { draw, draws, hotWater, isOnDemand, needCentralRecirculation } from './fields.ts';
import { LIMITS } from './method.ts';
import { hotWaterTexts as texts } from './texts.ts';

function judgeRise(row: Trace): Verdict {
  const [idle, volume] = [row.need(draw.idle), row.need(draw.volume)];
  const [start, end] = [row.need(draw.start), row.need(draw.end)];
  const isCentral = needCentralRecirculation(row);
  const option = isCentral === false ? row.need(hotWater.option) : undefined;
  if (idle === undefined || volume === undefined || start === undefined || end === undefined) return incomplete();
  if (meets(idle, '<', LIMITS.idleHours)) {
    return incomplete(texts.say('primed', { least: quantity(LIMITS.idleHours, 'hours') }));
  }
  const [rise, drawn] = [quantity(end - start, 'delta-F'), quantity(volume, 'gal')];
  row.step(texts.say('column.rise'), rise);
  if (isCentral) {
    row.note('information', texts.say('noLimit'));
    return computed(drawn);
  }
  if (!option) return incomplete();
  if (option === 'alternative') row.note('information', texts.say('alternative'));
  const most = quantity(LIMITS.gallons[option], 'gal');
  const byRise = compare(rise, '>=', quantity(LIMITS.riseF, 'delta-F'));
  if (byRise.outcome === 'pass') return compare(drawn, '<=', most);
  return meets(volume, '<', most.value) ? incomplete(texts.say('stoppedEarly', { rise, most })) : byRise;
}

function judgeHottest(row: Trace): Verdict {
  const hottest = row.need(draw.hottest);
  if (hottest === undefined) return incomplete();
  const highest = quantity(Math.max(hottest, row.optional(draw.end) ?? hottest), 'fahrenheit');
  return compare(highest, '<=', quantity(LIMITS.deliveryF, 'fahrenheit'));
}

export function judgeDraw(row: Trace): Verdict {
  return row.facts.shows(draw.hottest) ? worstOf(judgeRise(row), judgeHottest(row)) : judgeRise(row);
}

export const hotWaterTest = defineSiteTest({
  title: texts.say('test'),
  list: draws,
  isEntered: ({ values }) => [draw.start, draw.end, draw.hottest].some(({ key }) => key in values),
  failures: { corrected: corrected.correctedHotWater, judge: judgeDraw },
});

function judgeWithoutRecirculation(trace: Trace): Verdict {
  const isCentral = trace.facts.shows(systems.centralHotWater) && trace.need(systems.centralHotWater);
  const isLow = isCentral && (trace.need(building.storeys) ?? 0) < LIMITS.storeysForContinuous;
  return isLow ? needsDecision(texts.say('centralWithout')) : pass(texts.say('noRecirculation'));
}

function judgeRecirculation(trace: Trace): Verdict {
  const control = trace.need(hotWater.recirculation);
  if (!control) return incomplete();
  if (control === 'none') return judgeWithoutRecirculation(trace);
  const sensesLoop = isOnDemand(trace.facts) ? trace.optional(hotWater.sensesLoop) : false;
  if (sensesLoop) return pass(texts.say('onDemand'));

  const housing = needHousing(trace);
  const storeys = housing === 'detached' ? 0 : trace.need(building.storeys);
  if (storeys !== undefined && storeys >= LIMITS.storeysForContinuous) {
    trace.note('own-reading', texts.say('reading.storeys'));
    if (sensesLoop === false) trace.note('warning', texts.say('discouraged'));
    return pass(texts.say('tolerated'));
  }
  if (sensesLoop === undefined) trace.need(hotWater.sensesLoop);
  return storeys === undefined || sensesLoop === undefined ? incomplete() : fail(texts.say('notOnDemand'));
}

const judgeDraws = (judge: (row: Trace) => Verdict) => (trace: Trace) =>
  judgeByDwelling(trace, draws, traceCoverage(trace, hotWaterTest).rows, judge);

export const DELIVERY_RULES = [
  defineRule(texts, {
    id: 'hot-water-delivery',
    code: 'H1',
    citation: cite('E-4.2.2.6'),
    stage: 'final',
    when: mayBeResidential,
    judge: judgeDraws(judgeRise),
  }),
  defineRule(texts, {
    id: 'energy-star-delivery-temperature',
    code: 'H1',
    citation: citeRaterChecklist('11.5'),
    stage: 'final',
    when: (facts) => mayBeResidential(facts) && mayFollowMultifamily(facts),
    judge: judgeDraws(judgeHottest),
  }),
  defineRule(texts, {
    id: 'hot-water-recirculation',
    code: 'H3',
    citation: cite('N-11.1', '6.10.1.1'),
    when: mayBeResidential,
    judge: judgeRecirculation,
  }),
];
