import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import type { FileBody, Host, OutgoingFile, StreamedFile } from '../api/host.ts';
import { bodyOf } from '../services/outgoing.ts';
import { serveTexts } from './texts.ts';
import { wordsOf } from './words.ts';

type Disposition = 'attachment' | 'inline';

/** A PDF viewer fetches its file again to save it, so one fetch does not use a file up. */
const KEPT_MS = 10 * 60_000;

/** RFC 8187 leaves fewer characters bare than `encodeURIComponent` does. */
function encodeName(name: string): string {
  return encodeURIComponent(name.toWellFormed()).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

/** Saves and prints through the browser: each file waits a while at an address of its own, served by `routes`. */
export function createBrowserHost() {
  const waiting = new Map<string, { name: string; mediaType: string; body: FileBody; disposition: Disposition }>();

  async function keep(file: OutgoingFile | StreamedFile, disposition: Disposition): Promise<string> {
    const id = randomUUID();
    waiting.set(id, { name: file.name, mediaType: file.mediaType, body: await bodyOf(file), disposition });
    setTimeout(() => waiting.delete(id), KEPT_MS).unref();
    return `/files/${id}/${encodeName(file.name)}`;
  }

  const routes = new Hono().get('/files/:id/:name', (c) => {
    const file = waiting.get(c.req.param('id'));
    if (!file) return c.text(wordsOf(serveTexts).text('fileExpired'), 404);
    return c.body(ReadableStream.from(file.body.chunks()), 200, {
      // With it, a browser shows progress, and never takes a broken download for a whole one.
      'Content-Length': String(file.body.sizeBytes),
      'Content-Type': file.disposition === 'inline' ? 'application/pdf' : file.mediaType,
      'Content-Disposition': `${file.disposition}; filename*=UTF-8''${encodeName(file.name)}`,
      'X-Content-Type-Options': 'nosniff',
    });
  });

  const host: Host = {
    saveFile: async (file) => ({ kind: 'download', url: await keep(file, 'attachment'), name: file.name }),
    printPdf: async (file) => ({ kind: 'open', url: await keep(file, 'inline') }),
  };
  return { host, routes };
}
