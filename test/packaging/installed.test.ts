// Installs the last commit as a user would, with the system's own Node and npm.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { test } from 'vitest';
import { ROOT } from '../../build/launcher/paths.js';
import { pdfText } from '../support/pdf-text.ts';
import { signIn } from '../support/server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

/** Without what `npm run` adds, which would bring this clone's Node 24 along. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE(_ENV)?$)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  // With no display, `plumbline` serves the app and never fetches Electron.
  DISPLAY: '',
  WAYLAND_DISPLAY: '',
  SSH_CONNECTION: 'yes',
};

const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();

async function tarball() {
  const clone = temporaryFolder();
  await run(clone, 'git', 'clone', '--quiet', ROOT, '.');
  return join(clone, (await run(clone, 'npm', 'pack')).split('\n').at(-1));
}

test.concurrent.for([
  ['npm pack', tarball],
  ['a git URL', () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
])('installed from %s, it serves the app and issues a certificate', async ([, source], { expect, onTestFinished }) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  await run(folder, 'npm', 'install', await source());
  const installed = readdirSync(join(folder, 'node_modules', 'plumbline'));
  expect(installed.filter((name) => ['core', 'db', 'electron', 'renderer', 'test'].includes(name))).toEqual([]);
  const bin = join(folder, 'node_modules', '.bin', 'plumbline');
  const data = ['--data', join(folder, 'data')];
  const plumbline = async (...args) => JSON.parse(await run(folder, bin, ...args, '--json', ...data));

  const samples = await plumbline('samples', '--out', 'samples');
  const { file } = samples.find((sample) => sample.file.endsWith('phius-house.plumbline'));
  const { number } = await plumbline('issue', file, '--out', 'certificate.pdf');
  expect((await pdfText(readFileSync(join(folder, 'certificate.pdf'))))[0]).toContain(number);

  const server = spawn(bin, data, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  onTestFinished(async () => void (server.kill(), await closed));
  const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
  const ask = await signIn(url);
  const [, script] = /src="\.(\/assets\/[^"]+\.js)"/.exec(await (await ask('/')).text());
  expect((await ask(script)).status).toBe(200);
  expect((await (await ask('/api/projects')).json()).rows).toMatchObject([{ certificateNumber: number }]);
});
