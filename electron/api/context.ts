import type { Store } from '../../db/store.ts';
import type { Host } from './host.ts';

/** What every feature's routes are made from. */
export interface ApiContext {
  store: Store;
  host: Host;
  appVersion: string;
}
