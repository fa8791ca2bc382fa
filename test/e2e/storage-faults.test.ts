import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LAUNCHER } from '../../build/launcher/paths.js';
import { openStore } from '../../db/store.ts';
import { audit } from '../faults/audit.ts';
import { otherLaptop, workload } from '../faults/workload.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { signIn, startServer } from '../support/server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const NO_ROOM = /The disk would take no more, so this step was not stored/;
const NOTHING_SENT = { edits: [], imports: [], certificates: [] };
const NOBODY = 65_534;
const isRoot = process.getuid?.() === 0;
const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;

/** Every write past this many bytes of a file then fails, as on a full disk, though with EFBIG for ENOSPC. */
const limitFiles = (pid, bytes) => execFileSync('prlimit', ['--pid', String(pid), `--fsize=${bytes}:`]);

async function projectToIssue(folder = temporaryFolder(), hasFile = true) {
  const laptop = otherLaptop();
  if (hasFile) laptop.attach();
  const [file, pdf] = [join(folder, 'house.plumbline'), join(folder, 'house.pdf')];
  writeFileSync(file, await laptop.file());
  const args = (dataDir, out = pdf) => [
    ...[LAUNCHER, 'issue', file, '--out', out, '--data', dataDir],
    ...['--reviewer', 'Ada Example', '--office', 'Example Review Office', '--json'],
  ];
  return { projectId: laptop.projectId, pdf, args };
}

function certificatesOf(dataDir, projectId) {
  const store = openStore(dataDir);
  try {
    return store.certificates.of(projectId).map(({ id, number }) => ({ projectId, id, number }));
  } finally {
    store.close();
  }
}

async function runningApp() {
  const dataDir = temporaryFolder();
  const server = await startServer({ dataDir });
  onTestFinished(async () => void (await server.kill()));
  const work = workload();
  work.connect(await signIn(server.url));
  await work.setUp();
  return { dataDir, server, work };
}

describe.skipIf(!hasPrlimit)('with no room on the disk', () => {
  test('the window says so, keeps the edit, and stores it once there is room', async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const app = await App.start(browser);
    onTestFinished(() => app.close());
    await app.createProject('Elm Street');
    await app.go('Building');
    await app.saved();
    limitFiles(app.server.pid, 0);
    await app.fill({ 'Project name': 'Oak Lane' });
    await app.page.getByRole('alert').filter({ hasText: NO_ROOM }).waitFor();
    expect(await app.field('Project name').inputValue()).toBe('Oak Lane');
    limitFiles(app.server.pid, 'unlimited');
    await app.saved();
    await app.server.kill();
    await app.revive();
    await app.openProject('Oak Lane');
  });

  test('an import, a merge and a certificate are each declined whole, and then succeed', async () => {
    const { dataDir, server, work } = await runningApp();
    await work.issue();
    await work.outdate();
    limitFiles(server.pid, 1000);
    for (const step of [work.import, work.merge, work.certify]) await expect(step()).rejects.toThrow(NO_ROOM);
    limitFiles(server.pid, 'unlimited');
    for (const step of [work.import, work.merge, work.issue]) await step();
    await server.kill();
    expect(await audit(dataDir, work.ledger)).toEqual([]);
    expect(certificatesOf(dataDir, work.ledger.certificates[0].projectId)).toEqual(work.ledger.certificates);
  });

  test.each([
    ['an attached file', true],
    ['the store', false],
  ])('a command that cannot write %s says so, and later succeeds', async (_name, hasFile) => {
    const dataDir = temporaryFolder();
    const { projectId, pdf, args } = await projectToIssue(temporaryFolder(), hasFile);
    openStore(dataDir).close();
    writeFileSync(pdf, 'earlier');
    const failed = spawnSync('prlimit', ['--fsize=40000', process.execPath, ...args(dataDir)], { encoding: 'utf8' });
    expect([failed.status, failed.stdout, failed.stderr]).toEqual([2, '', expect.stringMatching(NO_ROOM)]);
    expect(readFileSync(pdf, 'utf8')).toBe('earlier');
    expect(certificatesOf(dataDir, projectId)).toEqual([]);
    expect(spawnSync(process.execPath, args(dataDir)).status).toBe(0);
    expect(certificatesOf(dataDir, projectId)).toHaveLength(1);
    expect(await audit(dataDir, NOTHING_SENT)).toEqual([]);
  });
});

describe.skipIf(process.platform === 'win32')('with a read-only folder', () => {
  /** Permissions do not hold for root. */
  const asUser = isRoot ? { uid: NOBODY, gid: NOBODY } : {};

  function usersFolder() {
    const folder = temporaryFolder();
    if (isRoot) chownSync(folder, NOBODY, NOBODY);
    return folder;
  }

  const run = (args) => spawnSync(process.execPath, args, { ...asUser, encoding: 'utf8', timeout: 50_000 });

  function whileReadOnly(folder, work) {
    chmodSync(folder, 0o500);
    try {
      return work();
    } finally {
      chmodSync(folder, 0o700);
    }
  }

  test('the app and the command line say so, and the store is as it was', async () => {
    const [dataDir, out] = [usersFolder(), usersFolder()];
    const [first, second] = [await projectToIssue(usersFolder()), await projectToIssue(usersFolder())];
    expect(run(first.args(dataDir))).toMatchObject({ status: 0 });
    const cases = [
      [dataDir, [LAUNCHER, 'serve', '--data', dataDir], /cannot keep its data in/],
      [dataDir, second.args(dataDir), /cannot keep its data in/],
      [join(dataDir, 'evidence'), second.args(dataDir), /could not write there/],
      [out, second.args(dataDir, join(out, 'a.pdf')), /a\.pdf.*permission/i],
    ] as const;
    for (const [folder, args, reason] of cases) {
      const { status, stderr } = whileReadOnly(folder, () => run(args));
      expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
    }
    expect(readdirSync(out)).toEqual([]);
    expect([first, second].map(({ projectId }) => certificatesOf(dataDir, projectId).length)).toEqual([1, 0]);
    expect(await audit(dataDir, NOTHING_SENT)).toEqual([]);
  });
});

test('the app and two commands write at once, and lose nothing', { timeout: 180_000 }, async () => {
  const { dataDir, server, work } = await runningApp();
  const projects = [await projectToIssue(), await projectToIssue()];
  const state = { areRunning: true };
  const commands = Promise.all(projects.map(({ args }) => promisify(execFile)(process.execPath, args(dataDir))));
  const editing = async () => {
    while (state.areRunning) await work.edit();
  };
  const [printed] = await Promise.all([commands.finally(() => (state.areRunning = false)), editing(), work.issue()]);
  await server.kill();
  const issued = projects.flatMap(({ projectId }) => certificatesOf(dataDir, projectId));
  expect(issued.map(({ number }) => number)).toEqual(printed.map(({ stdout }) => JSON.parse(stdout).number));
  expect(work.ledger.edits.length).toBeGreaterThan(2);
  expect(await audit(dataDir, work.ledger)).toEqual([]);
});
