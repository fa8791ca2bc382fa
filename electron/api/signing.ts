import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { MEGABYTE } from '../../core/formats/project-file/limits.ts';
import { LONGEST_LINE } from '../../core/review/check-value.ts';
import { readSettings } from '../services/settings.ts';
import { translatorFor } from '../services/texts.ts';
import { keyFolder } from '../signing/key-folder.ts';
import { changePassphrase, exportCertificate, exportKey, importKey, makeKey } from '../signing/manage-key.ts';
import { LARGEST_PDF_BYTES } from '../signing/pdf-layout.ts';
import { reportOn } from '../signing/report.ts';
import { signingTexts as texts } from '../signing/texts.ts';
import { listKeys, meetKey, readCertificate } from '../signing/trust.ts';
import type { ApiContext } from './context.ts';
import { readBody } from './read-body.ts';
import { validate } from './validate.ts';

const LARGEST_KEY_FILE_BYTES = MEGABYTE;

const password = z.string().max(LONGEST_LINE);
const passphrase = password.optional();
const named = z.object({ name: z.string() });
const importShape = named.extend({ fileBase64: z.string(), password, passphrase });

function checkSize(file: string, sizeBytes: number, largestBytes: number): void {
  if (sizeBytes > largestBytes) throw new Refusal(texts.say('tooLarge', { file, megabytes: largestBytes / MEGABYTE }));
}

const readUpload = (request: Request, name: string) =>
  readBody(request, (sizeBytes) => checkSize(name, sizeBytes, LARGEST_PDF_BYTES));

export function signingRoutes({ store, host }: ApiContext) {
  return new Hono()
    .get('/keys', (c) => c.json(listKeys(store)))
    .post('/keys/new', validate('json', z.object({ passphrase })), async (c) => {
      await makeKey(store, readSettings(store).officeName, c.req.valid('json').passphrase);
      return c.json({});
    })
    .post('/keys/import', validate('json', importShape), async (c) => {
      const given = c.req.valid('json');
      const file = Buffer.from(given.fileBase64, 'base64');
      checkSize(given.name, file.length, LARGEST_KEY_FILE_BYTES);
      await importKey(store, file, given.password, given.passphrase);
      return c.json({});
    })
    .post('/keys/passphrase', validate('json', z.object({ current: passphrase, next: passphrase })), async (c) => {
      const { current, next } = c.req.valid('json');
      await changePassphrase(store, current, next);
      return c.json({});
    })
    .post('/keys/certificate', async (c) => c.json(await host.saveFile(exportCertificate(store))))
    .post('/keys/export', validate('json', z.object({ password, passphrase })), async (c) => {
      const given = c.req.valid('json');
      return c.json(await host.saveFile(await exportKey(store, given.password, given.passphrase)));
    })
    .post('/keys/inspect', validate('query', named), async (c) => {
      const { keyInFile } = await import('../signing/verify.ts');
      return c.json(meetKey(store, keyInFile(await readUpload(c.req.raw, c.req.valid('query').name))));
    })
    .post('/keys/trusted', validate('json', z.object({ certificate: z.string().max(LARGEST_KEY_FILE_BYTES) })), (c) => {
      keyFolder(store).trust(readCertificate(c.req.valid('json').certificate));
      return c.json({});
    })
    .delete('/keys/trusted/:fingerprint', (c) => {
      keyFolder(store).distrust(c.req.param('fingerprint'));
      return c.json({});
    })
    .post('/verify', validate('query', named), async (c) => {
      const { name } = c.req.valid('query');
      const { solveAndVerify } = await import('../signing/verify.ts');
      const verification = await solveAndVerify(store, await readUpload(c.req.raw, name), name);
      return c.json(reportOn(verification, translatorFor(readSettings(store))));
    });
}
