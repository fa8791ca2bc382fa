import { z } from 'zod';

const temperatureC = z.number().min(-70).max(60);
const twelve = (value: z.ZodNumber) => z.array(value).length(12);
const monthlySun = twelve(z.number().min(0).max(500));
const designSun = z.number().min(0).max(1400);

export const designDayInput = z.strictObject({
  airC: temperatureC,
  radiationWM2: z.strictObject({
    north: designSun,
    east: designSun,
    south: designSun,
    west: designSun,
    global: designSun,
  }),
});

export const climateInput = z.strictObject({
  airC: twelve(temperatureC).describe('From January, at the station.'),
  dewPointC: twelve(temperatureC).optional().describe('Without it there is no latent demand.'),
  skyC: twelve(z.number().min(-100).max(60)).optional().describe('By default estimated from the dew point.'),
  radiationKwhM2: z.strictObject({
    north: monthlySun,
    east: monthlySun,
    south: monthlySun,
    west: monthlySun,
    global: monthlySun,
  }),
  heatingDays: z.array(designDayInput).max(2).optional().describe('Cold and clear; milder and overcast.'),
  coolingDays: z.array(designDayInput).max(2).optional(),
  stationAboveSiteM: z.number().min(-5000).max(5000).optional().describe('Station height less site height.'),
  summerSwingK: z.number().min(0).max(40).optional().describe('The daily swing, for night ventilation.'),
  hemisphere: z.enum(['north', 'south']).optional().describe('By default read from the coldest month.'),
});

export type ClimateInput = z.infer<typeof climateInput>;
export type DesignDay = z.infer<typeof designDayInput>;
/** On the four vertical faces and on the horizontal, all in one unit. */
export type Radiation = DesignDay['radiationWM2'];
