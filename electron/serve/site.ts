import { join } from 'node:path';
import { Hono } from 'hono';
import { staticFile } from './static-files.ts';
import { serveTexts } from './texts.ts';
import { wordsOf } from './words.ts';

export interface Door {
  fetch(request: Request): Response | Promise<Response>;
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // pdf.js decodes some images in WebAssembly, as does the reader of HEIC photos.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  // Vue writes the static parts of a template as HTML, style attributes included.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "media-src 'self' blob: mediastream:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const PERMISSIONS_POLICY = 'camera=(self), microphone=(), geolocation=(), display-capture=()';

/** Every module of the build is in dist/main. */
const BUILT_RENDERER = join(import.meta.dirname, '..', 'renderer');

/** The API and the built renderer under one policy. Both hosts serve this, so the browser tests prove it for both. */
export function createSite(api: Door, rendererFolder = BUILT_RENDERER): Door {
  const words = wordsOf(serveTexts);
  return new Hono()
    .use(async (c, next) => {
      await next();
      c.header('Content-Security-Policy', CONTENT_SECURITY_POLICY);
      c.header('Permissions-Policy', PERMISSIONS_POLICY);
      c.header('X-Content-Type-Options', 'nosniff');
    })
    .all('/api/*', (c) => api.fetch(c.req.raw))
    .get('*', async (c) => (await staticFile(rendererFolder, new URL(c.req.url).pathname)) ?? c.notFound())
    .notFound((c) => c.text(words.text('notFound'), 404));
}
