import { meets, quantity } from '../../../../base/quantity.ts';
import { verbatim } from '../../../../base/texts.ts';
import { labelThing, within } from '../../../../review/lists.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Topic } from '../../../../review/topic.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete } from '../../../../review/verdicts.ts';
import { mayBeConditioned, SCHEME_ID } from '../fields.ts';
import {
  award,
  defineSystem,
  doubted,
  ELECTRICITY_KJ,
  judgePoints,
  judgeRatio,
  needConditionedUse,
  needRows,
  noteEntered,
  score,
  stepped,
  total,
} from '../system.ts';
import { air, ratesSources, route, source, sources } from './fields.ts';
import { CEC_LIMITS, POINTS, SIMPLE_POINTS } from './tables.ts';
import { airTexts as texts } from './texts.ts';

const COP_STEPS = [
  [1.25, 60],
  [1.15, 40],
  [1, 20],
] as const;
const SIMPLE_COP_STEPS = [
  [1.25, 60],
  [1, 20],
] as const;
const EFFICIENT_SHARE = 0.7;

/** Capacities and primary inputs, in kW. */
type Rating = Record<'cooling' | 'coolingInput' | 'heating' | 'heatingInput', number>;

function needSources(trace: Trace) {
  const tariff = trace.need(air.tariff);
  const { name: _name, ...ratings } = source;
  const rows = needRows(trace, sources, (row, thing) => {
    const kw = row.needAll(ratings);
    if (!kw || !tariff) return undefined;
    const primary = (power: number, fuel: number) => fuel + (ELECTRICITY_KJ[tariff] * power) / 3600;
    const [coolingInput, heatingInput] = [
      primary(kw.coolingPower, kw.coolingFuel),
      primary(kw.heatingPower, kw.heatingFuel),
    ];
    const name = labelThing(trace.facts.project, sources, thing);
    const isFree = (kw.cooling > 0 && coolingInput === 0) || (kw.heating > 0 && heatingInput === 0);
    if (isFree) trace.lack(texts.say('noInput', { source: name }), { thingId: thing.id });
    return isFree ? undefined : { name, cooling: kw.cooling, coolingInput, heating: kw.heating, heatingInput };
  });
  if (!rows || rows.some(({ cooling }) => cooling > 0)) return rows;
  trace.lack(texts.say('noCooling'), { thingId: SCHEME_ID, list: sources.kind });
  return undefined;
}

function meanCop({ cooling, coolingInput, heating, heatingInput }: Rating, coolingWeight: number): number {
  return (
    coolingWeight * (cooling && cooling / coolingInput) + (1 - coolingWeight) * (heating && heating / heatingInput)
  );
}

const nightDoubt = (trace: Trace) => trace.facts.get(air.tariff) === 'night' && texts.say('nightOnly');

function byRatio(trace: Trace): Verdict {
  const [use, cec] = [needConditionedUse(trace), trace.need(air.cec)];
  trace.note('own-reading', texts.say('ratio.reading'));
  return use && cec !== undefined ? judgeRatio(cec, CEC_LIMITS[use]) : incomplete();
}

function byPoints(trace: Trace): Verdict {
  const [use, region, units] = [needConditionedUse(trace), trace.need(air.region), needSources(trace)];
  const [outdoorAir, outdoorUnits] = [air.outdoorAirPoints, air.outdoorUnitPoints].map((typed) => {
    noteEntered(trace, typed);
    return trace.need(typed);
  });
  trace.note('own-reading', texts.say('points.reading'));
  if (!use || !region) return incomplete();
  const [k0, k1, k2, k3, coolingWeight] = POINTS[use][region];
  [k1, k2, k3].forEach((points, at) => award(trace, verbatim(`K${at + 1}`), points));
  if (!units || outdoorAir === undefined || outdoorUnits === undefined) return incomplete();
  const rated = units.map((unit) => ({ ...unit, cop: meanCop(unit, coolingWeight) }));
  for (const { name, cop } of rated) trace.step(within(name, texts.say('cop')), quantity(cop, 'none', 4));
  const capacityFrom = (least: number) =>
    total(rated.map(({ cop, cooling }) => (meets(cop, '>=', least) ? cooling : 0)));
  const reached = COP_STEPS.find(([least]) => meets(capacityFrom(least), '>=', EFFICIENT_SHARE * capacityFrom(0)));
  const verdict = judgePoints(trace, k0, [
    outdoorAir,
    outdoorUnits,
    award(trace, texts.say('sourcePoints'), reached?.[1] ?? 0),
  ]);
  const isBeyond = outdoorAir > k1 + k2 || outdoorUnits > 0;
  return doubted(verdict, isBeyond ? texts.say('points.beyond') : nightDoubt(trace));
}

function bySimplePoints(trace: Trace): Verdict {
  const [use, region, isPackaged] = [needConditionedUse(trace), trace.need(air.region), trace.need(air.isPackaged)];
  const row = use && region && SIMPLE_POINTS[use === 'hotel' || use === 'hospital' ? 'residential' : 'other'][region];
  const outdoorAir = score(
    trace,
    air.exchangers,
    (kind) => row && { none: 0, plain: row[1], bypass: row[1] + row[2] }[kind],
  );
  const units = isPackaged === false ? [] : needSources(trace);
  if (!row || !units) return incomplete();
  const [j0, , , coolingWeight] = row;
  const all = (key: keyof Rating) => total(units.map((unit) => unit[key]));
  const together = {
    cooling: all('cooling'),
    coolingInput: all('coolingInput'),
    heating: all('heating'),
    heatingInput: all('heatingInput'),
  };
  const cop = meanCop(together, coolingWeight);
  if (isPackaged) trace.step(texts.say('cop'), quantity(cop, 'none', 4));
  const sourcePoints = award(trace, texts.say('sourcePoints'), stepped(cop, SIMPLE_COP_STEPS));
  return doubted(judgePoints(trace, j0, [outdoorAir, sourcePoints]), isPackaged && nightDoubt(trace));
}

export const airTopic: Topic = {
  texts: [texts],
  ...defineSystem({
    id: 'air-conditioning',
    code: 'AC',
    clause: '2',
    title: texts.say('title'),
    when: mayBeConditioned,
    route,
    judges: { ratio: byRatio, points: byPoints, simple: bySimplePoints },
    fields: Object.values(air),
    lists: [{ list: sources, when: ratesSources, fields: Object.values(source) }],
  }),
};
