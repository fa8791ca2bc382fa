import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, REVIEWER, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;
const tabs = () => app.page.getByRole('region', { name: 'Reviews of this project' });
const shown = () => textOf(tabs().getByRole('button', { pressed: true }));

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true });
  await app.openProject('Example House');
  await app.go('Documents');
  await app.press('Issue certificate');
  await app.press('Issue');
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
  await app.go('Overview');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a second review is added, and is still on show after a reload', async () => {
  await app.press('Add a review');
  const dialog = app.page.getByRole('dialog');
  const schemes = dialog.getByRole('combobox').first();
  const offered = await schemes.locator('option').allInnerTexts();
  expect(offered.join()).not.toMatch(/Phius|opaque/i);
  await schemes.selectOption({ label: offered.find((name) => name.includes('KlimaHaus')) });
  await dialog.getByText('This project has a certificate').waitFor();
  await app.press('Add', dialog);
  await expect.poll(shown).toContain('KlimaHaus');
  await app.saved();
  await app.page.reload();
  await expect.poll(shown).toContain('KlimaHaus');
});

test('each review has its own documents, and the list of projects shows both', async () => {
  await app.go('Documents');
  await app.page.getByText('Review report').first().waitFor();
  expect(await app.text()).not.toContain(`by ${REVIEWER}`);
  await app.field('Review').selectOption('phius-2021');
  await expect.poll(() => app.text()).toContain(`by ${REVIEWER}`);
  await app.go('Projects');
  const row = app.page
    .getByRole('row')
    .filter({ has: app.page.getByRole('link', { name: 'Example House', exact: true }) });
  await expect.poll(() => textOf(row)).toMatch(/Phius.*KlimaHaus/);
});

test('only a review without a certificate can be removed, and undo brings it back', async () => {
  await app.openProject('Example House');
  await app.press('Remove this review');
  await app.page.getByText(/cannot be removed/).waitFor();
  await app.press(/KlimaHaus/, tabs());
  await app.press('Remove this review');
  await tabs().waitFor({ state: 'detached' });
  await app.saved();
  await app.press('Undo');
  await expect.poll(shown).toContain('KlimaHaus');
  expect(app.faults).toEqual([]);
});
