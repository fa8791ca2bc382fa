import { dwelling, dwellings } from '../../../../review/building.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import { judgeQuietly } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { mayBeResidential } from '../../fields.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { cite } from '../../rules/cite.ts';
import { homeOfRow, judgeByDwelling, placed } from '../by-dwelling.ts';
import { citeRaterChecklist, defineRule } from '../declare.ts';
import { corrected } from '../sampling/fields.ts';
import { defineSiteTest, traceCoverage, type SiteTest, type Survey } from '../sampling/survey.ts';
import { cfm, worstOf } from '../verdicts.ts';
import { energyStarRate, mayHaveEnergyStarDwellings, room, rooms } from './fields.ts';
import { airChangeCfm, ashraeRateCfm, ENERGY_STAR, energyStarToleranceCfm, KINDS, LIMITS, traitsOf } from './method.ts';
import {
  isContinuous,
  needCommonRooms,
  needTotals,
  needWholeSchedule,
  othersInRoom,
  roomOf,
  roomsOf,
  type Stage,
} from './rooms.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';

type Judge = (row: Trace) => Verdict;

/** Compares with the nearer end. */
function within(flowCfm: number, leastCfm: number, mostCfm: number): Verdict {
  return flowCfm <= (leastCfm + mostCfm) / 2
    ? compare(cfm(flowCfm), '>=', cfm(leastCfm))
    : compare(cfm(flowCfm), '<=', cfm(mostCfm));
}

export const withinBand = (flowCfm: number, designCfm: number) =>
  within(flowCfm, designCfm, LIMITS.mostOfDesign * designCfm);

function withinEnergyStar(flowCfm: number, designCfm: number): Verdict {
  const tolerance = energyStarToleranceCfm(designCfm);
  return within(flowCfm, Math.max(0, designCfm - tolerance), designCfm + tolerance);
}

function againstDesign(judge: (flowCfm: number, designCfm: number) => Verdict): Judge {
  return (row) => {
    if (traitsOf(row.need(room.kind)).stream === 'intermittent') return notApplicable(texts.say('onDemand'));
    const [design, measured] = [row.need(room.design), row.need(room.measured)];
    return design === undefined || measured === undefined ? incomplete() : judge(measured, design);
  };
}

/** One exhaust that meets the minimum is enough for its room. */
function byAnyExhaust(judge: Judge): Judge {
  return (row) => {
    const verdict = judge(row);
    const { facts } = row;
    if (verdict.outcome !== 'fail' || !facts.thing) return verdict;
    const others = othersInRoom(roomsOf(facts, homeOfRow(facts, rooms)), roomOf(facts.thing));
    const outcomes = others.map((other) => judgeQuietly(facts.at(other.row), judge).outcome);
    return outcomes.includes('pass') ? pass(texts.say('byOtherRow')) : verdict;
  };
}

function judgeMinimum(stage: Stage): Judge {
  return byAnyExhaust((row) => {
    const flow = row.need(room[stage]);
    if (flow === undefined || !row.facts.thing) return incomplete();
    const { serves, leastCfm } = roomOf(row.facts.thing);
    if (serves === 'kitchen') row.optional(room.volume);
    return compare(cfm(flow), '>=', cfm(leastCfm));
  });
}

const judgeEnergyStarKitchen = byAnyExhaust((row) => {
  const [kind, flow] = [row.need(room.kind), row.need(room.measured)];
  const volume = kind === 'kitchen-fan' ? row.need(room.volume) : 0;
  if (flow === undefined || volume === undefined) return incomplete();
  const least = Math.max(traitsOf(kind).leastCfm ?? 0, airChangeCfm(volume, LIMITS.kitchenAch));
  return compare(cfm(flow), '>=', cfm(least));
});

const judgeBand = againstDesign(withinBand);
const MINIMA = { design: judgeMinimum('design'), measured: judgeMinimum('measured') };

/** All that Phius asks of one row. */
export function judgeRoom(row: Trace): Verdict {
  const { facts } = row;
  const hasMinimum = traitsOf(facts.get(room.kind)).serves !== undefined && homeOfRow(facts, rooms) !== undefined;
  return hasMinimum ? worstOf(judgeBand(row), MINIMA.design(row), MINIMA.measured(row)) : judgeBand(row);
}

export const designTest = defineSiteTest({ title: texts.say('test.design'), list: rooms, isEntered: () => true });

export const flowTest = defineSiteTest({
  title: texts.say('test.flows'),
  list: rooms,
  isEntered: (row) => roomOf(row).measured !== undefined,
  failures: { corrected: corrected.correctedFlows, judge: judgeRoom },
});

export function needRooms(trace: Trace, test: SiteTest): Survey {
  const survey = traceCoverage(trace, test);
  needWholeSchedule(trace);
  return survey;
}

function judgeExhausts(trace: Trace, test: SiteTest, judge: Judge, only?: 'kitchen'): Verdict {
  const { homeOf } = placed(trace.facts, rooms);
  const isJudged = (row: Thing) => {
    const { serves } = roomOf(row);
    return serves !== undefined && serves === (only ?? serves) && homeOf.has(row);
  };
  return judgeByDwelling(trace, rooms, needRooms(trace, test).rows.filter(isJudged), judge);
}

export const designExhaustRule = defineRule(texts, {
  id: 'design-exhaust',
  code: 'V2',
  citation: cite('3.5.2.3'),
  when: mayBeResidential,
  judge: (trace) => judgeExhausts(trace, designTest, MINIMA.design),
});

export const measuredExhaustRule = defineRule(texts, {
  id: 'measured-exhaust',
  code: 'V2',
  citation: cite('3.5.2.3'),
  stage: 'final',
  when: mayBeResidential,
  judge: (trace) => judgeExhausts(trace, flowTest, MINIMA.measured),
});

export const energyStarKitchenRule = defineRule(texts, {
  id: 'energy-star-kitchen',
  code: 'V2',
  citation: citeRaterChecklist('8.1', 'footnotes 68 to 70'),
  stage: 'final',
  when: mayHaveEnergyStarDwellings,
  judge(trace) {
    trace.note('information', texts.say('kitchenAlternative', { least: cfm(KINDS.kitchen.leastCfm) }));
    return judgeExhausts(trace, flowTest, judgeEnergyStarKitchen, 'kitchen');
  },
});

export const roomFlowsRule = defineRule(texts, {
  id: 'room-flows',
  code: 'V5',
  citation: cite('E-4.2.2.3'),
  stage: 'final',
  judge(trace) {
    const { rows } = needRooms(trace, flowTest);
    needCommonRooms(trace);
    if (!rows.map(roomOf).every(isContinuous)) trace.note('own-reading', texts.say('reading.continuous'));
    return judgeByDwelling(trace, rooms, rows, judgeBand);
  },
});

export function judgeEnergyStarDwelling(home: Trace): Verdict {
  const own = roomsOf(home.facts, home.facts.thing);
  const [design, measured] = [needTotals(home, own, 'design'), needTotals(home, own, 'measured')];
  const [floorArea, bedrooms] = [home.need(energyStarRate.floorArea), home.need(dwelling.bedrooms)];
  if (!design || !measured || floorArea === undefined || bedrooms === undefined) return incomplete();
  const rate = ashraeRateCfm(floorArea, bedrooms);
  home.step(texts.say('ashraeRate'), cfm(rate));
  const least = home.optional(energyStarRate.codeCapsRate) ? Math.max(0, rate - ENERGY_STAR.codeAllowanceCfm) : rate;
  return worstOf(withinEnergyStar(measured.larger, design.larger), compare(cfm(measured.larger), '>=', cfm(least)));
}

export const energyStarDwellingRule = defineRule(texts, {
  id: 'energy-star-dwelling-flows',
  code: 'V5',
  citation: citeRaterChecklist('7.2', 'footnote 56'),
  stage: 'final',
  when: mayHaveEnergyStarDwellings,
  judge(trace) {
    trace.note('own-reading', texts.say('reading.larger'));
    return judgeRows(trace, dwellings, judgeEnergyStarDwelling, { things: [...needRooms(trace, flowTest).entered] });
  },
});

/** `room-flows` asks for these rooms where there have to be some, and holds them to a narrower band. */
export const energyStarCommonRule = defineRule(texts, {
  id: 'energy-star-common-flows',
  code: 'V5',
  citation: citeRaterChecklist('7.3'),
  stage: 'final',
  when: (facts) => mayFollowMultifamily(facts) && placed(facts, rooms).common.length > 0,
  judge(trace) {
    trace.note('information', texts.say('commonRates'));
    return judgeByDwelling(trace, rooms, placed(trace.facts, rooms).common, againstDesign(withinEnergyStar));
  },
});
