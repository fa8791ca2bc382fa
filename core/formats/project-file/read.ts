import { canonicalJson, fingerprint } from '../../base/fingerprint.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Change } from '../../review/changes.ts';
import { checkChanges } from '../../review/check-changes.ts';
import type { Model } from '../../review/model.ts';
import { emptyProject, REVIEW, type Project, type ProjectData, type Thing } from '../../review/project.ts';
import { allChanges, firstBrokenRevision } from '../change-log.ts';
import { formatTexts as texts } from '../texts.ts';
import { damaged, openArchive, type Archive, type PackedEvidence } from './archive.ts';
import { PARTS, type CertificateWithPdf, type ProjectContents } from './contents.ts';
import { filesInLog } from './evidence.ts';
import { certificatesShape, logShape, projectShape } from './shapes.ts';
import type { ByteSource } from './zip-reader.ts';

export interface ProjectFile {
  contents: ProjectContents;
  /** By SHA-256. */
  evidence: ReadonlyMap<string, PackedEvidence>;
}

function checkSchemes(model: Model, file: string, schemeIds: readonly string[]): void {
  const scheme = schemeIds.find((id) => !model.scheme(id));
  if (scheme !== undefined) throw new Refusal(texts.say('project.unknownScheme', { file, scheme }));
}

/** Checks every value that the project has ever held, since undo can bring any of them back. */
function replay(model: Model, file: string, { id, sample }: ProjectData, changes: readonly Change[]): Project {
  const reviewIds = changes.filter(({ kind }) => kind === REVIEW).map(({ thingId }) => thingId);
  checkSchemes(model, file, reviewIds);
  try {
    return checkChanges(model, emptyProject(id, sample), changes);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(texts.say('project.unknownContent', { file }), { details: [error.reason] });
  }
}

function readCertificates(model: Model, file: string, archive: Archive): CertificateWithPdf[] {
  return archive.json(PARTS.certificates, certificatesShape).map(({ revocations, ...certificate }) => {
    const { id, number, schemeId, inputs, inputsFingerprint } = certificate;
    checkSchemes(model, file, [schemeId]);
    if (fingerprint(inputs.things) !== inputsFingerprint) {
      throw damaged(file, texts.say('damage.certificate', { number }));
    }
    return { certificate, pdf: archive.bytes(PARTS.pdf(id)), revocations };
  });
}

const describeThings = (things: Iterable<Thing>) => canonicalJson([...things].sort((a, b) => (a.id < b.id ? -1 : 1)));

function readContents(model: Model, file: string, archive: Archive): ProjectContents {
  const stated = archive.json(PARTS.project, projectShape);
  const log = archive.json(PARTS.log, logShape);
  const changes = log.flatMap((entry) => entry.changes);
  const project = replay(model, file, stated, changes);
  if (log.some(({ brings }) => brings)) replay(model, file, stated, allChanges(log));
  const revision = firstBrokenRevision(log);
  if (revision !== undefined) throw damaged(file, texts.say('damage.logEntry', { revision }));
  if (describeThings(project.things.values()) !== describeThings(stated.things)) {
    throw damaged(file, texts.say('damage.logMismatch'));
  }
  return { project, log, certificates: readCertificates(model, file, archive) };
}

/** Throws a `Refusal` that names the file, unless its data is sound and its evidence is there to be read. */
export function readProjectFile(model: Model, source: ByteSource, fileName: string): ProjectFile {
  try {
    const archive = openArchive(source, fileName);
    const contents = readContents(model, fileName, archive);
    return { contents, evidence: archive.evidence(filesInLog(model, contents.log)) };
  } catch (error) {
    // Values nested deeply enough to overflow the stack.
    throw error instanceof RangeError ? damaged(fileName, texts.say('damage.archive')) : error;
  }
}
