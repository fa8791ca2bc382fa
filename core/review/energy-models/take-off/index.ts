export { assemblyResistance, standardFilms } from './assembly-u.ts';
export { carriesHeat, placementOf } from './links.ts';
export { takeOff } from './take-off.ts';
export type * from './types.ts';
