import { z } from 'zod';
import { boiler, heatPump, solar } from './method/generators.ts';
import { circulationPump, heatingCircuit, heatingPump, hotWaterCircuit } from './method/input.ts';

const zoneIds = z.array(z.string()).min(1);

/** One generator, with the heating circuit, the hot-water circuit or both that it feeds. */
export const heatSystem = z.strictObject({
  id: z.string(),
  heating: z.strictObject({ zoneIds, circuit: heatingCircuit, pump: heatingPump.optional() }).optional(),
  hotWater: z
    .strictObject({ zoneIds, circuit: hotWaterCircuit, pump: circulationPump.optional(), solar: solar.optional() })
    .optional(),
  generator: z.discriminatedUnion('kind', [boiler, heatPump]),
});
export type HeatSystem = z.infer<typeof heatSystem>;
