import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderCertificate } from '../../../electron/documents/index.ts';
import { evaluateReview } from '../../../electron/services/reviews.ts';
import { unlockKey } from '../../../electron/signing/office-key.ts';
import { sampleContents, SCHEME_ID } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { context } from '../documents/fixtures.ts';

export const { signer } = context;
export const has = (tool) => !spawnSync(tool, ['-h']).error;
export const house = (sample = false) => evaluateReview(sampleContents('phius-house', sample).project, SCHEME_ID);
export const reasonOf = (work) =>
  Promise.try(work).then(
    () => 'accepted',
    (error) => error.reason?.id ?? error,
  );

/** A certificate with room for its signature. */
export function draw(keyFingerprint, { evaluation = house(), ...more } = {}) {
  const issuance = { number: 'EX-1', issuedAt: '2026-03-05T12:00:00Z', keyFingerprint, ...more };
  return renderCertificate(evaluation, context, issuance);
}

export async function signedBy(store, options = {}) {
  const key = await unlockKey(store, signer);
  return Buffer.from(await key.sign(await draw(key.fingerprint, options)));
}

export function onDisk(bytes, name = 'certificate.pdf') {
  const file = join(temporaryFolder(), name);
  writeFileSync(file, bytes);
  return file;
}

export function run(tool, args, cwd = undefined) {
  const { status, stdout, stderr } = spawnSync(tool, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${tool} ended with ${status}: ${stderr}`);
  return stdout;
}
