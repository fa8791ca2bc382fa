import { randomUUID } from 'node:crypto';
import { canonicalJson } from '../../core/base/fingerprint.ts';
import {
  PROJECT_EXTENSION,
  PROJECT_MEDIA_TYPE,
  type ProjectContents,
} from '../../core/formats/project-file/contents.ts';
import { readProjectFile } from '../../core/formats/project-file/read.ts';
import { writeProjectFile } from '../../core/formats/project-file/write.ts';
import { model } from '../../core/product.ts';
import type { Store } from '../../db/store.ts';
import type { OutgoingFile } from '../api/host.ts';
import { fileNameFor, projectName } from './file-names.ts';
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

export function openProjectFile(store: Store, bytes: Uint8Array, fileName: string): OpenedFile {
  return importProject(store, readProjectFile(model, bytes, fileName));
}

export function exportProjectFile(store: Store, projectId: string): OutgoingFile {
  const contents = store.read(() => ({
    project: store.projects.open(projectId).project,
    log: store.log.all(projectId),
    certificates: store.certificates.of(projectId).map(({ id }) => store.certificates.get(projectId, id)),
  }));
  return {
    name: fileNameFor(contents.project, translatorFor(readSettings(store)), PROJECT_EXTENSION),
    mediaType: PROJECT_MEDIA_TYPE,
    bytes: writeProjectFile(contents),
  };
}
