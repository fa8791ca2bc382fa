import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LAUNCHER } from '../../build/launcher/paths.js';
import { APP_VERSION } from '../../electron/version.ts';
import { runCli } from '../support/cli.ts';
import { signIn, startServer } from '../support/server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const preload = (script) => ['--import', `data:text/javascript,${encodeURIComponent(script)}`];
const AS_NODE_20 = preload(`Object.defineProperty(process.versions, 'node', { value: '20.19.0' })`);
const isWindows = process.platform === 'win32';

async function started(options?) {
  const server = await startServer(options);
  onTestFinished(server.kill);
  return server;
}

test('--version and --help', () => {
  expect(runCli(['--version'])).toEqual({ status: 0, stdout: `${APP_VERSION}\n`, stderr: '' });
  const { status, stdout } = runCli(['--help']);
  expect(status).toBe(0);
  for (const name of ['--data', 'serve', 'samples', 'review', 'issue', 'calc']) expect(stdout).toContain(`  ${name} `);
});

test.each([
  [['reveiw'], 'no command “reveiw”'],
  [['--colour'], '--colour'],
  [['review'], 'missing required argument'],
  [['serve', 'extra'], 'too many arguments'],
  [['serve', '--port', '65536'], 'from 0 to 65535'],
  [['serve', '--port', '80a'], 'from 0 to 65535'],
  [['serve', '--data', LAUNCHER], `cannot keep its data in “${LAUNCHER}”`],
])('%j is bad input', (args, words) => {
  const { status, stdout, stderr } = runCli(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('a port in use is named', async () => {
  const { port } = new URL((await started()).url);
  expect(runCli(['serve', '--port', port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
});

test.each([
  ['calc', () => ['calc', '--list'], []],
  [
    'issue',
    (folder) => ['issue', sampleIn(folder), '--out', join(folder, 'a.pdf'), '--reviewer=A', '--office=B'],
    ['better-sqlite3', 'pdfkit'],
  ],
])('what %s loads of SQLite and pdfkit', (_name, argsFor, expected) => {
  const folder = temporaryFolder();
  const listImports = preload(`(await import('node:module')).registerHooks({
    resolve: (name, context, next) => (console.error(name), next(name, context)) })`);
  const { status, stderr } = spawnSync(process.execPath, [
    ...listImports,
    LAUNCHER,
    '--data',
    folder,
    ...argsFor(folder),
  ]);
  expect(status).toBe(0);
  expect(['better-sqlite3', 'pdfkit'].filter((name) => String(stderr).split('\n').includes(name))).toEqual(expected);
});

function sampleIn(folder) {
  const files = JSON.parse(runCli(['samples', '--out', folder, '--json']).stdout).map(({ file }) => file);
  return files.find((file) => JSON.parse(runCli(['review', file, '--json']).stdout).certifiable);
}

test('from an old Node, standard input and the exit status are passed on', () => {
  const file = sampleIn(temporaryFolder());
  const review = (input) =>
    spawnSync(process.execPath, [...AS_NODE_20, LAUNCHER, 'review', '-', '--json'], {
      input,
      env: { ...process.env, PLUMBLINE_DATA: temporaryFolder() },
    });
  expect(JSON.parse(review(readFileSync(file)).stdout).certifiable).toBe(true);
  expect(review('no project').status).toBe(2);
});

// SQLite removes its write-ahead log when the last connection is closed. Windows has no SIGTERM to handle.
test.skipIf(isWindows).each([
  ['stopped', 'stop', [], 0],
  ['stopped through the launcher', 'stop', AS_NODE_20, 0],
  ['left behind by a killed launcher', 'kill', AS_NODE_20, null],
])('a server that is %s closes its store, even with a window listening', async (_name, how, nodeArgs, status) => {
  const dataDir = temporaryFolder();
  const server = await started({ dataDir, nodeArgs });
  const events = await (await signIn(server.url))('/api/events');
  const hasLog = () => existsSync(join(dataDir, 'plumbline.sqlite-wal'));
  expect([events.status, hasLog()]).toEqual([200, true]);
  expect(await server[how]()).toBe(status);
  await expect.poll(hasLog).toBe(false);
  await expect(fetch(server.url)).rejects.toThrow();
});

test('with no display, the app is served, and says why', async () => {
  const server = await started({ args: [], env: { DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'yes' } });
  await expect.poll(server.stderr).toContain('there is no display');
  expect((await (await signIn(server.url))('/api/settings')).status).toBe(200);
});

test.runIf(process.platform === 'linux')('with a display but no Electron, the browser is opened', async () => {
  const folder = temporaryFolder();
  const opened = join(folder, 'opened');
  writeFileSync(join(folder, 'xdg-open'), `#!/bin/sh\nprintf %s "$1" > '${opened}'`, { mode: 0o755 });
  const nodeArgs = preload('process.getuid = () => 0');
  const server = await started({ args: [], nodeArgs, env: { DISPLAY: ':0', PATH: folder } });
  await expect.poll(() => existsSync(opened) && readFileSync(opened, 'utf8')).toBe(server.url);
  expect(server.stderr()).toContain('does not run as root');
});
