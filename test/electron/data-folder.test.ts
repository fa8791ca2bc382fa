import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { dataFolder } from '../../electron/data-folder.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['the option', 'linux', { PLUMBLINE_DATA: 'b' }, 'a', resolve('a')],
  ['the variable', 'linux', { PLUMBLINE_DATA: 'b' }, undefined, resolve('b')],
  ['Linux', 'linux', { PLUMBLINE_DATA: '' }, undefined, join(homedir(), '.local/share/plumbline')],
  ['XDG', 'linux', { XDG_DATA_HOME: '/x' }, undefined, resolve('/x/plumbline')],
  ['macOS', 'darwin', {}, undefined, join(homedir(), 'Library/Application Support/Plumbline')],
  ['Windows', 'win32', { APPDATA: '/roaming' }, undefined, resolve('/roaming/Plumbline')],
])('the data folder by %s', (_name, platform, env, option, expected) => {
  vi.stubGlobal('process', { ...process, platform, env });
  expect(dataFolder(option)).toBe(expected);
});
