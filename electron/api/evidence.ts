import { Hono } from 'hono';
import { z } from 'zod';
import { checkEvidenceSize } from '../../db/evidence.ts';
import { safeFileName } from '../services/file-names.ts';
import { ANY_FILE, mediaTypeOf } from '../services/media-type.ts';
import type { ApiContext } from './context.ts';
import { readBody } from './read-body.ts';
import { validate } from './validate.ts';

const ONE_FILE = '/evidence/:sha256{[0-9a-f]{64}}';

export function evidenceRoutes({ store: { evidence }, host }: ApiContext) {
  return new Hono()
    .post('/evidence', async (c) => {
      const bytes = await readBody(c.req.raw, checkEvidenceSize);
      return c.json({ sha256: await evidence.putTogether((stage) => stage(bytes)) });
    })
    .get(ONE_FILE, async (c) => {
      const bytes = await evidence.load(c.req.param('sha256'));
      const mediaType = mediaTypeOf(bytes);
      return c.body(bytes, 200, {
        'Content-Type': mediaType,
        'Cache-Control': 'private, max-age=31536000, immutable',
        'X-Content-Type-Options': 'nosniff',
        ...(mediaType === ANY_FILE && { 'Content-Disposition': 'attachment' }),
      });
    })
    .post(`${ONE_FILE}/save`, validate('json', z.object({ name: z.string() })), async (c) => {
      const bytes = await evidence.load(c.req.param('sha256'));
      const name = safeFileName(c.req.valid('json').name);
      return c.json(await host.saveFile({ name, mediaType: mediaTypeOf(bytes), bytes }));
    });
}
