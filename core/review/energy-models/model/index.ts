export { CATALOGUE, groupLabel, memberAt, optionLabel, type InputGroup, type Member } from './catalogue.ts';
export { inputKey } from './keys.ts';
export { listInputs, type ModelInput } from './list-inputs.ts';
export { emptyModel, energyModel, type EnergyModel } from './schema.ts';
export type * from './types.ts';
