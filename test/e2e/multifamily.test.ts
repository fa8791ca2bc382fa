import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Draft } from '../../core/review/draft.ts';
import { emptyProject } from '../../core/review/project.ts';
import { setup } from '../../core/schemes/phius-2021/fields.ts';
import { blockSample } from '../../core/schemes/phius-2021/samples/block.ts';
import { openStore } from '../../db/store.ts';
import { storeDraft } from '../bench/projects.ts';
import { SCHEME_ID, STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const HOMES = [1, 2, 3].flatMap((storey) =>
  [1, 2, 2, 1].map((bedrooms, index) => ({ name: `${storey}0${index + 1}`, bedrooms })),
);
const MEASURED_LISTS = ['phius-bedroom', 'phius-duct', 'phius-draw'];
const table = (rows) => rows.map((cells) => cells.join('\t')).join('\r\n');
let browser;
let app: App;
let letterNumber: string;

const grid = (name: string) => app.page.getByRole('grid', { name, exact: true });
const result = (title: string) =>
  expect.poll(() => textOf(app.page.locator('li').filter({ hasText: title }).first()), { timeout: 10_000 });
const standing = () => expect.poll(() => app.text('.standing'), { timeout: 10_000 });

async function openSheet(name: string) {
  await app.go('Site tests');
  await app.press(new RegExp(`^${name}`), app.page.getByRole('navigation', { name: 'Worksheets' }));
  await app.page.getByRole('heading', { name, exact: true }).first().waitFor();
}

/** The sample block before its last site visit: at design review, with no dwelling measured or inspected. */
beforeAll(async () => {
  const whole = new Draft(emptyProject(randomUUID()), randomUUID, STAMP);
  blockSample.build(whole);
  const draft = new Draft(emptyProject(whole.project.id), randomUUID, STAMP);
  const isFromSite = ({ kind, key }) =>
    MEASURED_LISTS.includes(kind) ||
    (kind === 'phius-room' && key.endsWith('.measured')) ||
    (kind === 'dwelling' && key.startsWith(`answer:${SCHEME_ID}/rater-field/4.`));
  draft.changes.push(...whole.changes.filter((change) => !isFromSite(change)));
  draft.set({ id: SCHEME_ID, kind: 'review' }, setup, { stage: 'design' });
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  storeDraft(store, draft);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir });
  await app.openProject('Example Court');
});

afterAll(async () => {
  await app?.close();
  await browser?.close();
});

describe('a multifamily building, from its design letter to its certificate', { timeout: 120_000 }, () => {
  test('the design letter does not wait for the site, and says that it is no certificate', async () => {
    await standing().toBe('Design meets the requirements');
    await app.go('Documents');
    await app.press('Issue design letter');
    await app.press('Issue');
    letterNumber = (await app.page.getByRole('heading', { name: /^Design letter \d/ }).innerText()).split(' ').at(-1);
    const letter = await app.savedPdfText();
    for (const words of [letterNumber, 'Phius CORE 2021', 'It is not a certificate', 'Still to be shown'])
      expect(letter).toContain(words);
  });

  test('the final review waits for the measurements, and leads to their grids', async () => {
    await app.go('Overview');
    await app.page.getByRole('combobox', { name: 'Stage' }).selectOption('Final review');
    await standing().toBe('Not yet certifiable');
    await app.page.getByRole('link', { name: /^Bedroom pressures: nothing yet for 101, 102/ }).click();
    await grid('Bedrooms').waitFor();
  });

  test('bedroom pressures are pasted under a heading, and one too high fails by name', async () => {
    const rows = HOMES.flatMap(({ name, bedrooms }) =>
      Array.from({ length: bedrooms }, (_, at) => [name, `Bedroom ${at + 1}`, name === '104' ? '1,1' : '0,6', '−2']),
    );
    const heading = ['Unit', 'Room', 'ERV only (Pa)', 'Heat pump (Pa)'];
    await app.paste(grid('Bedrooms').locator('.control').first(), table([heading, ...rows]));
    await result('Bedroom pressure on ventilation').toMatch(/1\.1 > 1\.0 Pa.*Fail/);
    await standing().toBe('Not met');
    await app.go('Overview');
    expect(await app.text()).toMatch(/Not met in 1 of 18: 104, Bedroom 1/);
    await openSheet('Bedroom pressures');
    await app.fill({ 'On ventilation, row 6': '1' });
    await result('Bedroom pressure on ventilation').toContain('Pass');
  });

  test('room flows, duct leakage and hot water each take a paste', async () => {
    await openSheet('Room flows');
    const flows = HOMES.flatMap(({ bedrooms }) => (bedrooms === 1 ? [26, 21, 47] : [36, 26, 36, 26]));
    await app.paste(app.field('Measured, row 1'), [...flows, 62, 62].join('\n'));
    await result('Room flows against design').toContain('Pass');

    await openSheet('Duct leakage');
    const ducts = HOMES.map(({ name, bedrooms }) => [name, 'Heat pump', 'final', bedrooms === 1 ? 720 : 970, 1, 80]);
    await app.paste(grid('Duct systems').locator('.control').first(), table(ducts));
    await result('D2').toMatch(/80\.0 ≤ 80\.0 cfm.*Pass/);

    await openSheet('Hot water');
    const draws = HOMES.map(({ name }) => [name, 'Shower', 12, 0.6, 68, 84, 119]);
    await app.paste(grid('Temperature-rise tests').locator('.control').first(), table(draws));
    await result('H1').toContain('Pass');
  });

  test('the open items are answered for all dwellings at once', async () => {
    await app.go('Overview');
    await app.page.getByRole('link', { name: /^Rater field checklist, \d+ of/ }).click();
    await app.page.locator('.items:focus').waitFor();
    await app.page.keyboard.press('Escape');
    await app.page.keyboard.type('vovov');
    // The last is a measurement, which a tick does not replace.
    await standing().toBe('Not yet certifiable');
    await app.page.keyboard.type('on');
    await standing().toBe('Certifiable');
  });

  test('after a restart the commissioning report holds the measurements', async () => {
    await app.saved();
    await app.server.kill();
    await app.revive();
    await app.openProject('Example Court');
    await openSheet('Room flows');
    await app.page.getByRole('link', { name: 'Ventilation commissioning report' }).click();
    expect(await app.savedPdfText()).toMatch(/Ventilation commissioning report.*304 Bedroom 1 Bedroom 45 47 104\.4/s);
  });

  test('the certificate stands beside the letter, and does not supersede it', async () => {
    await app.press('Issue certificate');
    await app.press('Issue');
    await app.page.getByRole('heading', { name: /^Certificate \d/ }).waitFor();
    const certificate = await app.savedPdfText();
    expect(certificate).toMatch(/Phius CORE 2021.*Bedroom pressure on ventilation.*Rater field checklist/s);
    expect(certificate).not.toContain(letterNumber);
    await app.press(/^Design letter \d/);
    await expect.poll(() => app.text()).toContain('This letter records the design as it was then.');
    expect(app.faults).toEqual([]);
  });
});
