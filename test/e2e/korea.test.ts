import { afterAll, beforeAll, expect, test } from 'vitest';
import { createTranslator } from '../../core/base/translator.ts';
import { App, textOf } from '../support/app.ts';
import { allCatalogues } from '../support/catalogues.ts';
import { launchChromium } from '../support/chromium.ts';
import { pdfText } from '../support/pdf-text.ts';

const words = createTranslator(await allCatalogues(), { language: 'ko' });
const ko = (id: string, params?) => words.text({ id, params });
const NAME = '한빛 어린이집';
const OFFICE = '보기 건축에너지평가원';

let browser;
let app: App;
const fill = (entries) => app.fill(Object.fromEntries(Object.entries(entries).map(([id, entry]) => [ko(id), entry])));
const scale = () => app.page.getByRole('img', { name: /^ZEB 6개 등급표/ }).getAttribute('aria-label');

async function savedText() {
  await app.page.locator('canvas[aria-busy="false"]').first().waitFor();
  return (await pdfText(new Uint8Array((await app.download(ko('documents-screen:save'))).buffer))).join(' ');
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.open(browser);
  await app.press('한국어');
  await fill({ 'settings:reviewerName': '김보기', 'settings:officeName': OFFICE });
  await app.press(ko('frame:si'));
  await app.page.getByRole('checkbox').uncheck();
  await app.press(ko('welcome:start'));
});
afterAll(async () => {
  expect(app.faults).toEqual([]);
  await app.close();
  await browser.close();
});

test('typed ECO2 results give both routes, but no grade before the BEMS is seen', async () => {
  await app.press(ko('projects:new'));
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel(ko('projects:name')).fill(NAME);
  await dialog.getByRole('combobox').first().selectOption(ko('krZeb:name'));
  await dialog.getByRole('combobox', { name: ko('krApplication:review.use') }).selectOption('non-residential');
  await app.press(ko('projects:create'));
  await dialog.waitFor({ state: 'detached' });
  await fill({
    'common:building.address': '서울특별시 예시구 보기로 7',
    'krApplication:review.stage': 'final',
    'krApplication:review.filedOn': '2026. 5. 11.',
    'krApplication:review.claimedGrade': '3',
  });
  await app.go(ko('frame:calculations'));
  await fill({
    'krApplication:review.net': '89.3',
    'krApplication:review.gradeEnergy': '８８．０',
    'krApplication:review.onSite': '52.1',
    'krApplication:review.offSite': '0',
    'krApplication:review.areAsBuilt': ko('base:yes'),
  });
  await expect.poll(() => app.text()).toMatch(/36\.85.%.*88\.0/);
  expect(await scale()).toContain('등급 미확정');
});

test('with the BEMS checklist the grade stands, and the certificate is issued', async () => {
  await app.go(ko('frame:checklists'));
  await app.page.locator('.items').focus();
  await app.page.keyboard.press('Home');
  await app.page.keyboard.type('v'.repeat(13));
  await app.go(ko('frame:overview'));
  await expect.poll(scale).toContain('ZEB 4등급');
  await app.go(ko('frame:documents'));
  await app.press(ko('documents-screen:issue', { issues: 'certificate' }));
  await app.press(ko('documents-screen:confirm'));
  await app.page.getByRole('heading', { name: /-0001/ }).waitFor();
});

test('after a restart the certificate and the evaluation report are there, in Korean', async () => {
  const [number] = /\d{4}-\w{6}-0001/.exec(await textOf(app.page.getByRole('heading', { name: /-0001/ })));
  await app.server.stop();
  await app.revive();
  await app.openProject(NAME);
  await app.go(ko('frame:documents'));
  await app.press(new RegExp(number));
  await app.page.getByRole('heading', { name: new RegExp(number) }).waitFor();
  const certificate = await savedText();
  for (const part of [OFFICE, NAME, 'ZEB 4등급 · 본인증', '발급일부터 10년', number, '신청: ZEB 3등급']) {
    expect(certificate).toContain(part);
  }
  expect(certificate).not.toContain(ko('documents:watermark.draft'));

  await app.press(ko('krRatingRules:report'));
  await app.page.getByRole('heading', { name: ko('krRatingRules:report'), exact: true }).waitFor();
  expect(await savedText()).toMatch(/ZEB 3등급까지: 대지 내 생산량 32\.8.*1차에너지 환산계수/);
});
