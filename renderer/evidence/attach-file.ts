import { Refusal } from '../../core/base/refusal.ts';
import { Draft } from '../../core/review/draft.ts';
import { addAttachment, isAttached, type Occasion, type StoredFile } from '../../core/review/evidence/attach.ts';
import { isNamedAsPicture, pictureFormat, type Taken } from '../../core/review/evidence/picture-file.ts';
import { fromProjectData, type Project } from '../../core/review/project.ts';
import { api, ask } from '../api/client.ts';
import { useProject } from '../stores/project.ts';
import { storeFile } from './files.ts';
import type { Darkroom } from './pictures/darkroom.ts';
import type { Prepared } from './pictures/prepare.ts';
import { evidenceTexts as texts } from './texts.ts';

/** One file on its way to where it was handed in, wherever the reviewer has gone since. */
export interface Job extends Occasion {
  file: File;
  projectId: string;
  /** For a photo from our own camera, which writes no EXIF. */
  taken?: Taken;
}

export type JobOutcome = 'attached' | 'undecoded' | 'repeated';

async function projectNow(id: string): Promise<Project> {
  const { stored } = useProject();
  return stored.id === id ? stored : fromProjectData((await ask(api.projects[':id'].$get({ param: { id } }))).project);
}

async function commit(job: Job, file: StoredFile): Promise<void> {
  const project = useProject();
  const id = job.projectId;
  if (project.stored.id === id) return void project.build((draft) => addAttachment(draft, file, job));
  const draft = new Draft(await projectNow(id), () => crypto.randomUUID(), job.stamp);
  addAttachment(draft, file, job);
  const edit = { id: crypto.randomUUID(), changes: draft.changes };
  await ask(api.projects[':id'].edits.$post({ param: { id }, json: edit }));
  // The reviewer came back while the edit was on its way.
  if (project.stored.id === id) await project.open(id);
}

async function storeJpegs(jpegs: NonNullable<Prepared['jpegs']>): Promise<StoredFile['renditions']> {
  const [picture, smallPicture, thumbnail] = await Promise.all([
    storeFile(jpegs.picture),
    storeFile(jpegs.smallPicture),
    storeFile(jpegs.thumbnail),
  ]);
  return { picture, smallPicture, thumbnail };
}

/** Stores a file and its pictures, and only then the edit that refers to them. */
export async function attachFile(job: Job, darkroom: Darkroom): Promise<JobOutcome> {
  const { file, projectId, anchor } = job;
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(texts.say('failed.unreadable'));
  });
  if (bytes.byteLength === 0) throw new Refusal(texts.say('failed.empty'));
  const original = await storeFile(bytes);
  if (isAttached(await projectNow(projectId), anchor, original)) return 'repeated';
  const isPicture = pictureFormat(new Uint8Array(bytes)) !== undefined || isNamedAsPicture(file.name);
  const { taken = job.taken, jpegs }: Prepared = isPicture ? await darkroom.prepare(bytes) : {};
  const renditions = jpegs && (await storeJpegs(jpegs));
  await commit(job, { original, fileName: file.name, sizeBytes: file.size, taken, renditions });
  return isPicture && !jpegs ? 'undecoded' : 'attached';
}
