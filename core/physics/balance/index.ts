export { computeBalance } from './compute.ts';
export { balanceInput, type BalanceInput } from './input.ts';
export type { BalanceResult } from './result.ts';
