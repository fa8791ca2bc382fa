import { quantity } from '../../../../base/quantity.ts';
import { labelThing } from '../../../../review/lists.ts';
import type { Trace } from '../../../../review/trace.ts';
import { needRows, noteEntered, total } from '../system.ts';
import { draw, draws } from './fields.ts';
import { waterTexts as texts } from './texts.ts';

const MJ_PER_M3_K = 4.2;

/** The year's use of hot water, and its reference load. */
export function needLoad(trace: Trace) {
  const uses = needRows(trace, draws, (row, thing) => {
    const given = row.needAll({ m3: draw.volume, usedC: draw.used, suppliedC: draw.supplied });
    if (!given) return undefined;
    if (given.usedC > given.suppliedC) return { row, m3: given.m3, riseK: given.usedC - given.suppliedC };
    const use = labelThing(trace.facts.project, draws, thing);
    trace.lack(texts.say('warmer', { use }), { thingId: thing.id, key: draw.used.key });
    return undefined;
  });
  if (!uses) return undefined;
  const volumeM3 = total(uses.map(({ m3 }) => m3));
  const meanRiseK = total(uses.map(({ m3, riseK }) => m3 * riseK)) / volumeM3;
  const loadMj = MJ_PER_M3_K * volumeM3 * meanRiseK;
  noteEntered(trace, draw.volume);
  trace.step(texts.say('load'), quantity(loadMj, 'MJ/yr'));
  return { uses, volumeM3, meanRiseK, loadMj };
}
