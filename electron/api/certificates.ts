import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { issueCertificate, listCertificates } from '../services/certificates.ts';
import { serviceTexts as texts } from '../services/service-texts.ts';
import { documentContext, readSettings } from '../services/settings.ts';
import type { ApiContext } from './context.ts';
import { plainJson } from './plain-json.ts';
import { validate } from './validate.ts';

export function certificateRoutes({ store, appVersion }: ApiContext) {
  return new Hono()
    .get('/projects/:id/certificates', (c) => plainJson(c, listCertificates(store, c.req.param('id'))))
    .post(
      '/projects/:id/certificates',
      validate('json', z.object({ schemeId: z.string(), passphrase: z.string().optional() })),
      async (c) => {
        const review = { projectId: c.req.param('id'), ...c.req.valid('json') };
        const context = documentContext(readSettings(store), appVersion);
        const { certificate, isNew } = await issueCertificate(store, review, context);
        const { id, number } = certificate;
        if (!isNew) throw new Refusal(texts.say('issue.unchanged', { number }));
        return c.json({ id, number });
      },
    );
}
