import { fingerprint } from '../base/fingerprint.ts';
import type { Message } from '../base/messages.ts';
import type { Evaluation } from './evaluate.ts';
import { rounds } from './findings/fields.ts';
import { isPresent, parentOf, REVIEW, type Project, type ProjectData, type Stamp, type Thing } from './project.ts';
import type { Result } from './result.ts';
import type { Issue } from './scheme.ts';
import { signOffs } from './sign-off/fields.ts';
import { reviewTexts } from './texts.ts';

/** Who signs, and for which office. */
export interface Signer {
  reviewerName: string;
  /** Such as a title or a credential number. */
  reviewerCredential: string;
  officeName: string;
  officeAddress: string;
}

/** What makes a draft a certificate. */
export interface Issuance {
  number: string;
  issuedAt: string;
  /** The number of the certificate that this one replaces. */
  supersedes?: string;
  /** Further numbers that it replaces, where several laptops had each issued one. */
  alsoSupersedes?: string[];
  /** The SHA-256 of the certificate of the key that signs it. Absent from those issued unsigned. */
  keyFingerprint?: string;
  /** The second reviewer, where one has signed it off. */
  signOff?: Stamp;
}

/** What an issued certificate keeps beside its PDF. It never changes. */
export interface IssuedCertificate extends Issuance {
  id: string;
  projectId: string;
  schemeId: string;
  /** Absent from certificates of earlier versions. */
  issues?: Issue;
  signer: Signer;
  award: Message | undefined;
  inputs: ProjectData;
  results: Result[];
  /** While the project still gives this, the certificate is up to date. */
  inputsFingerprint: string;
  /** Why it replaces the earlier ones. Kept in the register, and not printed. */
  supersedeReason?: string;
}

/** Withdraws a certificate for good. */
export interface Revocation extends Stamp {
  reason: string;
}

/** These record the review's progress. No verdict rests on them. */
const NOT_INPUTS = [rounds.kind, signOffs.kind];

export function supersededNumbers({ supersedes, alsoSupersedes = [] }: Issuance): string[] {
  return supersedes === undefined ? [] : [supersedes, ...alsoSupersedes];
}

/** A design letter and a certificate stand side by side: neither supersedes the other. */
export function isSameLine(one: { issues?: Issue }, other: { issues?: Issue }): boolean {
  return (one.issues === 'letter') === (other.issues === 'letter');
}

/** What it is for, worded so that a design letter cannot be taken for a certificate. */
export function describeAward({ award, issues }: { award: Message | undefined; issues?: Issue }): Message | undefined {
  return award && issues === 'letter' ? reviewTexts.say('award.designOnly', { award }) : award;
}

function belongsToOtherReview(project: Project, thing: Thing | undefined, schemeId: string): boolean {
  if (!thing) return false;
  return thing.kind === REVIEW
    ? thing.id !== schemeId
    : belongsToOtherReview(project, parentOf(project, thing), schemeId);
}

/** All that a review can rest on: every thing that is present, but for rounds, sign-offs and other reviews. */
export function inputsOf(project: Project, schemeId: string): ProjectData {
  const things = [...project.things.values()]
    .filter((thing) => isPresent(project, thing) && !belongsToOtherReview(project, thing, schemeId))
    .filter(({ kind }) => !NOT_INPUTS.includes(kind))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  return { id: project.id, sample: project.sample, things };
}

export function fingerprintInputs(project: Project, schemeId: string): string {
  return fingerprint(inputsOf(project, schemeId).things);
}

export function recordCertificate(
  id: string,
  evaluation: Evaluation,
  signer: Signer,
  issuance: Issuance,
): IssuedCertificate {
  const { scheme, facts, issues, award, results } = evaluation;
  if (!evaluation.certifiable) throw new Error('A review that is not certifiable has no certificate');
  return {
    ...issuance,
    id,
    projectId: facts.project.id,
    schemeId: scheme.id,
    issues,
    signer,
    award,
    inputs: inputsOf(facts.project, scheme.id),
    results,
    inputsFingerprint: fingerprintInputs(facts.project, scheme.id),
  };
}
