export { renderCertificate } from './certificate.ts';
export { renderReviewReport } from './review-report.ts';
export { renderTestReport } from './test-report.ts';
export { renderBlankChecklists, renderBlankTestSheet } from './blank-forms.ts';
export { renderFeedbackLetter } from './feedback-letter.ts';
export { renderVisitReport } from './visit-report.ts';
export { renderSchemeDocument } from './scheme-document.ts';
export { renderWorksheetReport } from './worksheet-report.ts';
export { renderPhysicsReport } from './physics/index.ts';
