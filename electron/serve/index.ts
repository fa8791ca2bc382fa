import { once } from 'node:events';
import { openStoreForWindow } from '../../db/store.ts';
import { createApi } from '../api/index.ts';
import { APP_VERSION } from '../version.ts';
import { createBrowserHost } from './browser-host.ts';
import { listen } from './listen.ts';
import { createSite } from './site.ts';
import { stopSignal } from './stop-signal.ts';
import { warmingDocuments } from './warm-up.ts';

interface ServeOptions {
  dataDir: string;
  port?: number;
  onListening?: (url: string) => void;
}

/** Prints the app's address and serves it until the process is asked to stop. */
export async function serve({ dataDir, port = 0, onListening }: ServeOptions): Promise<void> {
  const stopped = once(stopSignal(), 'abort');
  const store = openStoreForWindow(dataDir);
  try {
    const { host, routes } = createBrowserHost();
    const site = createSite(warmingDocuments(createApi({ store, host, appVersion: APP_VERSION }).app));
    const server = await listen(
      routes.all('*', (c) => site.fetch(c.req.raw)),
      port,
    );
    console.log(server.url);
    onListening?.(server.url);
    await stopped;
    await server.close();
  } finally {
    store.close();
  }
}
