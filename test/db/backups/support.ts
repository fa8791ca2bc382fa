import { closeSync, openSync, writeSync } from 'node:fs';
import { Refusal } from '../../../core/base/refusal.ts';
import { describeRefusal } from '../../../electron/services/texts.ts';
import { editOf, setFact, STAMP } from '../../fixtures/store.ts';

export const UNWATCHED = { signal: new AbortController().signal, onProgress: () => undefined };

export const rename = (store, id, name) => store.projects.edit(id, editOf(setFact('name', name)), STAMP);

export function namesIn(store, shelf = {}) {
  const query = { search: '', sort: 'name', archived: false, offset: 0, limit: 50, ...shelf };
  return store.listProjects(query, '1').rows.map(({ name }) => name);
}

/** Makes an automatic backup, and gives its name. */
export async function backUp(store) {
  await store.backups.backUpIfChanged();
  return store.backups.list()[0].name;
}

export function scribble(file, position, bytes = 200) {
  const descriptor = openSync(file, 'r+');
  writeSync(descriptor, Buffer.alloc(bytes, 0xa5), 0, bytes, position);
  closeSync(descriptor);
}

export const refusalFrom = (work) =>
  work.then(
    () => 'Nothing was refused',
    (error) => (error instanceof Refusal ? describeRefusal(error).message : Promise.reject(error)),
  );
