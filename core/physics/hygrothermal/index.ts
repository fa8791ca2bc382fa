import type { Calculation } from '../../base/calculation.ts';
import type { Catalogue } from '../../base/messages.ts';

export const HYGROTHERMAL_CALCULATIONS: readonly Calculation[] = [];
export const HYGROTHERMAL_TEXTS: readonly Catalogue[] = [];
