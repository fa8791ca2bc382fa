import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { addSubmission } from '../../core/review/energy-models/build.ts';
import { raiseHit } from '../../core/review/energy-models/hits/findings.ts';
import { hitsOf } from '../../core/review/energy-models/hits/hit.ts';
import { openStore } from '../../db/store.ts';
import { checksOf, modelWith, MOMENT, reviewDraft, say } from '../core/schemes/phius-2021/model-audit/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;

beforeAll(async () => {
  const draft = reviewDraft({ coolingLoadTarget: null });
  const first = modelWith({ 'building/internalGains': 'default', 'devices/erv/defrostBelowC': -2 });
  addSubmission(draft, first, { fileName: 'first.xml' });
  for (const hit of hitsOf(checksOf(first))) raiseHit(draft, hit, MOMENT, say);
  const second = modelWith({
    'devices/erv/defrostBelowC': -3,
    'components/north/revealDepthM': undefined,
    'components/south/revealDepthM': undefined,
    'systems/main/pipeMethod': 'floor',
    'systems/main/dehumidificationCop': 2,
  });
  addSubmission(draft, second, { fileName: 'second.xml' });
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir });
  await app.openProject('Example Pair');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('hits become findings once, and a mended one is closed', async () => {
  const { page } = app;
  await page.getByText('2 faults in the energy model have no finding yet').waitFor();
  await page.getByRole('navigation').getByRole('link', { name: 'Energy model' }).click();
  await app.go('Audit');
  await page.getByRole('button', { name: '3 faults' }).waitFor();
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(await app.text('[aria-label="Findings against this model"]')).toMatch(
    /not calculated No longer in the model.*required one Still in the model/,
  );

  await app.press('Close finding 1');
  await app.press('Raise 2 faults as findings');
  await app.press('1 query');
  expect(await page.locator('[data-hit]').count()).toBe(1);
  await app.press('Raise finding: The dehumidification COP is not the default');
  await app.saved();
  await page.reload();
  await app.press('All rules 46');
  expect(await page.locator('[data-rule]').count()).toBe(46);
  expect(await page.getByRole('button', { name: /^(Raise |Close finding)/ }).count()).toBe(0);
  expect(await app.text('[data-rule="5"]')).toContain('Not checkable Cooling load target: not entered in the review.');

  await page.getByRole('link', { name: 'ERV: 26.6 °F' }).click();
  await page.waitForURL(/input=devices(%2F|\/)erv(%2F|\/)defrostBelowC/);
  await page.goBack();
  await page.locator('[data-rule="42"]').getByRole('link', { name: 'Finding 5' }).click();
  await page.getByText('Please send the dehumidifier’s rating').waitFor();
  expect(app.faults).toEqual([]);
});
