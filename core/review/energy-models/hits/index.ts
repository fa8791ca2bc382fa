export { askedInputs, findingOf, hitFindings, raiseHit } from './findings.ts';
export type { AuditCheck, Grade, Hit, HitItem } from './hit.ts';
export { auditModel } from './audit.ts';
