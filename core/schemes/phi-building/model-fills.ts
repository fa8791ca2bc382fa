import type { Fills } from '../../review/energy-models/import/fills.ts';

export const fillsFromModel = (): Fills => ({ fills: [], things: [], notes: [] });
