export { inputKey } from './keys.ts';
export { emptyModel, energyModel, type EnergyModel } from './schema.ts';
export type * from './types.ts';
