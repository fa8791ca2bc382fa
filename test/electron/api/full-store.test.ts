import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { apiWithStore } from '../../fixtures/api.ts';
import { createProject, editOf, factOf, setFact } from '../../fixtures/store.ts';

test('an edit that finds the store full is not refused, so the window sends it again', async () => {
  const pragma = vi.spyOn(Database.prototype, 'pragma');
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => void vi.restoreAllMocks());
  const { store, send } = apiWithStore();
  const id = createProject(store);
  const db = (pragma.mock.contexts as Database.Database[]).findLast(({ open }) => open);

  // SQLite keeps the pages that it has, and then gives the same error as on a full disk.
  db.pragma('max_page_count = 1');
  let edit, answer, kept;
  do {
    kept = factOf(store, id, 'name');
    edit = editOf(setFact('name', crypto.randomUUID().repeat(8)));
    answer = await send('POST', `/projects/${id}/edits`, edit);
  } while (answer.ok);
  expect([answer.status, (await answer.json()).error.message]).toEqual([500, expect.stringMatching(/disk is full/)]);
  expect(factOf(store, id, 'name')).toBe(kept);

  db.pragma('max_page_count = 1000000');
  expect((await send('POST', `/projects/${id}/edits`, edit)).status).toBe(200);
  expect(factOf(store, id, 'name')).toBe(edit.changes[0].to);
});
