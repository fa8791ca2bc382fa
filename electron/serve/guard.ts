import { createHash, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { serveTexts } from './texts.ts';
import { wordsOf } from './words.ts';

export const LOOPBACK = '127.0.0.1';

const digest = (text: string) => createHash('sha256').update(text).digest();

/** Lets in only whoever was given the printed address, and only from our own pages. */
export function guard({ port, token }: { port: number; token: string }): MiddlewareHandler {
  const words = wordsOf(serveTexts);
  const ownHosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  // A browser shares cookies between ports, so two servers would otherwise sign each other out.
  const cookie = `plumbline-${port}`;
  const isToken = (text = '') => timingSafeEqual(digest(text), digest(token));

  return async (c, next) => {
    const { host = '', origin } = c.req.header();
    if (!ownHosts.includes(host) || (origin !== undefined && origin !== `http://${host}`)) {
      return c.text(words.text('foreignRequest'), 403);
    }
    if (c.req.method === 'GET' && c.req.path === '/' && isToken(c.req.query('token'))) {
      setCookie(c, cookie, token, { httpOnly: true, sameSite: 'Strict', path: '/' });
      return c.redirect('/', 303);
    }
    if (!isToken(getCookie(c, cookie))) return c.text(words.text('needsToken'), 401);
    await next();
    // A page on another port counts as the same site, and its images and scripts send no Origin.
    c.header('Cross-Origin-Resource-Policy', 'same-origin');
    if (!c.res.headers.has('Cache-Control')) c.header('Cache-Control', 'no-store');
    return undefined;
  };
}
