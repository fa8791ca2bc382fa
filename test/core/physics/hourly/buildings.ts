import type { AirFlow, HourlyInput } from '../../../../core/physics/hourly/input.ts';
import { stillWeather } from '../../../support/hourly/weather.ts';

const FREEZING = stillWeather();

/** With this air, 1 m³/h carries 1 W/K, and 1,000 m³ hold 3.6 MJ/K. */
export const building = (parts: Partial<HourlyInput>): HourlyInput => ({
  weather: FREEZING,
  air: { density: 2, specificHeat: 1800 },
  groundReflectance: 0,
  rooms: [{ volumeM3: 1000 }],
  surfaces: [],
  days: 1,
  ...parts,
});

export const leak = (room: number, conductanceWK: AirFlow['m3h']): AirFlow => ({
  from: 'outdoors',
  to: room,
  m3h: conductanceWK,
  bothWays: true,
});
