import type { Calculation } from '../../base/calculation.ts';
import type { Catalogue } from '../../base/messages.ts';
import { hygrothermalCalculation } from './calculation.ts';
import { hygrothermalTexts } from './texts.ts';

export const HYGROTHERMAL_CALCULATIONS: readonly Calculation[] = [hygrothermalCalculation];
export const HYGROTHERMAL_TEXTS: readonly Catalogue[] = [hygrothermalTexts];
