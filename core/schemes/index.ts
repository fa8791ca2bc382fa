import type { Scheme } from '../review/scheme.ts';

/** Every scheme that the app offers. A new one is a folder beside this file and a line here. */
export const SCHEMES: readonly Scheme[] = [];
