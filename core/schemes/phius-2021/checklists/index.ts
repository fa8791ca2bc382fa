import type { Checklist } from '../../../review/checklist.ts';
import type { Topic } from '../../../review/topic.ts';
import { chargingSpaces } from './appendices/charging.ts';
import { chargingTexts } from './appendices/charging.texts.ts';
import { electrificationReadiness } from './appendices/electrification.ts';
import { electrificationTexts } from './appendices/electrification.texts.ts';
import { offSiteRenewables } from './appendices/off-site.ts';
import { offSiteTexts } from './appendices/off-site.texts.ts';
import { nonResidentialCommissioning, ventilationReport } from './commissioning.ts';
import { commissioningTexts } from './commissioning.texts.ts';
import { designedTexts, requirementsInDesign } from './designed.ts';
import { drawingsAndCalculations } from './drawings.ts';
import { drawingTexts } from './drawings.texts.ts';
import { electricalExtract } from './extracts/electrical.ts';
import { electricalExtractTexts } from './extracts/electrical.texts.ts';
import { envelopeExtract } from './extracts/envelope.ts';
import { envelopeExtractTexts } from './extracts/envelope.texts.ts';
import { heatingExtract } from './extracts/heating.ts';
import { heatingExtractTexts } from './extracts/heating.texts.ts';
import { ventilationExtract } from './extracts/ventilation.ts';
import { ventilationExtractTexts } from './extracts/ventilation.texts.ts';
import { waterExtract } from './extracts/water.ts';
import { waterExtractTexts } from './extracts/water.texts.ts';
import { finalTests } from './final.ts';
import { finalTexts } from './final.texts.ts';
import { furtherDesignRequirements, furtherSiteRequirements } from './further.ts';
import { furtherTexts } from './further.texts.ts';
import { designDocuments, documentsToStart } from './gates/design.ts';
import { designGateTexts } from './gates/design.texts.ts';
import { finalDocuments } from './gates/final.ts';
import { finalGateTexts } from './gates/final.texts.ts';
import { finalVerification, foundationInspection, preDrywallInspection } from './inspections.ts';
import { inspectionTexts } from './inspections.texts.ts';
import { largeBuildingTests } from './large-buildings.ts';
import { largeBuildingListTexts } from './large-buildings.texts.ts';
import { retiredItems, retiredTexts } from './retired.ts';
import { tapedLeaks } from './taping.ts';
import { tapingListTexts } from './taping.texts.ts';
import { testSetUp } from './test-set-up.ts';
import { testSetUpTexts } from './test-set-up.texts.ts';

/** In the order of the work. */
export const CHECKLISTS: readonly Checklist[] = [
  documentsToStart,
  drawingsAndCalculations,
  requirementsInDesign,
  furtherDesignRequirements,
  designDocuments,
  foundationInspection,
  preDrywallInspection,
  envelopeExtract,
  waterExtract,
  testSetUp,
  tapedLeaks,
  largeBuildingTests,
  finalTests,
  finalVerification,
  ventilationExtract,
  heatingExtract,
  electricalExtract,
  chargingSpaces,
  electrificationReadiness,
  offSiteRenewables,
  ventilationReport,
  nonResidentialCommissioning,
  furtherSiteRequirements,
  finalDocuments,
  retiredItems,
];

export const guidebookChecklistsTopic: Topic = {
  texts: [
    chargingTexts,
    commissioningTexts,
    designGateTexts,
    designedTexts,
    drawingTexts,
    electricalExtractTexts,
    electrificationTexts,
    envelopeExtractTexts,
    finalGateTexts,
    finalTexts,
    furtherTexts,
    heatingExtractTexts,
    inspectionTexts,
    largeBuildingListTexts,
    offSiteTexts,
    retiredTexts,
    tapingListTexts,
    testSetUpTexts,
    ventilationExtractTexts,
    waterExtractTexts,
  ],
  checklists: CHECKLISTS,
};
