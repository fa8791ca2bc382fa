import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { isCancellation } from '../../db/backups/backups.ts';
import type { Watch } from '../../db/backups/folder.ts';
import type { BackupRecord } from '../../db/backups/journal.ts';
import { backupTexts as texts } from '../../db/backups/texts.ts';
import { readSettings } from '../services/settings.ts';
import { translatorFor } from '../services/texts.ts';
import type { ApiContext } from './context.ts';
import { validate } from './validate.ts';

const LONGEST_PATH = 4096;

/** `path` counts only where the host has no dialog. `again` means the remembered folder. */
const folderShape = z.object({ path: z.string().trim().max(LONGEST_PATH).optional(), again: z.boolean().optional() });
const restoreShape = z.object({ name: z.string(), from: z.enum(['own', 'folder']) });

export function backupRoutes({ store, host }: ApiContext) {
  const { backups } = store;
  let job: { fraction: number; control: AbortController } | undefined;
  /** The folder whose backups were last listed, so that a restore need not send its path. */
  let browsed: string | undefined;

  async function folderFor({ path = '', again }: z.infer<typeof folderShape>): Promise<string | undefined> {
    const { chosenFolder } = backups.status();
    if (again && chosenFolder !== undefined) return chosenFolder;
    return host.chooseFolder ? host.chooseFolder(chosenFolder) : path;
  }

  /** One at a time. Null if it was cancelled. */
  async function run<Outcome>(work: (watch: Watch) => Promise<Outcome>): Promise<Outcome | null> {
    if (job) throw new Refusal(texts.say('busy'));
    const own = (job = { fraction: 0, control: new AbortController() });
    try {
      return await work({ signal: own.control.signal, onProgress: (fraction) => (own.fraction = fraction) });
    } catch (error) {
      if (isCancellation(error)) return null;
      throw error;
    } finally {
      job = undefined;
    }
  }

  function describe({ madeAt, failure }: BackupRecord) {
    const message = failure && translatorFor(readSettings(store)).text(failure.reason);
    return { madeAt, failure: failure && { at: failure.at, message } };
  }

  return new Hono()
    .get('/backups/status', (c) => {
      const status = backups.status();
      const records = { automatic: describe(status.automatic), folder: describe(status.folder) };
      return c.json({ ...status, ...records, hasDialog: host.chooseFolder !== undefined });
    })
    .get('/backups/own', (c) => c.json({ backups: backups.list() }))
    .get('/backups/last-good', async (c) => c.json({ backup: (await backups.lastGood()) ?? null }))
    .post('/backups/browse', validate('json', folderShape), async (c) => {
      const folder = await folderFor(c.req.valid('json'));
      const found = folder === undefined ? null : { folder, backups: backups.list(folder) };
      browsed = folder ?? browsed;
      return c.json({ found });
    })
    .post('/backups/folder', validate('json', folderShape), async (c) => {
      const folder = await folderFor(c.req.valid('json'));
      return c.json({ made: folder === undefined ? null : await run((watch) => backups.backUpTo(folder, watch)) });
    })
    .post('/backups/restore', validate('json', restoreShape), async (c) => {
      const { name, from } = c.req.valid('json');
      if (from === 'folder' && browsed === undefined) throw new Refusal(texts.say('chooseFirst'));
      const chosen = from === 'folder' ? browsed : undefined;
      return c.json({ restored: await run((watch) => backups.restore(name, chosen, watch)) });
    })
    .post('/backups/start-empty', (c) => {
      backups.startEmpty();
      return c.json({});
    })
    .get('/backups/job', (c) => c.json({ fraction: job?.fraction ?? null }))
    .delete('/backups/job', (c) => {
      job?.control.abort();
      return c.json({});
    });
}
