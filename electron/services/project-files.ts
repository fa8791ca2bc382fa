import { randomUUID } from 'node:crypto';
import { canonicalJson } from '../../core/base/fingerprint.ts';
import type { ProjectContents } from '../../core/formats/project-file/contents.ts';
import type { Store } from '../../db/store.ts';
import { projectName } from './file-names.ts';
import { withProjectFile, type ProjectSource, type Watch } from './project-source.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { readSettings } from './settings.ts';
import { translatorFor } from './texts.ts';

export interface OpenedFile {
  projectId: string;
  outcome: 'added' | 'unchanged' | 'updated' | 'copied';
  /** Already translated. */
  message: string;
}

const OUTCOMES = {
  added: 'added',
  unchanged: 'unchanged',
  older: 'unchanged',
  updated: 'updated',
  certificates: 'updated',
  copied: 'copied',
} as const;

interface Placed {
  projectId: string;
  event: keyof typeof OUTCOMES;
  count?: number;
}

/** Whether one of the two logs is the start of the other. */
function sharesHistory(store: Store, projectId: string, { project, log }: ProjectContents): boolean {
  const ours = store.log.all(projectId).slice(0, log.length);
  const isSameKind = store.projects.peek(projectId).project.sample === project.sample;
  return isSameKind && ours.every((entry, index) => canonicalJson(entry) === canonicalJson(log[index]));
}

function placeLog(store: Store, contents: ProjectContents): Placed {
  const { project, log } = contents;
  // Copies count too, so that opening a diverged file twice makes one copy.
  const family = store.projects.family(project.id);
  const projectId = family.find((id) => sharesHistory(store, id, contents));
  if (projectId === undefined) {
    const isCopy = family.includes(project.id);
    const id = isCopy ? randomUUID() : project.id;
    store.projects.add({ id, sample: project.sample }, log, isCopy ? project.id : undefined);
    return { projectId: id, event: isCopy ? 'copied' : 'added' };
  }
  const { revision } = store.projects.open(projectId);
  if (revision >= log.length) return { projectId, event: revision > log.length ? 'older' : 'unchanged' };
  store.projects.extend(projectId, log.slice(revision));
  return { projectId, event: 'updated', count: log.length - revision };
}

/** Takes checked contents into the store, in one transaction. Nothing that the store holds is ever replaced. */
export function importProject(store: Store, contents: ProjectContents): OpenedFile {
  const placed = store.write((): Placed => {
    const { projectId, event, count } = placeLog(store, contents);
    // Issuing adds nothing to the log, so a file with no new edit may still bring a certificate.
    const gained = contents.certificates.filter((one) => store.certificates.add(projectId, one)).length;
    const isOnlyNews = gained > 0 && OUTCOMES[event] === 'unchanged';
    return isOnlyNews ? { projectId, event: 'certificates', count: gained } : { projectId, event, count };
  });
  const { projectId, event, count = 0 } = placed;
  const translator = translatorFor(readSettings(store));
  const name = projectName(store.projects.open(projectId).project, translator);
  return {
    projectId,
    outcome: OUTCOMES[event],
    message: translator.text(texts.say(`import.${event}`, { name, count })),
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
