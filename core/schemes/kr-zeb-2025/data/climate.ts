import { z } from 'zod';
import { monthly } from '../common/months.ts';
import { CITIES, designDays, designDaysOf } from './design-days.ts';
import { shippedOr } from './shipped-or.ts';

/** All but the first are vertical. */
export const ORIENTATIONS = ['horizontal', 'S', 'SE', 'SW', 'E', 'W', 'NE', 'NW', 'N'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

export const CLIMATE_BOUNDS = {
  outdoorC: { min: -40, max: 45 },
  irradianceWm2: { min: 0, max: 500 },
  humidityKgKg: { min: 0, max: 0.04 },
  windMs: { min: 0, max: 30 },
};
const within = ({ min, max }: { min: number; max: number }) => monthly(z.number().min(min).max(max));

const spelledOut = z.strictObject({
  name: z.string().min(1),
  outdoorC: within(CLIMATE_BOUNDS.outdoorC),
  /** Means over 24 hours. */
  irradianceWm2: z.record(z.enum(ORIENTATIONS), within(CLIMATE_BOUNDS.irradianceWm2)),
  /** Water per dry air. */
  humidityKgKg: within(CLIMATE_BOUNDS.humidityKgKg).optional(),
  /** At 10 m. */
  windMs: within(CLIMATE_BOUNDS.windMs).optional(),
  design: shippedOr(designDays, () => Object.fromEntries(CITIES.map((city) => [city, designDaysOf(city)]))).optional(),
});
export type Climate = z.infer<typeof spelledOut>;

const NORTH_DIAGONALS = [28.7, 44.2, 75.0, 77.1, 76.9, 99.3, 88.7, 85.0, 72.9, 49.5, 32.5, 28.5];

/** Undated and unofficial, from the ECO2 Guide Center's draft. The humidity is the course's, for Seoul. */
export const SEOUL_DEMONSTRATION: Climate = {
  name: 'seoul-demonstration',
  outdoorC: [-2.1, 0.2, 6.3, 13.0, 17.6, 21.8, 25.2, 26.4, 21.2, 14.7, 6.9, 0.9],
  irradianceWm2: {
    horizontal: [83.0, 117.4, 141.2, 180.3, 189.3, 183.1, 145.9, 147.4, 157.7, 129.1, 82.4, 72.1],
    S: [116.0, 134.4, 118.5, 110.6, 85.6, 86.0, 75.1, 86.7, 117.7, 138.7, 103.9, 105.8],
    SE: [87.5, 98.9, 142.0, 105.7, 97.5, 104.6, 94.2, 99.6, 115.7, 128.9, 83.5, 87.8],
    SW: [94.6, 127.3, 82.3, 120.2, 96.9, 94.5, 73.2, 84.3, 112.2, 106.8, 84.4, 79.6],
    E: [46.6, 66.7, 122.1, 95.5, 97.0, 113.0, 102.0, 100.4, 99.6, 92.1, 51.8, 50.2],
    W: [52.0, 90.8, 62.4, 112.5, 95.9, 97.4, 72.0, 80.9, 97.8, 72.7, 52.6, 43.5],
    NE: NORTH_DIAGONALS,
    NW: NORTH_DIAGONALS,
    N: [28.3, 41.0, 48.4, 66.5, 56.3, 77.3, 67.0, 68.1, 60.2, 38.3, 31.3, 26.9],
  },
  humidityKgKg: [0.0016, 0.0023, 0.003, 0.0046, 0.0073, 0.0111, 0.0141, 0.0155, 0.0102, 0.0063, 0.0039, 0.0023],
  design: designDaysOf('seoul'),
};

export const climate = shippedOr(spelledOut, () => ({ [SEOUL_DEMONSTRATION.name]: SEOUL_DEMONSTRATION }));
