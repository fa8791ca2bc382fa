import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { wufiFile } from '../support/wufi-file.ts';

let browser;
let app: App;
const status = () => app.text('main .callout [role="status"]');
const changed = (label: string) => app.page.getByRole('row').filter({ hasText: label });

async function importByDrop(name: string, bytes: Buffer) {
  await app.drop(app.page.locator('main nav').first(), name, bytes);
  const dialog = app.page.getByRole('dialog');
  await app.press('Import', dialog);
  await dialog.waitFor({ state: 'detached' });
  await app.saved();
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { units: 'SI' });
  await app.createProject('Resubmitted house');
  await app.go('Energy model');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a dropped model’s fault becomes a finding', async () => {
  await importByDrop('first.xml', wufiFile({ InternalGainsSetting: 1 }));
  await app.go('Changes');
  await app.page.getByText('Nothing to compare yet').waitFor();
  await app.go('Audit');
  await app.press(/^Raise finding: .*not calculated/);
  await app.page.getByRole('link', { name: 'Finding 1' }).first().click();
  await app.page
    .getByText(/Expected: /)
    .first()
    .waitFor();
});

test('the resubmitted model shows what was asked for and what was slipped in', async () => {
  await app.go('Energy model');
  await importByDrop('second.xml', wufiFile({ U_Value_Glazing: 0.5, 'ThermalBridges/ThermalBridge': [] }));
  await app.go('Changes');
  await expect.poll(status).toBe('3 changes. 2 were not asked for by any finding.');
  expect(await textOf(changed('Internal gains setting'))).toContain('Finding 1');
  expect(await textOf(changed('0.600'))).toContain('0.500');
  expect(await textOf(changed('bridges, Eaves'))).toContain('Removed');
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await changed('bridges, Eaves').getByRole('combobox').selectOption({ index: 1 });
  await expect.poll(status).toBe('3 changes. 1 was not asked for by any finding.');
  await app.press('Not asked for');
  await expect.poll(() => changed('bridges, Eaves').count()).toBe(0);
  await app.press('Raise finding: Changes that no finding asked for');
  await app.go('Audit');
  await app.press('Close finding 1');
  await app.saved();
});

test('it all survives a restart, and stands in the report', async () => {
  await app.go('Changes');
  await expect.poll(status).toContain('3 changes');
  const url = app.page.url();
  await app.server.stop();
  await app.revive();
  await app.page.goto(url);
  await expect.poll(status).toBe('3 changes. 1 was not asked for by any finding.');
  await app.go('Report');
  const report = await app.savedPdfText();
  expect(report).toContain('Model 2: second.xml, compared with Model 1: first.xml');
  expect(report).toMatch(/0\.600.{0,20}0\.500.{0,20}Not asked for/);
  expect(report).toContain('Thermal bridges, Eaves Removed Finding 1');
  expect(app.faults).toEqual([]);
});
