import { randomUUID } from 'node:crypto';
import { Refusal } from '../../core/base/refusal.ts';
import { changesToLog } from '../../core/formats/change-log.ts';
import type { ProjectContents } from '../../core/formats/project-file/contents.ts';
import { model } from '../../core/product.ts';
import { applyChanges } from '../../core/review/changes.ts';
import { Draft } from '../../core/review/draft.ts';
import { emptyProject } from '../../core/review/project.ts';
import type { Sample, Scheme } from '../../core/review/scheme.ts';
import type { Store } from '../../db/store.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { translatorFor } from './texts.ts';

export const SAMPLES: readonly { sample: Sample; scheme: Scheme }[] = model.schemes.flatMap((scheme) =>
  scheme.samples.map((sample) => ({ sample, scheme })),
);

/** A new project each time. Its answers are in no real reviewer's name. */
export function buildSample(sample: Sample): ProjectContents {
  const empty = emptyProject(randomUUID(), true);
  const stamp = { by: translatorFor().text(texts.say('sample.reviewer')), at: new Date().toISOString() };
  const draft = new Draft(empty, randomUUID, stamp);
  sample.build(draft);
  const changes = changesToLog(model, empty, draft.changes);
  return {
    project: applyChanges(empty, changes),
    log: [{ id: randomUUID(), action: 'create', ...stamp, changes }],
    certificates: [],
  };
}

/** Returns the ids of the new projects. */
export function addSamples(store: Store, ids = SAMPLES.map(({ sample }) => sample.id)): string[] {
  const built = ids.map((id) => {
    const found = SAMPLES.find(({ sample }) => sample.id === id);
    if (!found) throw new Refusal(texts.say('sample.unknown', { id }));
    return buildSample(found.sample);
  });
  store.write(() => {
    for (const { project, log } of built) store.projects.add(project, log);
  });
  return built.map(({ project }) => project.id);
}
