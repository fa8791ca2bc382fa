export { balanceInputOf } from './prepare.ts';
export type * from './types.ts';
