import type { Calculation } from '../../base/calculation.ts';
import type { Catalogue } from '../../base/messages.ts';

export const CONDUCTION_CALCULATIONS: readonly Calculation[] = [];
export const CONDUCTION_TEXTS: readonly Catalogue[] = [];
