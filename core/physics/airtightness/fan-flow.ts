import type { Message } from '../../base/messages.ts';
import { meets } from '../../base/quantity.ts';
import type { Refusal } from '../../base/refusal.ts';
import { FAN_RINGS, findRing, ringFlowM3h, type Ring } from './fans.ts';
import { leakageTexts as texts } from './texts.ts';
import type { FanFlow, FanReading, FanSetup } from './types.ts';

/** A fan's own rings, then those of its model that they do not replace. */
export function ringsOfFan({ fan, rings = [] }: FanSetup): readonly Ring[] {
  return [...rings, ...(fan ? FAN_RINGS[fan] : []).filter(({ name }) => !findRing(rings, name))];
}

/** One fan's nominal flow at one point. */
export function fanFlow(
  setup: FanSetup,
  reading: FanReading,
  rawBuildingPa: number,
  refuse: (name: keyof FanReading, reason: Message) => Refusal,
): FanFlow {
  const rings = ringsOfFan(setup);
  const names = rings.map(({ name }) => name);
  if (reading.ring === undefined) throw refuse('ring', texts.say('refuse.noRing', { rings: names }));
  const ring = findRing(rings, reading.ring);
  if (!ring) throw refuse('ring', texts.say('refuse.unknownRing', { ring: reading.ring, rings: names }));
  const fanPa = (reading.fanPa ?? 0) - (setup.subtractRoomPressure ? Math.abs(rawBuildingPa) : 0);
  const flowM3h = ringFlowM3h(ring, fanPa, rawBuildingPa);
  if (!meets(flowM3h, '>', 0)) throw refuse('fanPa', texts.say('refuse.fanPressure'));
  return { ring: ring.name, fanPa, flowM3h, minFanPa: ring.minFanPa };
}
