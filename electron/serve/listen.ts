import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { guard, LOOPBACK } from './guard.ts';
import type { Door } from './site.ts';
import { serveTexts } from './texts.ts';
import { causeOf, wordsOf } from './words.ts';

/** How long a request that is under way may take to finish when the server stops. The event stream never does. */
const GRACE_MS = 300;

/** Serves a door on loopback, behind the guard. Port 0 takes any free one. */
export async function listen(door: Door, wantedPort: number): Promise<{ url: string; close: () => Promise<void> }> {
  const server = createServer().listen(wantedPort, LOOPBACK);
  try {
    await once(server, 'listening');
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw wordsOf(serveTexts).refusal(inUse ? 'portInUse' : 'portUnusable', {
      port: wantedPort,
      cause: causeOf(error),
    });
  }
  const { port } = server.address() as AddressInfo;
  const token = randomBytes(24).toString('base64url');
  const guarded = new Hono().use(guard({ port, token })).all('*', (c) => door.fetch(c.req.raw));
  // With the standard Request and Response, the API behaves here as it does in Electron.
  const answer = getRequestListener(guarded.fetch, { overrideGlobalObjects: false });
  server.on('request', (request, response) => void answer(request, response));

  return {
    url: `http://${LOOPBACK}:${port}/?token=${token}`,
    async close() {
      const cutOff = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await once(server.close(), 'close');
      clearTimeout(cutOff);
    },
  };
}
