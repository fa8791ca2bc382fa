import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { downloadElectron, findElectron } from '../../../electron/shell/electron-binary.ts';
import { browserCommand, obstacleToElectron, runElectron } from '../../../electron/shell/launch.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

function folderWith(name, script) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, name), script);
  return folder;
}

test.each([
  ['linux', {}, false, 'shell:noDisplay'],
  ['linux', { DISPLAY: ':0' }, true, 'shell:asRoot'],
  ['linux', { DISPLAY: ':0' }, false, undefined],
  ['linux', { WAYLAND_DISPLAY: 'wayland-0' }, false, undefined],
  ['darwin', {}, false, undefined],
  ['darwin', { SSH_CONNECTION: 'yes' }, false, 'shell:noDisplay'],
  ['win32', {}, false, undefined],
])('on %s with %o, root %s, the obstacle is %s', (platform, env, isRoot, obstacle) => {
  expect(obstacleToElectron({ platform, env, isRoot })?.id).toBe(obstacle);
});

test.each([
  ['linux', 'xdg-open'],
  ['darwin', 'open'],
  ['win32', 'rundll32'],
])('%s opens the browser with %s', (platform, opener) => {
  const [command, args] = browserCommand(platform, 'address');
  expect([command, args.at(-1)]).toEqual([opener, 'address']);
});

// Node stands in for Electron: given a folder, it too runs the script inside.
function run(script, { binary = process.execPath, stop = new AbortController().signal } = {}) {
  const machine = { platform: 'linux', env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' }, isRoot: false };
  return runElectron({ binary, appFolder: folderWith('index.js', script), dataDir: 'store', machine, stop });
}

test('Electron gets the data folder, no switches, and is not told to run as Node', async () => {
  const check = `process.env.PLUMBLINE_DATA === 'store' && !('ELECTRON_RUN_AS_NODE' in process.env) && !process.argv[2]`;
  expect(await run(`process.exit(${check} ? 0 : 1)`)).toBe(0);
});

test('an early failure is a reason to fall back, unless the shell has explained it', async () => {
  expect(await run('process.exit(5)')).toEqual({ id: 'shell:failedAtStartOnLinux', params: { cause: '5' } });
  expect((await run('', { binary: join(temporaryFolder(), 'missing') })).params.cause).toContain('ENOENT');
  expect(await run('process.exit(2)')).toBe(2);
});

test('being asked to stop ends Electron, and is no failure', async () => {
  const controller = new AbortController();
  const running = run('setTimeout(() => process.exit(5), 30_000)', { stop: controller.signal });
  controller.abort();
  expect(await running).toBe(0);
});

test('the binary is the file that path.txt names, once the installer has made it', async () => {
  const folder = folderWith('install.js', `require('fs').writeFileSync(__dirname + '/dist/electron', '')`);
  expect(findElectron(folder)).toBeUndefined();
  mkdirSync(join(folder, 'dist'));
  writeFileSync(join(folder, 'path.txt'), 'electron');
  expect(findElectron(folder)).toBeUndefined();
  expect(await downloadElectron(folder)).toBe(join(folder, 'dist', 'electron'));
});

test('an installer that hangs is given up', async () => {
  expect(await downloadElectron(folderWith('install.js', 'setInterval(() => {}, 1000)'), 100)).toBeUndefined();
});
