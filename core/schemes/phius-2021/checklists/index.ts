import type { Catalogue } from '../../../base/messages.ts';
import type { Checklist } from '../../../review/checklist.ts';
import type { Topic } from '../../../review/topic.ts';
import { attestTexts, requirementsToAttest } from './attest/index.ts';
import { drawingsAndCalculations } from './drawings.ts';
import { drawingTexts } from './drawings.texts.ts';
import { finalDocuments, finalTests } from './final.ts';
import { finalTexts } from './final.texts.ts';
import { finalVerification, foundationInspection, preDrywallInspection } from './inspections.ts';
import { inspectionTexts } from './inspections.texts.ts';
import { largeBuildingTests } from './large-buildings.ts';
import { largeBuildingListTexts } from './large-buildings.texts.ts';
import { testSetUp } from './test-set-up.ts';
import { testSetUpTexts } from './test-set-up.texts.ts';

export const CHECKLISTS: readonly Checklist[] = [
  drawingsAndCalculations,
  foundationInspection,
  preDrywallInspection,
  testSetUp,
  finalVerification,
  finalTests,
  largeBuildingTests,
  finalDocuments,
  requirementsToAttest,
];

export const CHECKLIST_TEXTS: readonly Catalogue[] = [
  drawingTexts,
  inspectionTexts,
  testSetUpTexts,
  finalTexts,
  largeBuildingListTexts,
  attestTexts,
];

export const guidebookChecklistsTopic: Topic = { texts: CHECKLIST_TEXTS, checklists: CHECKLISTS };
