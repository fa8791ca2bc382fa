import { z } from 'zod';
import { airHandler } from '../air/input.ts';
import type { Use } from '../common/types.ts';
import { coolingSystem } from '../cooling/input.ts';
import { climate } from '../data/climate.ts';
import { factorSet } from '../data/factors.ts';
import { heatSystem } from '../heating/system.ts';
import { zoneInput } from '../need/zone-input.ts';
import { renewableSystem } from '../renewables/types.ts';
import { ratingInput } from '../rating/method.ts';

export const chainInput = z.strictObject({
  ...ratingInput.pick({ residential: true, bems: true, standardCoolingKwhM2: true }).shape,
  factors: factorSet,
  climate,
  evaluatedAreaM2: z.number().min(1).max(1e7).optional().describe('By default the area with any of the five uses'),
  zones: z.array(zoneInput).min(1),
  heatSystems: z.array(heatSystem).default([]),
  coolingSystems: z.array(coolingSystem).default([]),
  airHandlers: z.array(airHandler).default([]),
  renewables: z.array(renewableSystem).default([]),
});

export type ChainInput = z.output<typeof chainInput>;
export type Plant = Pick<ChainInput, 'heatSystems' | 'coolingSystems' | 'airHandlers'>;
export type PlantUse = Exclude<Use, 'lighting'>;

/** The zones that the systems name for each use, once for each system. */
export function servedZones({ heatSystems, coolingSystems, airHandlers }: Plant): Record<PlantUse, string[]> {
  return {
    heating: heatSystems.flatMap(({ heating }) => heating?.zoneIds ?? []),
    'hot-water': heatSystems.flatMap(({ hotWater }) => hotWater?.zoneIds ?? []),
    cooling: coolingSystems.flatMap(({ zoneIds }) => zoneIds),
    ventilation: airHandlers.flatMap(({ zoneIds }) => zoneIds),
  };
}
