import { openStore } from '../../../db/store.ts';

// Dies at the last step of a restore, when every row has been replaced and nothing committed.
const [folder, name] = process.argv.slice(2);
const store = openStore(folder);
store.certificates.startNewSeries = () => void process.kill(process.pid, 'SIGKILL');
await store.backups.restore(name, undefined, { signal: new AbortController().signal, onProgress: () => undefined });
