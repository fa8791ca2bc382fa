import { meets, quantity } from '../../../../base/quantity.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Topic } from '../../../../review/topic.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { mayBeConditioned, type ConditionedUse } from '../fields.ts';
import {
  award,
  defineSystem,
  isComplete,
  isOn,
  judgeKwh,
  judgePoints,
  needConditionedUse,
  needRows,
  score,
  stepped,
  total,
} from '../system.ts';
import { fan, fans, route, ventilation } from './fields.ts';
import { fanTexts as texts } from './texts.ts';

const LIMITS: Record<ConditionedUse, number> = {
  hotel: 1,
  hospital: 1,
  shop: 0.9,
  office: 1,
  school: 0.8,
  restaurant: 1.5,
  assembly: 1,
};
const IGNORED_UP_TO_KW = 0.2;
const JUDGED_FROM_KW = 5.5;
const REFERENCE_KWH_PER_M3 = 3.676e-4;
const MOTOR_STEPS = [
  [2 / 3, 40],
  [1 / 3, 20],
] as const;

type Counted = readonly { row: Trace; kw: number }[];

const ofCountedFans = (judge: (trace: Trace, counted: Counted) => Verdict) => (trace: Trace) => {
  const all = needRows(trace, fans, (row) => {
    const kw = row.need(fan.power);
    return kw === undefined ? undefined : { row, kw };
  });
  if (!all) return incomplete();
  const counted = all.filter(({ kw }) => kw > IGNORED_UP_TO_KW);
  const countedKw = total(counted.map(({ kw }) => kw));
  trace.step(texts.say('counted'), quantity(countedKw, 'kW-rated', 2));
  return meets(countedKw, '>=', JUDGED_FROM_KW) ? judge(trace, counted) : notApplicable(texts.say('small'));
};

function byRatio(trace: Trace, counted: Counted): Verdict {
  const use = needConditionedUse(trace);
  const years = counted.map(({ row, kw }) => {
    const run = row.needAll({ m3h: fan.flow, hours: fan.hours });
    return run && { kwh: row.optional(fan.annual) ?? kw * run.hours, m3: run.m3h * run.hours };
  });
  if (!use || !isComplete(years)) return incomplete();
  const referenceKwh = REFERENCE_KWH_PER_M3 * total(years.map(({ m3 }) => m3));
  return judgeKwh(trace, total(years.map(({ kwh }) => kwh)), referenceKwh, LIMITS[use]);
}

function byPoints(trace: Trace, counted: Counted): Verdict {
  const motors = counted.map(({ row }) => row.need(fan.isEfficient));
  const share = motors.filter(Boolean).length / motors.length;
  return judgePoints(trace, 80, [
    score(trace, ventilation.control, (reach) => ({ most: 40, some: 20, none: 0 })[reach]),
    award(trace, texts.say('motors'), isComplete(motors) ? stepped(share, MOTOR_STEPS) : undefined),
    score(trace, ventilation.paired, (reach) => (reach === 'limited' ? 10 : 0)),
  ]);
}

export const fansTopic: Topic = {
  texts: [texts],
  ...defineSystem({
    id: 'ventilation',
    code: 'V',
    clause: '3',
    title: texts.say('title'),
    when: mayBeConditioned,
    route,
    judges: { ratio: ofCountedFans(byRatio), points: ofCountedFans(byPoints) },
    fields: Object.values(ventilation),
    lists: [{ list: fans, when: isOn(route, 'ratio', 'points'), fields: Object.values(fan) }],
  }),
};
