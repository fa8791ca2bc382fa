import { Hono } from 'hono';
import { documentRequestShape, makeDocument, type DocumentRequest } from '../services/documents.ts';
import { documentContext, readSettings } from '../services/settings.ts';
import type { ApiContext } from './context.ts';
import { validate } from './validate.ts';

export function documentRoutes({ store, host, appVersion }: ApiContext) {
  const make = (projectId: string, request: DocumentRequest) =>
    makeDocument(store, projectId, request, documentContext(readSettings(store), appVersion));

  return new Hono()
    .get('/projects/:id/document', validate('query', documentRequestShape), async (c) => {
      const { bytes, mediaType } = await make(c.req.param('id'), c.req.valid('query'));
      return c.body(new Uint8Array(bytes), 200, { 'Content-Type': mediaType });
    })
    .post('/projects/:id/document/save', validate('json', documentRequestShape), async (c) =>
      c.json(await host.saveFile(await make(c.req.param('id'), c.req.valid('json')))),
    )
    .post('/projects/:id/document/print', validate('json', documentRequestShape), async (c) =>
      c.json(await host.printPdf(await make(c.req.param('id'), c.req.valid('json')))),
    );
}
