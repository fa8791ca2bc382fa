import { RECORD_FILE_NAME, writeRecord } from '../../core/formats/certificate-record.ts';
import type { Issuance } from '../../core/review/certificate.ts';
import type { Evaluation } from '../../core/review/evaluate.ts';
import { certificateAnnex } from './certificate-annex.ts';
import { certificateFace, certificateTitle } from './certificate-face.ts';
import type { DocumentContext } from './context.ts';
import { writePdf } from './kit/pdf.ts';
import { projectFrame } from './parts/letterhead.ts';
import { createWording } from './wording.ts';

/** A certificate, or a calculation statement where the stage issues one. Without `issuance` it is a draft. */
export async function renderCertificate(
  evaluation: Evaluation,
  context: DocumentContext,
  issuance?: Issuance,
): Promise<Uint8Array> {
  if (issuance && !evaluation.certifiable) throw new Error('A review that is not certifiable has no certificate');
  const words = createWording(context, evaluation.scheme);
  const subject = { evaluation, issuance, words, context };
  const title = certificateTitle(subject);
  const runningTitle = issuance ? words.say('face.numbered', { title, number: issuance.number }) : title;
  const frame = projectFrame(evaluation.facts.project, runningTitle, words, context, { isDraft: !issuance });
  const data = issuance && {
    name: RECORD_FILE_NAME,
    description: words.say('seal.data'),
    json: writeRecord(evaluation, issuance, context.signer, context.appVersion),
  };
  const signedAt = issuance?.keyFingerprint === undefined ? undefined : issuance.issuedAt;
  return writePdf({ frame, cover: certificateFace(subject), body: certificateAnnex(subject), data, signedAt }, context);
}
