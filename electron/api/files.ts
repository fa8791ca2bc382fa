import { join } from 'node:path';
import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { LARGEST_PROJECT_BYTES, MEGABYTE, oversized } from '../../core/formats/project-file/limits.ts';
import { removeScratch } from '../../db/scratch.ts';
import { exportProjectFile } from '../services/export-project.ts';
import { openProjectFile } from '../services/project-files.ts';
import { serviceTexts as texts } from '../services/service-texts.ts';
import { spoolProjectFile } from '../services/spool.ts';
import { createUploads } from '../services/uploads.ts';
import type { ApiContext } from './context.ts';
import { bodyChunks, readBody } from './read-body.ts';
import { validate } from './validate.ts';

const PIECE_BYTES = 8 * MEGABYTE;

const uploadShape = z.object({ name: z.string(), sizeBytes: z.int().nonnegative() });
const pieceShape = z.object({ offset: z.coerce.number<string>().int().nonnegative() });

function checkPieceSize(sizeBytes: number): void {
  if (sizeBytes > PIECE_BYTES) throw new Refusal(texts.say('request.malformed'));
}

export function fileRoutes({ store, host }: ApiContext) {
  const uploads = createUploads(store);
  return new Hono()
    .post('/projects/:id/file', async (c) => c.json(await host.saveFile(exportProjectFile(store, c.req.param('id')))))
    .post('/files', validate('query', z.object({ name: z.string() })), async (c) => {
      const { name } = c.req.valid('query');
      if (Number(c.req.header('Content-Length')) > LARGEST_PROJECT_BYTES) throw oversized(name);
      const folder = store.evidence.scratch.create();
      const path = join(folder, 'upload');
      try {
        await spoolProjectFile(bodyChunks(c.req.raw), path, name);
        return c.json(await openProjectFile(store, path, name));
      } finally {
        await removeScratch(folder);
      }
    })
    .post('/uploads', validate('json', uploadShape), (c) => {
      const { name, sizeBytes } = c.req.valid('json');
      return c.json({ id: uploads.begin(name, sizeBytes), pieceBytes: PIECE_BYTES });
    })
    .put('/uploads/:id', validate('query', pieceShape), async (c) => {
      const piece = await readBody(c.req.raw, checkPieceSize);
      return c.json({ receivedBytes: await uploads.add(c.req.param('id'), c.req.valid('query').offset, piece) });
    })
    .post('/uploads/:id/open', async (c) => c.json(await uploads.finish(c.req.param('id'))))
    .get('/uploads/:id', (c) => c.json({ fractionOpened: uploads.fractionOpened(c.req.param('id')) }))
    .delete('/uploads/:id', async (c) => {
      await uploads.cancel(c.req.param('id'));
      return c.json({});
    });
}
