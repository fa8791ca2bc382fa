import type { Calculation } from '../../base/calculation.ts';
import type { Catalogue } from '../../base/messages.ts';
import { assemblyCalculation, groundCalculation } from './calculation.ts';
import { assemblyPhysicsTexts } from './texts.ts';

export const ASSEMBLY_CALCULATIONS: readonly Calculation[] = [assemblyCalculation, groundCalculation];
export const ASSEMBLY_TEXTS: readonly Catalogue[] = [assemblyPhysicsTexts];
