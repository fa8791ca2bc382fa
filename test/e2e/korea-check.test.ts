import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { officeSample } from '../../core/schemes/kr-zeb-2025/samples/office.ts';
import { openStore } from '../../db/store.ts';
import { draftOf } from '../core/schemes/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const sheets = () => app.page.locator('.worksheets > nav button');
const WORSE = '참고 계산의 등급이 제출 결과보다 낮습니다';

beforeAll(async () => {
  const [dataDir, draft] = [temporaryFolder(), draftOf(officeSample)];
  const store = openStore(dataDir);
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.open(browser, dataDir);
  await app.press('한국어');
  await app.fill({ 성명: '예제 평가자', 기관명: '예제 평가기관' });
  await app.press('SI');
  await app.page.getByRole('checkbox').uncheck();
  await app.press('시작');
  await app.openProject('예시 연구 업무시설');
  await app.go('계산');
  await sheets().first().waitFor();
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('every worksheet of the sample is computed, and fits the window', async () => {
  const all = await sheets().all();
  expect(all.length).toBeGreaterThan(12);
  for (const sheet of all) {
    await sheet.click();
    const title = await sheet.locator('.grow').innerText();
    await app.page.getByRole('heading', { name: title.trim(), exact: true }).first().waitFor();
    expect.soft(await app.page.locator('[data-working] .gaps').allInnerTexts(), title).toEqual([]);
    const overflow = await app.page
      .locator('.worksheets > div')
      .evaluate((pane) => pane.scrollWidth - pane.clientWidth);
    expect.soft(overflow, title).toBe(0);
  }
}, 120_000);

test('a zone’s edit reaches the grade, and survives a restart', async () => {
  await app.press('존에서 등급까지');
  await app.page.getByRole('img', { name: /에너지요구량에서 소요량/ }).waitFor();
  expect(await app.text()).not.toContain(WORSE);
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  const url = app.page.url();

  await app.press(/^B\.2/);
  const density = app.page.getByRole('textbox', { name: /조명밀도/ }).first();
  await density.fill('40');
  await density.blur();
  await app.saved();
  await app.server.stop();
  await app.revive();
  await app.page.goto(url);
  await app.page.getByText(WORSE).waitFor();
  expect(app.faults).toEqual([]);
});
