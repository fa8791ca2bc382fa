import { Hono } from 'hono';
import { z } from 'zod';
import { LARGEST_PROJECT_BYTES, oversized } from '../../core/formats/project-file/contents.ts';
import { exportProjectFile, openProjectFile } from '../services/project-files.ts';
import type { ApiContext } from './context.ts';
import { validate } from './validate.ts';

export function fileRoutes({ store, host }: ApiContext) {
  return new Hono()
    .post('/projects/:id/file', async (c) => c.json(await host.saveFile(exportProjectFile(store, c.req.param('id')))))
    .post('/files', validate('query', z.object({ name: z.string() })), async (c) => {
      const { name } = c.req.valid('query');
      if (Number(c.req.header('Content-Length')) > LARGEST_PROJECT_BYTES) throw oversized(name);
      return c.json(openProjectFile(store, new Uint8Array(await c.req.arrayBuffer()), name));
    });
}
