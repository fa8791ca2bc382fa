import type { Issuance } from '../../core/review/certificate.ts';
import { airtightnessTests } from '../../core/review/airtightness/fields.ts';
import { rounds } from '../../core/review/findings/fields.ts';
import type { Project } from '../../core/review/project.ts';
import { visits } from '../../core/review/visits/fields.ts';
import type { DocumentContext } from '../documents/context.ts';
import * as documents from '../documents/index.ts';
import type { Backing } from '../documents/scheme-document.ts';
import { reportOf, schemeDocumentOf, subjectOf, type DocumentRequest } from './documents.ts';
import { evaluateReview } from './reviews.ts';

export type Drawing =
  | Exclude<DocumentRequest, { kind: 'certificate' | 'scheme-document' }>
  | { kind: 'scheme-document'; schemeId: string; documentId: string; backing: Backing | undefined }
  | { kind: 'certificate'; schemeId: string; issuance: Issuance };

export type Draw = (project: Project, drawing: Drawing, context: DocumentContext) => Promise<Uint8Array>;

/** Draws on the calling thread, which it holds until the PDF is done. */
export const drawDocument: Draw = async (project, drawing, context) => {
  switch (drawing.kind) {
    case 'review-report':
      return documents.renderReviewReport(evaluateReview(project, drawing.schemeId), context);
    case 'draft-certificate':
      return documents.renderCertificate(evaluateReview(project, drawing.schemeId), context);
    case 'certificate':
      return documents.renderCertificate(evaluateReview(project, drawing.schemeId), context, drawing.issuance);
    case 'worksheet-report':
      return documents.renderWorksheetReport(evaluateReview(project, drawing.schemeId), reportOf(drawing), context);
    case 'scheme-document': {
      const evaluation = evaluateReview(project, drawing.schemeId);
      return documents.renderSchemeDocument(evaluation, schemeDocumentOf(project, drawing), context, drawing.backing);
    }
    case 'physics-report':
      return documents.renderPhysicsReport(evaluateReview(project, drawing.schemeId), context);
    case 'model-report':
      return documents.renderModelReport(evaluateReview(project, drawing.schemeId), context);
    case 'blank-checklists':
      return documents.renderBlankChecklists(evaluateReview(project, drawing.schemeId), context);
    case 'blank-test-sheet':
      return documents.renderBlankTestSheet(project, context);
    case 'test-report':
      return documents.renderTestReport(project, subjectOf(project, airtightnessTests, drawing.testId), context);
    case 'visit-report':
      return documents.renderVisitReport(project, subjectOf(project, visits, drawing.visitId), context);
    case 'feedback-letter':
      return documents.renderFeedbackLetter(project, subjectOf(project, rounds, drawing.roundId), context);
  }
};
