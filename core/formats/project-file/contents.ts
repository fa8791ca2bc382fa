import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { Refusal } from '../../base/refusal.ts';
import type { IssuedCertificate } from '../../review/certificate.ts';
import type { LoggedEdit } from '../../review/changes.ts';
import type { Project } from '../../review/project.ts';
import { formatTexts } from '../texts.ts';

export const PROJECT_EXTENSION = 'plumbline';
export const PROJECT_MEDIA_TYPE = 'application/x-plumbline';
export const FORMAT = 'plumbline-project';
export const FORMAT_VERSION = 1;

const LARGEST_MEGABYTES = 256;
/** Holds for the file, and for all its parts together once unpacked. */
export const LARGEST_PROJECT_BYTES = LARGEST_MEGABYTES * 2 ** 20;
export const MOST_PARTS = 10_000;

export const PARTS = {
  manifest: 'manifest.json',
  project: 'project.json',
  log: 'log.json',
  certificates: 'certificates.json',
  pdf: (certificateId: string) => `certificates/${certificateId}.pdf`,
};

export interface CertificateWithPdf {
  certificate: IssuedCertificate;
  pdf: Uint8Array;
}

/** All that travels with a project. */
export interface ProjectContents {
  project: Project;
  log: LoggedEdit[];
  certificates: CertificateWithPdf[];
}

export function checksum(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

export function oversized(file: string): Refusal {
  return new Refusal(formatTexts.say('project.oversized', { file, megabytes: LARGEST_MEGABYTES, parts: MOST_PARTS }));
}
