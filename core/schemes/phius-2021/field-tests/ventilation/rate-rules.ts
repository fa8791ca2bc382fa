import { meets } from '../../../../base/quantity.ts';
import { dwelling, dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete, needsDecision } from '../../../../review/verdicts.ts';
import { hasParts, mayBeResidential, occupancy } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import { countOccupants } from '../../rules/occupants.ts';
import { mayHouseDormitory } from '../../scopes/building-fields.ts';
import { isResidential } from '../../scopes/part-fields.ts';
import { homesOf } from '../by-dwelling.ts';
import { defineRule } from '../declare.ts';
import { cfm } from '../verdicts.ts';
import { needVentilatedParts, ventilatorsIn } from './by-part.ts';
import { KINDS, LIMITS } from './method.ts';
import { designTest, needRooms } from './room-rules.ts';
import { exhaustMinimaCfm, needTotals, roomsOf, totalsOf } from './rooms.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';
import { largerFlow, needDesignFlow, needVentilators, sumOf } from './ventilators.ts';

const citation = cite('3.5.2.1', '6.3.2', '6.7.1');

export const requiredCfm = (occupants: number, minimaCfm: number) =>
  Math.max(LIMITS.cfmPerPerson * occupants, minimaCfm);

function judgeRate(trace: Trace, designCfm: number, occupants: number, minimaCfm: number): Verdict {
  trace.step(texts.say('forPeople', { each: cfm(LIMITS.cfmPerPerson) }), cfm(LIMITS.cfmPerPerson * occupants));
  trace.step(texts.say('forExhaust'), cfm(minimaCfm));
  return compare(cfm(designCfm), '>=', cfm(requiredCfm(occupants, minimaCfm)));
}

function noteReadings(trace: Trace): void {
  trace.note('own-reading', texts.say('reading.occupants'));
  trace.note('own-reading', texts.say('reading.larger'));
}

function buildingMinimaCfm(facts: Facts): number {
  const { entered } = designTest.survey(facts);
  let sum = 0;
  for (const alike of Map.groupBy(homesOf(facts), (home) => readField(home, dwelling.bedrooms)).values()) {
    const listed = alike.filter((home) => entered.has(home)).map((home) => exhaustMinimaCfm(roomsOf(facts, home)));
    const assumed = listed.length > 0 ? Math.max(...listed) : KINDS.kitchen.leastCfm + KINDS.bathroom.leastCfm;
    sum += listed.reduce((total, minima) => total + minima, (alike.length - listed.length) * assumed);
  }
  return sum;
}

/** The air of a shop or an office does nothing for the residents. */
function needResidentialFlow(trace: Trace): number | undefined {
  const wholeCfm = needDesignFlow(trace);
  if (!hasParts(trace.facts)) return wholeCfm;
  const others = needVentilatedParts(trace).filter((thing) => !isResidential(thing));
  const rows = others.flatMap((thing) => ventilatorsIn(trace.facts, thing));
  const otherCfm = sumOf(rows, (row) => largerFlow(row, 'design'));
  if (wholeCfm === undefined || otherCfm === undefined) return undefined;
  if (otherCfm > 0) trace.step(texts.say('otherParts'), cfm(otherCfm));
  return wholeCfm - otherCfm;
}

export const rateRule = defineRule(texts, {
  id: 'ventilation-rate',
  code: 'V1',
  citation,
  when: mayBeResidential,
  judge(trace) {
    needVentilators(trace);
    const [design, occupants] = [needResidentialFlow(trace), countOccupants(trace)];
    const { entered, concerned, wanted } = needRooms(trace, designTest);
    if (design === undefined || occupants === undefined || wanted.size > 0) return incomplete();
    noteReadings(trace);
    if (entered.size < concerned.size) trace.note('own-reading', texts.say('reading.unlisted'));
    const verdict = judgeRate(trace, design, occupants, buildingMinimaCfm(trace.facts));
    const advised = cfm(LIMITS.advisedCfmPerPerson * occupants);
    if (verdict.outcome === 'pass' && meets(design, '<', advised.value)) {
      trace.note('warning', texts.say('belowAdvised', { each: cfm(LIMITS.advisedCfmPerPerson), advised }));
    }
    return verdict;
  },
});

export function judgeDwellingRate(home: Trace): Verdict {
  const { facts } = home;
  const own = roomsOf(facts, facts.thing);
  const [totals, bedrooms] = [needTotals(home, own, 'design'), home.need(dwelling.bedrooms)];
  if (!totals || bedrooms === undefined) return incomplete();
  const verdict = judgeRate(home, totals.larger, bedrooms + 1, exhaustMinimaCfm(own));
  if (verdict.outcome === 'pass' || !verdict.comparison || homesOf(facts).length === 1) return verdict;
  const { value, limit } = verdict.comparison;
  return { ...verdict, ...needsDecision(texts.say('shortAlone', { value, limit })) };
}

/** A dormitory's beds are known only for the whole building. */
export const dwellingRateRule = defineRule(texts, {
  id: 'dwelling-ventilation-rate',
  code: 'V1',
  citation,
  when: (facts) =>
    mayBeResidential(facts) && !(mayHouseDormitory(facts) && facts.get(occupancy.dormitoryBeds) !== undefined),
  judge(trace) {
    const things = [...needRooms(trace, designTest).entered];
    noteReadings(trace);
    const verdict = judgeRows(trace, dwellings, judgeDwellingRate, { things });
    if (verdict.outcome !== 'needs-decision') return verdict;
    // As a step, it makes the decision lapse when a room of a dwelling that is not named changes.
    const flows = things.map((home) => totalsOf(roomsOf(trace.facts, home), 'design')?.larger ?? 0);
    trace.step(texts.say('roomsTotal'), cfm(flows.reduce((sum, flow) => sum + flow, 0)));
    return verdict;
  },
});
