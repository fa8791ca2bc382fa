import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { model } from '../../core/product.ts';
import { rounds } from '../../core/review/findings/fields.ts';
import { isClosed, labelRound } from '../../core/review/findings/rounds.ts';
import { differencesBetween } from '../../core/review/findings/since.ts';
import { currentState, readSnapshot, writeSnapshot } from '../../core/review/findings/snapshot.ts';
import { findingTexts as texts } from '../../core/review/findings/texts.ts';
import type { Project, Thing } from '../../core/review/project.ts';
import { subjectOf } from '../services/documents.ts';
import { fileNameFor } from '../services/file-names.ts';
import { documentContext, readSettings } from '../services/settings.ts';
import { solveProject } from '../services/solving.ts';
import { translatorFor } from '../services/texts.ts';
import type { ApiContext } from './context.ts';
import { plainJson } from './plain-json.ts';
import { readBody } from './read-body.ts';
import { validate } from './validate.ts';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const LARGEST_SHEET_BYTES = 64 * 2 ** 20;

export function findingRoutes({ store, host, appVersion }: ApiContext) {
  function find({ id, roundId }: { id: string; roundId: string }) {
    const { project } = store.projects.open(id);
    return { project, round: subjectOf(project, rounds, roundId) };
  }
  const keptBy = (project: Project, closed: Thing) =>
    readSnapshot(project, closed, (sha256) => store.evidence.read(sha256));

  return (
    new Hono()
      // Closing is then an edit like any other, so that it can be undone.
      .post('/projects/:id/rounds/:roundId/snapshot', async (c) => {
        const { project } = find(c.req.param());
        await solveProject(project);
        const { signer } = documentContext(readSettings(store), appVersion);
        const snapshot = writeSnapshot({ ...currentState(model, project), signer, appVersion });
        return c.json({ sha256: store.evidence.put(snapshot) });
      })
      // From the closing of a round until that of `until`, or until now.
      .get(
        '/projects/:id/rounds/:roundId/changes',
        validate('query', z.object({ until: z.string().optional() })),
        async (c) => {
          const { project, round } = find(c.req.param());
          const { until } = c.req.valid('query');
          const later = until === undefined ? undefined : subjectOf(project, rounds, until);
          if (!later || !isClosed(later)) await solveProject(project);
          const after = later && isClosed(later) ? keptBy(project, later) : currentState(model, project);
          return plainJson(c, differencesBetween(model, keptBy(project, round), after));
        },
      )
      .post('/projects/:id/rounds/:roundId/sheet', async (c) => {
        const { project, round } = find(c.req.param());
        const { writeReplySheet } = await import('../../core/formats/feedback/write.ts');
        const words = translatorFor(readSettings(store));
        const sent = isClosed(round) ? { ...keptBy(project, round).project, id: project.id } : project;
        const subject = words.text(texts.say('sheet.file', { round: labelRound(project, round.id) }));
        const bytes = await writeReplySheet(model, sent, round, words);
        return c.json(
          await host.saveFile({ name: fileNameFor(project, words, 'xlsx', subject), mediaType: XLSX, bytes }),
        );
      })
      // Stores nothing: the reviewer sees the replies first.
      .post('/projects/:id/replies/preview', validate('query', z.object({ name: z.string() })), async (c) => {
        const { name } = c.req.valid('query');
        const bytes = await readBody(c.req.raw, (sizeBytes) => {
          if (sizeBytes > LARGEST_SHEET_BYTES) throw new Refusal(texts.say('sheet.tooLarge', { file: name }));
        });
        const { readReplySheet } = await import('../../core/formats/feedback/read.ts');
        return plainJson(c, await readReplySheet(store.projects.open(c.req.param('id')).project, bytes, name));
      })
  );
}
