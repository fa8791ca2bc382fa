import { crc32 } from 'node:zlib';
import { Refusal } from '../../core/base/refusal.ts';
import {
  PROJECT_EXTENSION,
  PROJECT_MEDIA_TYPE,
  type ProjectContents,
} from '../../core/formats/project-file/contents.ts';
import { filesInLog, holdersOf } from '../../core/formats/project-file/evidence.ts';
import { streamProjectFile, type EvidenceList } from '../../core/formats/project-file/write.ts';
import { model } from '../../core/product.ts';
import type { Store } from '../../db/store.ts';
import type { StreamedFile } from '../api/host.ts';
import { fileNameFor } from './file-names.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { readSettings } from './settings.ts';
import { translatorFor } from './texts.ts';

/**
 * Checks every file first, since a download that has begun can no longer say what is wrong. The log never forgets a
 * file, so one that is lost for good must stop the saving only until its holder has been removed.
 */
async function listEvidence(store: Store, { project, log }: ProjectContents): Promise<EvidenceList> {
  const sizes = new Map<string, number>();
  const lost: string[] = [];
  for (const sha256 of filesInLog(model, log)) {
    const sizeBytes = await store.evidence.sizeIfWhole(sha256);
    if (sizeBytes === undefined) lost.push(sha256);
    else sizes.set(sha256, sizeBytes);
  }
  const holders = lost.length > 0 ? holdersOf(model, project, new Set(lost)) : [];
  if (holders.length === 0) return { sizes, lost };
  const details = holders.flatMap((thing) => model.label(project, thing) ?? []);
  throw new Refusal(texts.say('export.filesLost', { count: holders.length }), { details });
}

/** The project as it is when called, whatever is edited while the file is written. */
export function exportProjectFile(store: Store, projectId: string): StreamedFile {
  const contents = store.read(() => ({
    project: store.projects.open(projectId).project,
    log: store.log.all(projectId),
    certificates: store.certificates.of(projectId).map(({ id }) => store.certificates.get(projectId, id)),
  }));
  const name = fileNameFor(contents.project, translatorFor(readSettings(store)), PROJECT_EXTENSION);
  const load = async (sha256: string) => {
    const bytes = await store.evidence.load(sha256);
    return { bytes, crc32: crc32(bytes) };
  };
  return {
    name,
    mediaType: PROJECT_MEDIA_TYPE,
    prepare: async () => streamProjectFile(contents, await listEvidence(store, contents), name, load),
  };
}
