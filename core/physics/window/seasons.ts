import { z } from 'zod';

export const SEASONS = ['summer', 'winter'] as const;
export type Season = (typeof SEASONS)[number];
export type Seasonal = Record<Season, number>;

export const bySeason = (value: (season: Season) => number): Seasonal => ({
  summer: value('summer'),
  winter: value('winter'),
});

export const seasonal = (value: z.ZodNumber) => z.strictObject({ summer: value, winter: value });
