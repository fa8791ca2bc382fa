import { Hono } from 'hono';
import type { ApiContext } from './context.ts';

export function evidenceRoutes({ store }: ApiContext) {
  return new Hono()
    .post('/evidence', async (c) => c.json({ sha256: store.evidence.put(new Uint8Array(await c.req.arrayBuffer())) }))
    .get('/evidence/:sha256{[0-9a-f]{64}}', (c) => c.body(new Uint8Array(store.evidence.read(c.req.param('sha256')))));
}
