// Each chapter as a calculator of its own.

import { z } from 'zod';
import type { Chapter } from '../common/chapter.ts';
import { monthly } from '../common/months.ts';
import { generate } from './method/generation.ts';
import { boiler, heatPump, solar } from './method/generators.ts';
import { heatingLosses } from './method/heating-losses.ts';
import { hotWaterLosses } from './method/hot-water-losses.ts';
import { between, circulationPump, heatingCircuit, heatingPump, hotWaterCircuit } from './method/input.ts';
import { circulationPumpKwh, heatingPumpKwh } from './method/pumps.ts';
import { stepTexts as texts } from './method/texts.ts';

const kwh = monthly(between(0, 1e9));
const hours = monthly(between(0, 744));
const useDays = monthly(between(0, 31));
const outdoorC = monthly(between(-40, 45));
const zone = { id: z.string(), areaM2: between(0.01, 1e6) };

const heatedZone = z.strictObject({
  ...zone,
  heightM: between(0.1, 100),
  schedule: z.strictObject({ useDays, heatingHoursPerDay: between(0, 24) }),
  heating: z.strictObject({
    kwh,
    hours,
    indoorC: monthly(between(0, 40)),
    setPointC: between(5, 30),
    peakW: between(0, 1e9),
  }),
});
const tappedZone = z.strictObject({
  ...zone,
  isDwelling: z.boolean(),
  schedule: z.strictObject({ useDays }),
  hotWaterKwh: kwh,
});

const lossesInput = z.strictObject({
  outdoorC,
  designC: between(-50, 50).optional(),
  heating: z.strictObject({ circuit: heatingCircuit, zones: z.array(heatedZone).min(1) }).optional(),
  hotWater: z.strictObject({ circuit: hotWaterCircuit, zones: z.array(tappedZone).min(1) }).optional(),
});

export const lossesChapter: Chapter<z.infer<typeof lossesInput>> = {
  code: 'C.2',
  name: 'kr-heat-losses',
  title: texts.say('losses'),
  input: lossesInput,
  compute: ({ heating, hotWater, ...outdoors }, steps) => ({
    heating: heating && heatingLosses(heating.circuit, heating.zones, outdoors, steps),
    hotWater: hotWater && hotWaterLosses(hotWater.circuit, hotWater.zones, outdoors, steps),
  }),
};

const pumpsInput = z.strictObject({
  heating: z.strictObject({ pump: heatingPump, loadRatio: monthly(between(0, 1)), hours }).optional(),
  hotWater: z.strictObject({ pump: circulationPump, useDays, circulationHoursPerDay: between(0, 24) }).optional(),
});

export const pumpsChapter: Chapter<z.infer<typeof pumpsInput>> = {
  code: 'C.4',
  name: 'kr-pumps',
  title: texts.say('pumps'),
  input: pumpsInput,
  compute: ({ heating, hotWater }, steps) => ({
    heatingKwh: heating && heatingPumpKwh(heating.pump, heating, steps),
    hotWaterKwh: hotWater && circulationPumpKwh(hotWater.pump, hotWater, steps),
  }),
};

const hotWaterLoad = z.strictObject({ outputKwh: kwh, useDays, solar: solar.optional() }).optional();
const waterC = monthly(between(0, 130));

const boilerInput = z.strictObject({
  generator: boiler,
  heating: z.strictObject({ outputKwh: kwh }).optional(),
  hotWater: hotWaterLoad,
});

export const boilerChapter: Chapter<z.infer<typeof boilerInput>> = {
  code: 'D.1',
  name: 'kr-solar-boiler',
  title: texts.say('boilers'),
  input: boilerInput,
  // A boiler reads neither hours nor weather.
  compute: ({ generator, heating, hotWater }, steps) =>
    generate(generator, { heating: heating && { ...heating, hours: [] }, hotWater }, [], steps),
};

const heatPumpInput = z.strictObject({
  generator: heatPump,
  outdoorC,
  heating: z
    .strictObject({ outputKwh: kwh, hours, water: z.strictObject({ flowC: waterC, returnC: waterC }).optional() })
    .optional(),
  hotWater: hotWaterLoad,
});

export const heatPumpChapter: Chapter<z.infer<typeof heatPumpInput>> = {
  code: 'D.3',
  name: 'kr-heat-pump',
  title: texts.say('heatPumps'),
  input: heatPumpInput,
  compute: (input, steps) => generate(input.generator, input, input.outdoorC, steps),
};
