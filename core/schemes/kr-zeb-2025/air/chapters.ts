import { z } from 'zod';
import { quantity } from '../../../base/quantity.ts';
import type { Chapter } from '../common/chapter.ts';
import { between } from '../cooling/input.ts';
import { refuseUnknownZones } from '../cooling/supply.ts';
import { AIR_C, airedZone, airHandler, coil, weather } from './input.ts';
import { coilOf, densityKgM3, enthalpyKjKg, heatCapacityWhM3K, RECOVERY_TESTS, recoveryOnTest } from './moist-air.ts';
import { treatAir, workAir } from './supply.ts';
import { airTexts as texts } from './texts.ts';

const around = { zones: z.array(airedZone).min(1), climate: weather };
const ZONE_IDS = ['handler', 'zoneIds'];

const unitInput = z.strictObject({ handler: airHandler.partial({ flowControl: true, fanControl: true }), ...around });

export const airChapter: Chapter<z.infer<typeof unitInput>> = {
  code: 'D.4',
  name: 'kr-air-handlers',
  title: texts.say('title.air'),
  input: unitInput,
  compute({ handler, zones, climate }, steps) {
    refuseUnknownZones(handler.zoneIds, zones, ZONE_IDS);
    const { unit, supplyM3h, extractM3h, effects } = treatAir(handler, zones, climate, { air: steps });
    return { ...unit, supplyM3h, extractM3h, effects };
  },
};

const fansInput = z.strictObject({ handler: airHandler, ...around });

export const fansChapter: Chapter<z.infer<typeof fansInput>> = {
  code: 'C.4',
  name: 'kr-fans',
  title: texts.say('title.fans'),
  input: fansInput,
  compute({ handler, zones, climate }, steps) {
    refuseUnknownZones(handler.zoneIds, zones, ZONE_IDS);
    return workAir(handler, zones, climate, { fans: steps });
  },
};

const share = between({ min: 0, max: 1 });
const moistAir = z.strictObject({
  coil,
  roomC: between(AIR_C),
  altitudeM: between({ min: -100, max: 5000 }).optional(),
  recovery: z
    .strictObject({ season: z.enum(['heating', 'cooling']), temperatureEfficiency: share, enthalpyEfficiency: share })
    .optional(),
});

export const moistAirChapter: Chapter<z.infer<typeof moistAir>> = {
  code: 'D.4',
  name: 'kr-moist-air',
  title: texts.say('title.moistAir'),
  input: moistAir,
  compute({ coil: given, roomC, altitudeM = 0, recovery }, steps) {
    const cooled = coilOf(given, roomC, steps);
    const result = {
      ...cooled,
      inletKjKg: enthalpyKjKg(given.inlet.celsius, cooled.inletKgKg),
      outletKjKg: enthalpyKjKg(given.outlet.celsius, cooled.outletKgKg),
      densityKgM3: densityKgM3(altitudeM),
      heatCapacityWhM3K: heatCapacityWhM3K(altitudeM),
      recovery:
        recovery &&
        recoveryOnTest(RECOVERY_TESTS[recovery.season], recovery.temperatureEfficiency, recovery.enthalpyEfficiency),
    };
    steps?.add(texts.say('density'), quantity(result.densityKgM3, 'kg/m3', 3));
    if (result.recovery)
      steps?.add(texts.say('moistureEfficiency'), quantity(100 * result.recovery.moistureEfficiency, 'percent'));
    return result;
  },
};
