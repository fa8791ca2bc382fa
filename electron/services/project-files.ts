import { randomUUID } from 'node:crypto';
import { canonicalJson } from '../../core/base/fingerprint.ts';
import { editsOf } from '../../core/formats/merge/history.ts';
import { mergeLogs } from '../../core/formats/merge/merge.ts';
import type { CertificateWithPdf, ProjectContents } from '../../core/formats/project-file/contents.ts';
import { model } from '../../core/product.ts';
import { openDisputes } from '../../core/review/conflicts/settle.ts';
import type { Store } from '../../db/store.ts';
import { projectName } from './file-names.ts';
import { withProjectFile, type ProjectSource, type Watch } from './project-source.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { readSettings, stampNow } from './settings.ts';
import { translatorFor } from './texts.ts';

export interface OpenedFile {
  projectId: string;
  outcome: 'added' | 'unchanged' | 'updated' | 'merged' | 'copied';
  /** How many entries now have two versions to choose between. */
  conflicts: number;
  /** Already translated. */
  message: string;
}

const OUTCOMES = {
  added: 'added',
  unchanged: 'unchanged',
  older: 'unchanged',
  updated: 'updated',
  certificates: 'updated',
  revocations: 'updated',
  merged: 'merged',
  copied: 'copied',
} as const;

interface Placed {
  projectId: string;
  event: keyof typeof OUTCOMES;
  count?: number;
}

/** Undefined where the file tells this project's history differently, as when it was altered by hand. */
function catchUp(store: Store, projectId: string, { project, log }: ProjectContents): Placed | undefined {
  const ours = store.projects.open(projectId).project;
  const ourLog = store.log.all(projectId);
  const merge = ours.sample === project.sample ? mergeLogs(model, ours, ourLog, log) : undefined;
  if (!merge) return undefined;
  const count = merge.brings.length;
  if (count === 0) return { projectId, event: editsOf(ourLog).length > editsOf(log).length ? 'older' : 'unchanged' };
  // Where nothing was done here meanwhile, their entries become ours as they are, and can still be undone.
  if (ourLog.every((entry, index) => canonicalJson(entry) === canonicalJson(log[index] ?? null))) {
    store.projects.extend(projectId, log.slice(ourLog.length));
    return { projectId, event: 'updated', count };
  }
  store.projects.extend(projectId, [{ id: randomUUID(), action: 'merge', ...stampNow(store), ...merge }]);
  return { projectId, event: 'merged', count };
}

function placeLog(store: Store, contents: ProjectContents): Placed {
  const { project, log } = contents;
  // Copies count too, so that opening such a file twice makes one copy.
  const family = store.projects.family(project.id);
  for (const projectId of family) {
    const placed = catchUp(store, projectId, contents);
    if (placed) return placed;
  }
  const isCopy = family.includes(project.id);
  const id = isCopy ? randomUUID() : project.id;
  store.projects.add({ id, sample: project.sample }, log, isCopy ? project.id : undefined);
  return { projectId: id, event: isCopy ? 'copied' : 'added' };
}

/** Gives whether any was new. */
function takeRevocations(store: Store, { certificate, revocations = [] }: CertificateWithPdf): boolean {
  return revocations.filter((one) => store.certificates.revoke(certificate.id, one)).length > 0;
}

/** Takes checked contents into the store, in one transaction. Nothing that the store holds is ever replaced. */
export function importProject(store: Store, contents: ProjectContents): OpenedFile {
  let revoked = 0;
  const placed = store.write((): Placed => {
    const { projectId, event, count } = placeLog(store, contents);
    store.projects.setDeleted(projectId, false);
    // Issuing adds nothing to the log, so a file with no new edit may still bring a certificate.
    const gained = contents.certificates.filter((one) => store.certificates.add(projectId, one)).length;
    revoked = contents.certificates.filter((one) => takeRevocations(store, one)).length;
    if (OUTCOMES[event] !== 'unchanged' || gained + revoked === 0) return { projectId, event, count };
    return { projectId, event: gained > 0 ? 'certificates' : 'revocations', count: gained };
  });
  const { projectId, event, count = 0 } = placed;
  const translator = translatorFor(readSettings(store));
  const { project } = store.projects.open(projectId);
  const name = projectName(project, translator);
  const conflicts = openDisputes(project).length;
  const news = [texts.say(`import.${event}`, { name, count, conflicts })];
  if (revoked > 0) news.push(texts.say('import.revoked', { count: revoked }));
  return {
    projectId,
    outcome: OUTCOMES[event],
    conflicts,
    message: news.map((line) => translator.text(line)).join(' '),
  };
}

/** The evidence is in place before the project is committed, so no stored project lacks a file that came with it. */
export async function importProjectFile(store: Store, source: ProjectSource, watch?: Watch): Promise<OpenedFile> {
  await store.evidence.putTogether((stage) => source.unpack(stage, watch));
  return importProject(store, source.contents);
}

export function openProjectFile(store: Store, path: string, name: string, watch?: Watch): Promise<OpenedFile> {
  return withProjectFile(path, name, (source) => importProjectFile(store, source, watch));
}
