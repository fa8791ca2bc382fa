import { z } from 'zod';
import { fingerprint } from '../../base/fingerprint.ts';
import type { Message } from '../../base/messages.ts';
import { weatherInput, type Weather } from '../../physics/hourly/weather.ts';

export interface StoredWeather {
  weather: Weather;
  /** What was changed or estimated when the file was read. */
  remarks: Message[];
  /** Stands for the year in a job's key. */
  hash: string;
}

const remark = z.union([
  z.object({ id: z.literal('hourly-epw:leapDay') }),
  z.object({ id: z.literal('hourly-epw:infrared'), params: z.object({ count: z.number() }) }),
]);
const cell = z.object({ weather: weatherInput, remarks: z.array(remark) });

const MOST_REMEMBERED = 12;
/** By the cell's text, which outlives the thing around it: every key that is typed makes a new thing. */
const remembered = new Map<string, StoredWeather | undefined>();

/** The five columns that the model reads, and the site: a tenth of the EPW file. */
export const packWeather = (weather: Weather, remarks: readonly Message[]): string =>
  JSON.stringify({ weather, remarks });

/** The store has checked only that it is JSON, and a project file may come from anywhere. */
export function unpackWeather(text: string): StoredWeather | undefined {
  if (!remembered.has(text)) {
    const { data } = cell.safeParse(JSON.parse(text));
    remembered.set(text, data && { ...data, hash: fingerprint(text) });
  }
  const stored = remembered.get(text);
  remembered.delete(text);
  remembered.set(text, stored);
  for (const unused of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(unused);
  return stored;
}
