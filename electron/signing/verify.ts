import type { X509Certificate } from 'node:crypto';
import { Refusal } from '../../core/base/refusal.ts';
import {
  readRecord,
  recomputeRecord,
  recordedProject,
  type Recomputation,
  type RecordHead,
} from '../../core/formats/certificate-record.ts';
import { model } from '../../core/product.ts';
import type { Store } from '../../db/store.ts';
import { lookUpCertificate, type RegisterEntry } from '../services/register-lookup.ts';
import { solveProject } from '../services/solving.ts';
import { findEmbeddedJson } from './pdf-layout.ts';
import { checkSignature, type SignatureCheck } from './pdf-signature.ts';
import { signingTexts as texts } from './texts.ts';
import { meetKey, readCertificate, type MetKey } from './trust.ts';

/** `foreign`: no record of ours, so perhaps another program's signature, which we do not judge. */
export type Integrity = SignatureCheck['state'] | 'foreign';

interface Findings {
  integrity: Integrity;
  /** Where the signature holds, for the whole file or for its earlier part. */
  key?: MetKey;
  /** What the file says of itself. */
  head?: RecordHead;
  /** Only an intact certificate is recomputed. */
  recomputation?: Recomputation;
  register?: RegisterEntry;
}

export type Verdict =
  | 'altered'
  | 'unsigned'
  | 'foreign'
  | 'wrong-key'
  | 'revoked'
  | 'not-as-registered'
  | 'not-reproduced'
  | 'superseded'
  | 'unchecked'
  | 'unknown-key'
  | 'sample'
  | 'genuine';

export interface Verification extends Findings {
  /** The gravest thing that was found. */
  verdict: Verdict;
}

/** ISO 32000 has the header first; readers look for it this far in. */
const HEADER_WITHIN_BYTES = 1024;

const bufferOf = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const hasPdfHeader = (file: Buffer) => file.subarray(0, HEADER_WITHIN_BYTES).includes('%PDF-');

function verdictOn({ integrity, key, head, recomputation, register }: Findings): Verdict {
  if (integrity === 'unsigned' || integrity === 'foreign') return integrity;
  if (integrity !== 'intact' || !key || !head) return 'altered';
  if (head.keyFingerprint !== key.fingerprint) return 'wrong-key';
  if (register?.state === 'revoked') return 'revoked';
  if (register?.state === 'differs') return 'not-as-registered';
  if (recomputation?.state === 'different') return 'not-reproduced';
  if (register?.state === 'superseded') return 'superseded';
  if (recomputation?.state !== 'same') return 'unchecked';
  if (key.trust === 'unknown') return 'unknown-key';
  return head.sample ? 'sample' : 'genuine';
}

/** Reads the store and changes nothing. Refuses only a file that is no PDF at all. */
export function verifyCertificate(store: Store, bytes: Uint8Array, fileName: string): Verification {
  const pdf = bufferOf(bytes);
  const { state, signer } = checkSignature(pdf);
  const record = readRecord(findEmbeddedJson(pdf));
  if (!record && !hasPdfHeader(pdf)) throw new Refusal(texts.say('verify.notPdf', { file: fileName }));
  const isOurs = record !== undefined || (state !== 'intact' && pdf.includes('\n/T (Office)\n'));
  const integrity = isOurs || state === 'unsigned' || state === 'cut-short' ? state : 'foreign';
  const findings: Findings = {
    integrity,
    key: signer && meetKey(store, signer),
    head: record?.head,
    recomputation: record && integrity === 'intact' ? recomputeRecord(model, record) : undefined,
    register: record && lookUpCertificate(store, record.head.number, bytes),
  };
  return { ...findings, verdict: verdictOn(findings) };
}

/** As `verifyCertificate`, which looks solutions up, after solving what an intact certificate rests on. */
export async function solveAndVerify(store: Store, bytes: Uint8Array, fileName: string): Promise<Verification> {
  const pdf = bufferOf(bytes);
  const record = checkSignature(pdf).state === 'intact' ? readRecord(findEmbeddedJson(pdf)) : undefined;
  const project = record && recordedProject(model, record);
  if (project) await solveProject(project);
  return verifyCertificate(store, bytes, fileName);
}

/** The key in a certificate file, or the one that signed an intact PDF. */
export function keyInFile(bytes: Uint8Array): X509Certificate {
  const file = bufferOf(bytes);
  if (!hasPdfHeader(file)) return readCertificate(file);
  const { state, signer } = checkSignature(file);
  if (state !== 'intact') throw new Refusal(texts.say('trust.notIntact'));
  return signer;
}
