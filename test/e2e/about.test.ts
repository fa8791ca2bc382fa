import AxeBuilder from '@axe-core/playwright';
import { expect, onTestFinished, test } from 'vitest';
import { APP_VERSION } from '../../electron/version.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

test('from Settings, a licence is found and read with the keyboard', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const app = await App.start(browser);
  onTestFinished(() => app.close());
  await app.page.getByRole('link', { name: 'Settings' }).click();
  await app.page.getByRole('link', { name: 'About and licences' }).click();
  await expect.poll(() => app.text()).toContain(`Version ${APP_VERSION}`);
  await app.page.getByText('better-sqlite3').waitFor();

  await app.page.getByRole('searchbox').fill('lgpl');
  await expect.poll(() => app.text('main [role="status"]')).toMatch(/^1 of \d+ packages$/);
  await app.page.keyboard.press('Tab');
  await app.page.keyboard.press('Enter');
  await expect.poll(() => app.text('details')).toMatch(/You may replace that file.*GNU LESSER GENERAL PUBLIC LICENSE/);
  expect((await new AxeBuilder({ page: app.page }).analyze()).violations).toEqual([]);
  expect(app.faults).toEqual([]);
});
