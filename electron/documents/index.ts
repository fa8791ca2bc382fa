export { renderCertificate } from './certificate.ts';
export { renderReviewReport } from './review-report.ts';
export { renderTestReport } from './test-report.ts';
