import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { model } from '../../core/product.ts';
import { building, dwellings } from '../../core/review/building.ts';
import { Draft } from '../../core/review/draft.ts';
import { emptyProject } from '../../core/review/project.ts';
import { openStore } from '../../db/store.ts';
import { storeDraft } from '../bench/projects.ts';
import { SCHEME_ID, STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const active = () => app.page.locator('.form-line.active');
const activeText = () => expect.poll(() => textOf(active()), { timeout: 10_000 });
const keys = async (...names: string[]) => {
  for (const name of names) await app.page.keyboard.press(name);
};

/** The sample block, with its 12 dwellings answered, and 20 more on two new storeys that are not. */
beforeAll(async () => {
  const draft = new Draft(emptyProject(randomUUID()), randomUUID, STAMP);
  model
    .scheme(SCHEME_ID)
    .samples.find(({ id }) => id === 'phius-block')
    .build(draft);
  draft.set(draft.building, building, { name: 'Tower' });
  for (let number = 1; number <= 20; number += 1)
    draft.add(dwellings, { name: `New ${number}`, storey: number > 10 ? '9' : '8', bedrooms: 2 });
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  storeDraft(store, draft);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir });
  await app.openProject('Tower');
});

afterAll(async () => {
  await app?.close();
  await browser?.close();
});

async function find(words: string) {
  await app.go('Checklists');
  await app.page.getByRole('searchbox').fill(words);
  await app.page.getByRole('heading', { name: /match/ }).waitFor();
  await keys('Enter');
  await app.page.locator('.items:focus').waitFor();
}

test('a line has its form’s boxes, and the column is recorded', async () => {
  await find('4.8 rater field');
  const boxes = await active()
    .locator('[aria-pressed]')
    .evaluateAll((all) => all.map((box) => box.ariaLabel));
  expect(boxes).toEqual(['Must correct', 'Rater verified', 'Builder verified', 'Not applicable']);
  await keys('l');
  await app.page.getByText('The form has no such box on this line.').waitFor();
  await keys('b');
  await app.saved();
  await app.go('History');
  await expect
    .poll(() => app.text('.entry'))
    .toMatch(/Rater field checklist, item 4\.8 Rater verified\s*Builder verified/);
});

test('a ticked item whose value fails must be corrected, and a link leads back to the blank', async () => {
  await find('7.5.2 rater field');
  await keys(' ', 'ArrowDown');
  // 1, 2 and 3 are answer keys on a list without blanks.
  await app.page.keyboard.type('123');
  await keys('Enter');
  await app.page.keyboard.type('50');
  await keys('Enter', 'Escape', 'ArrowUp', 'v', 'ArrowUp');
  await activeText().toMatch(/New 1 .*Must correct.*123\S* cfm misses the limit of ≤ 65/);
  expect(await active().getByRole('button', { name: 'Rater verified' }).getAttribute('aria-pressed')).toBe('true');
  await app.saved();
  await app.go('Overview');
  expect(await app.text()).toMatch(/To be corrected.*Rater field checklist, 1 item/);
  await app.go('History');
  await app.page.getByRole('link', { name: /^New 1, Rater field checklist, item 7\.5\.2, Measured flow/ }).click();
  const blank = active().locator('input:focus');
  expect(await blank.inputValue()).toBe('123');
  await blank.fill('60');
  await activeText().toContain('Rater verified');
});

test('a document item stays open until it has a file or a note', async () => {
  await find('software report or data file');
  await keys('Enter');
  await app.page.locator('textarea:focus').fill('');
  await keys('Enter');
  await activeText().toMatch(/Open.*It needs a file attached/);
  await app.press('Write a note', active());
  await app.page.locator('textarea:focus').fill('Cabinet 3');
  await keys('Enter');
  await activeText().toMatch(/Verified.*Cabinet 3/);
});

test('unit plans are duplicated, named and removed where they are answered', async () => {
  await find('4b.2.4 rater design');
  await keys('ArrowUp', 'ArrowUp');
  await app.press('Duplicate', active());
  await active().locator('input:focus').fill('Penthouse');
  await keys('Enter');
  await app.page
    .getByRole('heading', { name: /^Penthouse, / })
    .first()
    .waitFor();
  await activeText().toContain('Open');
  await app.press('Remove');
  await app.page.getByText('Penthouse removed.').waitFor();
});

test('many dwellings are answered as one edit that spares a defect, is undone, and survives a restart', async () => {
  const dialog = app.page.getByRole('dialog');
  await find('4.9 rater field');
  expect(await app.text()).toContain('Dwellings: only New 1 (32 in all)');
  await keys('Escape', 'c');
  await dialog.getByLabel('New 3', { exact: true }).check();
  await app.press('Change 1 answer');
  await activeText().toContain('Must correct: New 3');

  await keys('a');
  await app.press('Storey 8', dialog);
  await app.fill({ Answer: 'Builder verified' }, dialog);
  expect(await textOf(dialog)).toContain('1 “Must correct” is kept.');
  await app.press('Change 9 answers');
  await activeText().toMatch(/Open 10 Builder verified 9 Must correct 1/);

  await app.page.locator('.items:focus').waitFor();
  await keys('v', 'ArrowUp');
  await activeText().toMatch(/Rater verified 22 Builder verified 9 Must correct 1/);
  await app.saved();
  await app.server.kill();
  await app.revive();
  await app.openProject('Tower');
  await find('4.9 rater field');
  await activeText().toContain('Rater verified 22');
  await keys('ControlOrMeta+Z');
  await activeText().toMatch(/Rater verified 12 Open 10 Builder verified 9 Must correct 1/);
  expect(app.faults).toEqual([]);
});
