import type { EnergyClass } from '../class/method.ts';

/** Table 9, in 1/h, by the envelope's class. It sets none below B. */
export const NEW_LIMITS: Readonly<Partial<Record<EnergyClass, number>>> = { Gold: 0.6, A0: 1.5, A: 1.5, B: 1.5 };
export const TOLERANCE = 0.1;
/** Clauses 5.7 and 5.7.1. */
export const RENOVATION_LIMIT = 3;
export const NEW_DWELLING_LIMIT = 1.5;

/** Table 8: each of these counts of dwellings is the last for one test fewer. */
const STEPS = [5, 10, 15, 22];

export const dwellingsToTest = (dwellingCount: number) => 1 + STEPS.filter((step) => dwellingCount > step).length;
