import type { Catalogue } from '../../../base/messages.ts';
import type { Checklist } from '../../../review/checklist.ts';
import { finalVerification, foundationInspection, preDrywallInspection } from './inspections.ts';
import { inspectionTexts } from './inspections.texts.ts';

export const CHECKLISTS: readonly Checklist[] = [foundationInspection, preDrywallInspection, finalVerification];

export const CHECKLIST_TEXTS: readonly Catalogue[] = [inspectionTexts];
