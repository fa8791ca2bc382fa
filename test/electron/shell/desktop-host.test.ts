import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createDesktopHost } from '../../../electron/shell/desktop-host.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const file = { name: '住宅.pdf', mediaType: 'application/pdf', bytes: Buffer.from('new') };
const hostWith = (desktop) => createDesktopHost({ printFolder: temporaryFolder(), ...desktop });
const refusalOf = (work) => work.catch((error) => error.reason.params.text);

test('saving replaces the chosen file and leaves nothing beside it', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, file.name), 'old');
  expect(await hostWith({ askWhereToSave: (name) => join(folder, name) }).saveFile(file)).toEqual({ kind: 'done' });
  expect(readdirSync(folder)).toEqual([file.name]);
  expect(readFileSync(join(folder, file.name), 'utf8')).toBe('new');
});

test('a dialog that is closed cancels', async () => {
  expect(await hostWith({ askWhereToSave: () => undefined }).saveFile(file)).toEqual({ kind: 'cancelled' });
});

test('a failed save names the file and leaves no part of it', async () => {
  const folder = temporaryFolder();
  const taken = join(folder, 'taken');
  mkdirSync(taken);
  expect(await refusalOf(hostWith({ askWhereToSave: () => taken }).saveFile(file))).toContain(
    `${taken} could not be saved`,
  );
  expect(readdirSync(folder)).toEqual(['taken']);
});

test('printing opens a copy, which the next start removes', async () => {
  const desktop = { printFolder: temporaryFolder(), openPath: vi.fn(() => '') };
  expect(await hostWith(desktop).printPdf(file)).toEqual({ kind: 'done' });
  const [copy] = desktop.openPath.mock.lastCall;
  expect([basename(copy), readFileSync(copy, 'utf8')]).toEqual([file.name, 'new']);
  await hostWith(desktop).printPdf(file);
  expect(existsSync(copy)).toBe(false);
});

test('without a PDF viewer, printing says what to do', async () => {
  expect(await refusalOf(hostWith({ openPath: () => 'no handler' }).printPdf(file))).toMatch(
    /Save the document.*no handler/,
  );
});
