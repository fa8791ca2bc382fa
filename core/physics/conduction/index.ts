import type { Calculation } from '../../base/calculation.ts';
import type { Catalogue } from '../../base/messages.ts';
import { conductionCalculation } from './calculation.ts';
import { conductionTexts } from './texts.ts';

export const CONDUCTION_CALCULATIONS: readonly Calculation[] = [conductionCalculation];
export const CONDUCTION_TEXTS: readonly Catalogue[] = [conductionTexts];
