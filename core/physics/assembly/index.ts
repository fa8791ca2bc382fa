import type { Calculation } from '../../base/calculation.ts';
import type { Catalogue } from '../../base/messages.ts';

export const ASSEMBLY_CALCULATIONS: readonly Calculation[] = [];
export const ASSEMBLY_TEXTS: readonly Catalogue[] = [];
