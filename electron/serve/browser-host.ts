import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import type { Host, OutgoingFile } from '../api/host.ts';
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
  const waiting = new Map<string, OutgoingFile & { disposition: Disposition }>();

  function keep(file: OutgoingFile, disposition: Disposition): string {
    const id = randomUUID();
    waiting.set(id, { ...file, disposition });
    setTimeout(() => waiting.delete(id), KEPT_MS).unref();
    return `/files/${id}/${encodeName(file.name)}`;
  }

  const routes = new Hono().get('/files/:id/:name', (c) => {
    const file = waiting.get(c.req.param('id'));
    if (!file) return c.text(wordsOf(serveTexts).text('fileExpired'), 404);
    return c.body(new Uint8Array(file.bytes), 200, {
      'Content-Type': file.disposition === 'inline' ? 'application/pdf' : file.mediaType,
      'Content-Disposition': `${file.disposition}; filename*=UTF-8''${encodeName(file.name)}`,
      'X-Content-Type-Options': 'nosniff',
    });
  });

  const host: Host = {
    saveFile: (file) => Promise.resolve({ kind: 'download', url: keep(file, 'attachment'), name: file.name }),
    printPdf: (file) => Promise.resolve({ kind: 'open', url: keep(file, 'inline') }),
  };
  return { host, routes };
}
