import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { scribble } from '../db/backups/support.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const SLOW = { timeout: 180_000 };
const PATIENT = { timeout: 30_000 };
let browser;
beforeAll(async () => void (browser = await launchChromium()), SLOW.timeout);
afterAll(() => browser.close());

async function used(opening: Promise<App>) {
  const app = await opening;
  onTestFinished(() => app.close());
  return app;
}
const visit = (app: App, hash: string) => app.page.evaluate((to) => (location.hash = to), hash);
const shows = (app: App, text: string | RegExp) => app.page.getByText(text).first().waitFor();

test('back up to a folder, edit, restore; and restore on a new laptop', SLOW, async () => {
  const [app, folder] = [await used(App.start(browser, { samples: true })), temporaryFolder()];
  await visit(app, '/settings');
  await app.fill({ 'Full path of the folder': 'stick' });
  await app.press('Back up now');
  await shows(app, 'Type the folder’s full path');
  await app.fill({ 'Full path of the folder': folder });
  await app.press('Back up now');
  await shows(app, 'The backup is complete.');

  await visit(app, '/');
  await app.openProject('Example House');
  await app.go('Building');
  const applicant = await app.field('Applicant').inputValue();
  await app.fill({ Applicant: 'Stored since' });
  await app.saved();
  await app.page.route('**/edits', (route) => route.abort());
  await app.fill({ Applicant: 'Never sent' });

  async function restoreIn(laptop: App) {
    await laptop.press('Restore from a backup…');
    const dialog = laptop.page.getByRole('dialog');
    await laptop.press('In a folder', dialog);
    await laptop.fill({ 'Full path of the folder': folder }, dialog);
    await laptop.press('Look for backups');
    await shows(laptop, /^\d+ projects$/);
    await laptop.press('Restore');
    await shows(laptop, /The backup of .* is restored/);
  }
  await visit(app, '/settings');
  await restoreIn(app);
  await app.page.unroute('**/edits');
  await shows(app, 'A change made before a backup was restored has not been stored');
  // The list could not load while the edit was held up.
  await app.page.reload();
  const laptop = await used(App.open(browser));
  await restoreIn(laptop);
  for (const one of [app, laptop]) {
    await one.openProject('Example House');
    await one.go('Building');
    expect(await one.field('Applicant').inputValue()).toBe(applicant);
    expect(one.faults).toEqual([]);
  }
});

test('damage, start, recover', SLOW, async () => {
  const app = await used(App.start(browser));
  await app.createProject('Elm Street');
  await app.server.stop();
  await app.revive();
  await visit(app, '/settings');
  await expect.poll(() => app.text('[aria-label^="Automatic"]'), PATIENT).toContain('Last backup');
  await app.server.stop();
  scribble(join(app.dataDir, 'plumbline.sqlite'), 0);
  await app.revive();
  await shows(app, 'Plumbline’s data is damaged');
  await app.server.kill();
  await app.revive();
  await shows(app, '1 project');
  await app.press('Restore this backup');
  await app.openProject('Elm Street');
  expect(app.faults).toEqual([]);
});

test('delete, undo; delete, bring back; and the bar fits', SLOW, async () => {
  const app = await used(App.start(browser, { samples: true }));
  const link = app.page.getByRole('link', { name: 'Example House', exact: true });
  await app.press('Delete Example House');
  await link.waitFor({ state: 'detached' });
  await app.page.keyboard.press('Enter');
  await link.waitFor();
  await app.press('Delete Example House');
  await link.waitFor({ state: 'detached' });
  await app.page.reload();
  await app.press('Deleted');
  await app.press('Bring back Example House');
  await shows(app, 'Nothing has been deleted');
  await app.press('Active');
  await link.waitFor();

  await app.page.locator('.signer').evaluate((signer) => (signer.textContent = 'A very long office name '.repeat(9)));
  for (const width of [1280, 1024]) {
    await app.page.setViewportSize({ width, height: 720 });
    const overflow = await app.page.locator('header.bar').evaluate((bar) => bar.scrollWidth - bar.clientWidth);
    expect(overflow).toBe(0);
  }
  expect(app.faults).toEqual([]);
});
