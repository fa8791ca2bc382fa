import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { IssuedCertificate, Revocation } from '../../review/certificate.ts';
import type { LoggedEdit } from '../../review/changes.ts';
import type { Project } from '../../review/project.ts';

export const PROJECT_EXTENSION = 'plumbline';
export const PROJECT_MEDIA_TYPE = 'application/x-plumbline';
export const FORMAT = 'plumbline-project';
export const FORMAT_VERSION = 2;

export const PARTS = {
  manifest: 'manifest.json',
  project: 'project.json',
  log: 'log.json',
  certificates: 'certificates.json',
  pdf: (certificateId: string) => `certificates/${certificateId}.pdf`,
  evidence: (sha256: string) => `evidence/${sha256}`,
};

export interface CertificateWithPdf {
  certificate: IssuedCertificate;
  pdf: Uint8Array;
  revocations?: Revocation[];
}

/** All that travels with a project, apart from its photos and documents. */
export interface ProjectContents {
  project: Project;
  log: LoggedEdit[];
  certificates: CertificateWithPdf[];
}

export function checksum(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}
