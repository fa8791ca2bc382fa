import { afterAll, beforeAll, expect, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { startServer } from '../support/server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(async () => {
  await app?.close();
  await browser.close();
});

test('a Korean system starts in Korean, and keeps it', async () => {
  const dataDir = temporaryFolder();
  const server = await startServer({ dataDir });
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, locale: 'ko-KR' });
  app = new App(await context.newPage(), dataDir, server);
  await app.page.goto(server.url);
  await app.fill({ 성명: '예제 평가자', 기관명: '예제 평가기관' });
  await app.page.getByLabel('예제 프로젝트 추가').setChecked(false);
  await app.press('시작');
  await app.page.getByRole('heading', { name: '프로젝트', exact: true }).waitFor();
  await app.page.reload();
  await app.page.getByText('아직 프로젝트가 없습니다').waitFor();
  expect(await app.page.locator('html').getAttribute('lang')).toBe('ko');
  expect(app.faults).toEqual([]);
});
