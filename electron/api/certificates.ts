import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { LONGEST_LINE, LONGEST_TEXT } from '../../core/review/check-value.ts';
import { fromProjectData } from '../../core/review/project.ts';
import { CERTIFICATE_STATES } from '../../core/review/register/entries.ts';
import { issueCertificate, listCertificates } from '../services/certificates.ts';
import { nameIssued } from '../services/documents.ts';
import { fileNameFor } from '../services/file-names.ts';
import { revokeCertificate, searchRegister, withKnownAwards } from '../services/register.ts';
import { serviceTexts as texts } from '../services/service-texts.ts';
import { documentContext, readSettings, stampNow } from '../services/settings.ts';
import { translatorFor } from '../services/texts.ts';
import type { ApiContext } from './context.ts';
import type { OutgoingFile } from './host.ts';
import { plainJson } from './plain-json.ts';
import { validate } from './validate.ts';

const reasonShape = z.object({ reason: z.string().max(LONGEST_TEXT) });
const issueShape = z.object({
  schemeId: z.string(),
  passphrase: z.string().optional(),
  supersede: reasonShape.extend({ id: z.string() }).optional(),
});
const filterShape = z.object({
  search: z.string().max(LONGEST_LINE).default(''),
  state: z.enum(CERTIFICATE_STATES).optional(),
});
const pageShape = filterShape.extend({
  offset: z.coerce.number<string>().int().min(0).default(0),
  limit: z.coerce.number<string>().int().min(1).max(200).default(50),
});

export function certificateRoutes({ store, host, appVersion }: ApiContext) {
  /** Named after the project as it was when this was issued. */
  function storedPdf({ projectId, id }: { projectId: string; id: string }): OutgoingFile {
    const { certificate, pdf } = store.certificates.get(projectId, id);
    const words = translatorFor(readSettings(store));
    const subject = words.text(nameIssued(certificate));
    const name = fileNameFor(fromProjectData(certificate.inputs), words, 'pdf', subject);
    return { name, mediaType: 'application/pdf', bytes: pdf };
  }

  return new Hono()
    .get('/projects/:id/certificates', (c) => plainJson(c, listCertificates(store, c.req.param('id'))))
    .post('/projects/:id/certificates', validate('json', issueShape), async (c) => {
      const request = { projectId: c.req.param('id'), ...c.req.valid('json') };
      const context = documentContext(readSettings(store), appVersion);
      const { certificate, isNew } = await issueCertificate(store, request, context);
      const { id, number } = certificate;
      if (!isNew) throw new Refusal(texts.say('issue.unchanged', { number }));
      return c.json({ id, number });
    })
    .get('/register', validate('query', pageShape), (c) => {
      const { offset, limit, ...filter } = c.req.valid('query');
      const found = searchRegister(store, filter);
      return plainJson(c, { total: found.length, rows: withKnownAwards(found.slice(offset, offset + limit)) });
    })
    .get('/register/series', (c) => c.json({ series: store.certificates.series() }))
    .post('/register/export', validate('json', filterShape), async (c) => {
      const { registerSheet } = await import('../services/register-sheet.ts');
      const rows = withKnownAwards(searchRegister(store, c.req.valid('json')));
      return c.json(await host.saveFile(await registerSheet(rows, translatorFor(readSettings(store)))));
    })
    .get('/register/:projectId/:id/pdf', (c) => {
      const { bytes, mediaType } = storedPdf(c.req.param());
      return c.body(new Uint8Array(bytes), 200, { 'Content-Type': mediaType });
    })
    .post('/register/:projectId/:id/save', async (c) => c.json(await host.saveFile(storedPdf(c.req.param()))))
    .post('/register/:projectId/:id/print', async (c) => c.json(await host.printPdf(storedPdf(c.req.param()))))
    .post('/register/:projectId/:id/revocation', validate('json', reasonShape), (c) => {
      const revocation = { ...stampNow(store), ...c.req.valid('json') };
      revokeCertificate(store, c.req.param('projectId'), c.req.param('id'), revocation);
      return c.json(revocation);
    });
}
