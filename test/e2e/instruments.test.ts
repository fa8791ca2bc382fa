import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;
const register = () => textOf(app.page.getByRole('navigation', { name: 'Instruments' }));
const flows = () => textOf(app.page.getByRole('table', { name: 'Check figure' }));
const openRegister = () => app.page.getByRole('link', { name: 'Instruments' }).click();

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a fan is entered with its own ring, undone, and still there after a reload', async () => {
  await openRegister();
  await app.press('Add gauge');
  await app.fill({ 'Name or model': 'Old gauge', 'Calibration valid until': '2020-01-31' });
  await app.press('Add fan');
  await app.fill({
    'Name or model': 'Red fan',
    'Serial number': '17',
    'Calibrated on': '2025-01-01',
    'Calibration valid until': '2099-01-01',
    'Built-in rings': 'Minneapolis Model 3',
    'K and K3 give the flow in': 'L/s',
  });
  await app.typeRows(app.page.getByRole('grid', { name: 'Own rings' }), [['B', 30, 0.5]]);
  await expect.poll(flows).toContain('B Own 300.0 L/s');
  expect(await register()).toBe('Fans Red fan, no. 17 In date Gauges Old gauge Expired');

  await app.saved();
  await app.page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => app.text()).toContain('B, Exponent: Not entered');
  expect(await flows()).not.toContain(' B ');
  await app.press('Redo');
  await expect.poll(flows).toContain('B Own');
  await app.page.reload();
  await expect.poll(flows).toContain('B Own 300.0 L/s');
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await app.page.getByRole('link', { name: 'Back' }).click();
  await app.page.getByRole('link', { name: 'Example House', exact: true }).waitFor();
  expect(app.faults).toEqual([]);
});
