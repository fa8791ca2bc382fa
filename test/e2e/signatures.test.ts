import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import { App, OFFICE } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const folder = temporaryFolder();
const issuer = join(folder, 'issuer');
const file = join(folder, 'certificate.pdf');

beforeAll(() => {
  runCli(['samples', '--out', folder]);
  const project = join(folder, 'phius-house.plumbline');
  expect(runCli(['issue', project, '--out', file, '--office', OFFICE, '--data', issuer]).status).toBe(0);
}, 120_000);

test('the command tells a stranger’s certificate from ours, and fails what does not stand', () => {
  const fresh = temporaryFolder();
  const stranger = runCli(['verify', file, '--json', '--data', fresh]);
  expect(stranger.status).toBe(0);
  const { number, ...answer } = JSON.parse(stranger.stdout);
  expect(answer).toMatchObject({ intact: true, verdict: 'unknown-key', recomputed: 'same', sample: true });
  expect(existsSync(join(fresh, 'keys'))).toBe(false);
  expect(runCli(['verify', file, '--require-trusted'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Unknown signer[^]*Office: Claims to be/),
  });

  writeFileSync(join(folder, 'longer.pdf'), Buffer.concat([readFileSync(file), Buffer.from('\n')]));
  const altered = runCli(['verify', join(folder, 'longer.pdf'), '--json']);
  expect([altered.status, JSON.parse(altered.stdout).intact]).toEqual([1, false]);
  expect(runCli(['verify', '-'], { input: 'hello' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not a PDF'),
  });

  const store = openStore(issuer);
  const [{ id }] = store.certificates.numbered(number);
  store.certificates.revoke(id, { by: 'Ada', at: '2026-03-01T09:00:00.000Z', reason: 'Wrong building' });
  store.close();
  const revoked = runCli(['verify', file, '--data', issuer]);
  expect(revoked.status).toBe(1);
  expect(revoked.stdout).toMatch(/Revoked: it no longer stands[^]*Our office’s key[^]*Wrong building/);
}, 120_000);

test('a reviewer sets up the key, drops a PDF, and trusts its signer', { timeout: 180_000 }, async () => {
  const browser = await launchChromium();
  const app = await App.start(browser);
  onTestFinished(async () => {
    await app.close();
    await browser.close();
  });
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const shows = (text: string) => page.getByText(text).first().waitFor();
  const drop = (bytes: Buffer) =>
    page.evaluate((base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], 'certificate.pdf'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, bytes.toString('base64'));

  await page.evaluate(() => (location.hash = '/settings'));
  await app.press('Make a new key');
  await app.press('Make key');
  await app.press('Set a passphrase');
  await app.fill({ 'New passphrase': 'long enough', 'Type it again': 'long enuff' });
  await app.press('Set passphrase');
  await shows('The two entries differ.');
  await app.fill({ 'Type it again': 'long enough' });
  await app.press('Set passphrase');
  await shows('Passphrase set');
  await app.press('Export the key');
  await app.fill({
    'Current passphrase': 'long enough',
    'Password for the file': 'for the file',
    'Type it again': 'for the file',
  });
  const exported = await app.download('Export');
  await app.chooseFiles('Import a key', [exported]);
  await app.fill({ 'New passphrase': 'long enough', 'Type it again': 'long enough' });
  await app.press('Import', dialog);
  await shows('That is not the password of this file.');
  await app.fill({ 'Password of the file': 'for the file' });
  await app.press('Import', dialog);
  await shows('The imported key is in use.');

  await drop(readFileSync(file));
  await shows('Unknown signer: anyone could have made this');
  expect(await app.text()).toMatch(/has the same name\. This is not that key.*What it claims, unconfirmed/);
  await app.press('Compare the fingerprint…');
  await app.press('Trust key');
  await shows('Compare the fingerprint first.');
  await page.getByLabel('The office gave me this same fingerprint').check();
  await app.press('Trust key');
  await shows('A key that we trust');
  await drop(Buffer.concat([readFileSync(file), Buffer.from('%')]));
  await shows('Altered: do not rely on it');

  await app.press('Back');
  await app.press(`Remove the key of ${OFFICE}`);
  await shows('No other office’s key is trusted.');
  await app.chooseFiles('Add from a PDF or certificate file', [{ name: 'c.pdf', buffer: readFileSync(file) }]);
  await shows('Trust this key?');
  expect(app.faults).toEqual([]);
});
