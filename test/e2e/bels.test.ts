import { afterAll, beforeAll, expect, test } from 'vitest';
import { createTranslator } from '../../core/base/translator.ts';
import { energy, homePrintout } from '../../core/schemes/japan/energy/fields.ts';
import { energyTexts } from '../../core/schemes/japan/energy/texts.ts';
import { dwellingEnvelope } from '../../core/schemes/japan/envelope/fields.ts';
import { App, textOf } from '../support/app.ts';
import { allCatalogues } from '../support/catalogues.ts';
import { launchChromium } from '../support/chromium.ts';
import { pdfText } from '../support/pdf-text.ts';

const words = createTranslator(await allCatalogues(), { language: 'ja' });
const ja = (id: string, params?) => words.text({ id, params });
const issues = { issues: 'certificate' };

let browser;
let app: App;
const fill = (entries) => app.fill(Object.fromEntries(Object.entries(entries).map(([id, entry]) => [ja(id), entry])));
const cell = (id: string) => ja('editing:cell', { field: ja(id), row: 1 });
const label = () => app.page.getByRole('img', { name: /^省エネ性能の表示/ }).getAttribute('aria-label');
const openSheet = (id: string) =>
  app.page
    .locator('main nav')
    .getByRole('button', { name: new RegExp(`^${ja(id)}`) })
    .first()
    .click();

async function showDocument(title: string) {
  await app.go(ja('frame:documents'));
  await app.press(title);
  await app.page.getByRole('heading', { name: title, exact: true }).waitFor();
  await app.page.locator('canvas[aria-busy="false"]').first().waitFor();
  return (await pdfText(new Uint8Array((await app.download(ja('documents-screen:save'))).buffer))).join(' ');
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.open(browser);
  await app.press('日本語');
  await fill({ 'settings:reviewerName': '見本 花子', 'settings:officeName': '見本建築評価センター' });
  await app.press(ja('frame:si'));
  await app.page.getByRole('checkbox').uncheck();
  await app.press(ja('welcome:start'));
});
afterAll(async () => {
  expect(app.faults).toEqual([]);
  await app.close();
  await browser.close();
});

test('an empty project has an empty label', async () => {
  await app.press(ja('projects:new'));
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel(ja('projects:name')).fill('山田邸');
  await dialog.getByRole('combobox').first().selectOption(ja('jp-bels-rating:name'));
  await dialog.getByRole('combobox', { name: '評価対象単位' }).selectOption('house');
  await app.press(ja('projects:create'));
  await dialog.waitFor({ state: 'detached' });
  await fill({
    'common:building.address': '神奈川県川崎市見本区1-2-3',
    'common:building.client': '山田 太郎',
    'jp:building.kind': 'house',
    'jp:building.region': '6',
    'jp:building.works': 'new',
    'jp:building.structure': 'post-and-beam',
    'jp:building.floorArea': '１２０．０８',
    'common:building.storeys': '２',
    'jp:review.appliedOn': '令和8年5月11日',
    'jp:review.stage': 'review',
  });
  await app.go(ja('frame:overview'));
  expect(await label()).toContain('未評価');
});

test('the applicant’s envelope and the printout give six stars and Nearly ZEH', async () => {
  await app.go(ja('frame:calculations'));
  await openSheet('jp-envelope-results:sheet.dwellings');
  const grid = app.page.getByRole('grid').first();
  await app.fill({ [cell('common:dwelling.name')]: '住宅' }, grid);
  for (const [name, entry] of Object.entries({ route: 'calculated', ua: '0.58', etaAc: '1.8' })) {
    await app.fill({ [cell(dwellingEnvelope[name].label.id)]: entry }, grid);
  }
  await openSheet(energyTexts.say('sheet.homes').id);
  const { designSum, standardSum, other, pvOwnUse, pvGenerated } = homePrintout.fields;
  await app.fill({ [words.text(energy.homeEntry.label)]: 'totals', [words.text(energy.homeVersion.label)]: '3.7.0' });
  for (const [at, one] of [designSum, standardSum, other, pvOwnUse, pvGenerated].entries()) {
    await app.fill({ [words.text(one.label)]: [43972, 58740, 21087, 15625, 42618][at] });
  }
  await openSheet('jp-bels-rating:sheet.rating');
  await app.fill({ 敷地内の太陽光発電設備: 'surplus', 太陽熱利用設備: ja('base:no') });
  await openSheet('jp-bels-rating:rule.particulars');
  await app.fill({ 評価年月日: '2026-05-25', 申請者の所在地: '川崎市見本区9-9' });
  await app.go(ja('frame:overview'));
  await expect.poll(label).toContain('星6・Nearly ZEH');
  expect(await showDocument('BELSラベル')).toMatch(
    new RegExp(`山田邸.*Nearly ZEH.*${ja('documents:watermark.draft')}`),
  );
});

test('once the certificate is issued the label carries its number, after a restart too', async () => {
  await app.go(ja('frame:checklists'));
  const lists = app.page.getByRole('navigation', { name: ja('checklists:index') }).getByRole('button');
  await lists.first().waitFor();
  for (const list of await lists.all()) {
    const total = Number(/\/ ?(\d+)/.exec(await textOf(list))[1]);
    await list.click();
    // Some items ask where their document is kept.
    for (let at = 0; at < total; at += 1) {
      await app.page.locator('.items').focus();
      for (const key of ['Home', ...Array(at).fill('ArrowDown'), 'Enter']) await app.page.keyboard.press(key);
      await app.page.locator('textarea:focus').fill('申請図書');
      for (const key of ['Enter', 'v']) await app.page.keyboard.press(key);
    }
    await expect.poll(() => textOf(list)).toMatch(new RegExp(`${total} ?/ ?${total}`));
  }
  await app.go(ja('frame:documents'));
  await app.press(ja('documents-screen:issue', issues));
  await app.press(ja('documents-screen:confirm'));
  const [number] = /\d{4}-\w{6}-0001/.exec(await textOf(app.page.getByRole('heading', { name: /-0001/ })));

  await app.server.stop();
  await app.revive();
  await app.openProject('山田邸');
  const text = await showDocument('BELSラベル');
  expect(text).toMatch(new RegExp(`山田邸.*削減率 51.*等級5.*Nearly ZEH.*見本建築評価センター.*${number}`));
  expect(text).not.toContain(ja('documents:watermark.draft'));
});
