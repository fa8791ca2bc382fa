import { meets, quantity } from '../../../../base/quantity.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Topic } from '../../../../review/topic.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete } from '../../../../review/verdicts.ts';
import { mayBeNonResidential, SCHEME_ID } from '../fields.ts';
import { defineSystem, ELECTRICITY_KJ, isOn, judgeRatio, needRows, noteEntered, total } from '../system.ts';
import { draw, draws, fuel, fuels, route, water } from './fields.ts';
import { needLoad } from './load.ts';
import { byPoints, bySimplePoints } from './points.ts';
import { waterTexts as texts } from './texts.ts';

/** For each unit that the kind's name gives. */
const HEAT_KJ = { 'heavy-oil': 41_000, kerosene: 37_000, lpg: 50_000, heat: 1.36, ...ELECTRICITY_KJ };
const LIMITS = [
  { upToIx: 7, cec: 1.5 },
  { upToIx: 12, cec: 1.6 },
  { upToIx: 17, cec: 1.7 },
  { upToIx: 22, cec: 1.8 },
];
const HIGHEST_LIMIT = 1.9;

function needEnergyMj(trace: Trace): number | undefined {
  const used = needRows(trace, fuels, (row) => {
    const [kind, amount] = [row.need(fuel.kind), row.need(fuel.amount)];
    const kj = kind === 'other' ? row.need(fuel.factor) : kind && HEAT_KJ[kind];
    return kj === undefined || amount === undefined ? undefined : { kind, mj: (kj * amount) / 1000 };
  });
  if (!used) return undefined;
  const has = (wanted: string) => used.some(({ kind }) => kind === wanted);
  if (has('other')) noteEntered(trace, fuel.factor);
  // The night rate comes with the dearer day rate.
  if (has('night') && has('standard')) trace.lack(texts.say('mixedTariffs'), { thingId: SCHEME_ID, list: fuels.kind });
  const energyMj = total(used.map(({ mj }) => mj));
  if (energyMj > 0) return energyMj;
  trace.lack(texts.say('noEnergy'), { thingId: SCHEME_ID, list: fuels.kind });
  return undefined;
}

function byRatio(trace: Trace): Verdict {
  const [load, energyMj, pipeM] = [needLoad(trace), needEnergyMj(trace), trace.need(water.pipeLength)];
  if (!load || energyMj === undefined || pipeM === undefined) return incomplete();
  const ix = pipeM / (load.volumeM3 / 365);
  trace.step(texts.say('energy'), quantity(energyMj, 'MJ/yr'));
  trace.step(texts.say('pipeIndex'), quantity(ix, 'none', 2));
  return judgeRatio(energyMj / load.loadMj, LIMITS.find(({ upToIx }) => meets(ix, '<=', upToIx))?.cec ?? HIGHEST_LIMIT);
}

export const waterTopic: Topic = {
  texts: [texts],
  ...defineSystem({
    id: 'hot-water',
    code: 'HW',
    clause: '5',
    title: texts.say('title'),
    when: mayBeNonResidential,
    route,
    judges: { ratio: byRatio, points: byPoints, simple: bySimplePoints },
    fields: Object.values(water),
    lists: [
      { list: draws, when: isOn(route, 'ratio', 'points'), fields: Object.values(draw) },
      { list: fuels, when: isOn(route, 'ratio'), fields: Object.values(fuel) },
    ],
  }),
};
