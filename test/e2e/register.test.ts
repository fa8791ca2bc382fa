import { expect, onTestFinished, test } from 'vitest';
import { makeKey } from '../../electron/signing/manage-key.ts';
import { testStore } from '../fixtures/store.ts';
import { App, OFFICE } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const PASSPHRASE = 'four plain words here';

test('a certificate is signed off, issued, superseded and revoked', { timeout: 240_000 }, async () => {
  const browser = await launchChromium();
  const app = await App.start(browser, { samples: true });
  onTestFinished(() => app.close().then(() => browser.close()));
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const visit = (path) => page.evaluate((hash) => (location.hash = hash), path);
  const shows = (words, where = 'main') => expect.poll(() => app.text(where), { timeout: 40_000 }).toMatch(words);
  const asks = (words) => shows(words, '[role=dialog]');
  async function unlock(passphrase) {
    await dialog.getByLabel('Passphrase').fill(passphrase);
    await page.keyboard.press('Enter');
  }
  await makeKey(testStore(app.dataDir), OFFICE, PASSPHRASE);

  await visit('/settings');
  await page.getByLabel('Pattern of the numbers').fill('EO/{serial}');
  await shows(/lacks \{series\}/);
  await page.getByLabel('Pattern of the numbers').fill('EO/{series}/{serial}');
  await shows(/For example: EO\/\w{6}\/0001/);
  await page.getByLabel('Require a second reviewer').check();

  await visit('/');
  await app.openProject('Example House');
  await app.go('Documents');
  await app.press('Issue certificate');
  await asks(/requires a second reviewer/);
  await dialog.getByRole('link').click();
  await app.press('Sign off');
  await dialog.getByLabel('Remark').fill('Checked against the drawings');
  await dialog.getByLabel('name').fill('Bo Second');
  await page.keyboard.press('Enter');
  await shows(/Bo Second signed it off/);

  await app.go('Documents');
  await app.press('Issue certificate');
  await app.press('Issue');
  await unlock('not the right one');
  await asks(/not the passphrase/);
  await unlock(PASSPHRASE);
  await shows(/Standing.*Signed off by Bo Second/);
  const issued = await app.download('Save PDF');

  await visit('/register');
  await page.getByRole('heading', { name: 'Register of certificates' }).waitFor();
  expect(await app.download('Save PDF')).toEqual(issued);
  await page.getByRole('link', { name: 'Supersede' }).click();
  await app.press('Issue');
  await asks(/Give a reason/);
  await dialog.getByLabel('Reason').fill('The office has moved');
  await app.press('Issue');
  await unlock(PASSPHRASE);
  await shows(/0002.* Standing.*0001.* Superseded/);

  await visit('/register');
  await page.getByRole('heading', { name: 'Register of certificates' }).waitFor();
  await app.press('Revoke');
  await dialog.getByLabel('Reason').fill('Issued for the wrong house');
  await app.press('Revoke', dialog);
  await shows(/Revoked on .* Reason: Issued for the wrong house/);
  await page.getByRole('searchbox').fill('house 0001');
  await shows(/supersedes this one\. Reason: The office has moved/);
  expect((await app.download('Export to a spreadsheet')).name).toBe('Register of certificates.xlsx');
  expect(app.faults).toEqual([]);
});
