import { randomUUID } from 'node:crypto';
import { writeSync } from 'node:fs';
import { building } from '../../core/review/building.ts';
import { setCell } from '../../core/review/changes.ts';
import { BUILDING } from '../../core/review/project.ts';
import { openStore } from '../../db/store.ts';

// Writes each edit's id into two cells, and prints it once the store has acknowledged it.
const [folder, projectId] = process.argv.slice(2);
const store = openStore(folder);
const stamp = { by: 'Writer', at: new Date().toISOString() };
store.projects.create(projectId, [], stamp);
for (;;) {
  const id = randomUUID();
  const changes = [building.name, building.client].map(({ key }) => setCell({ id: BUILDING, kind: BUILDING }, key, id));
  store.projects.edit(projectId, { id, changes }, stamp);
  writeSync(1, `${id}\n`);
}
