import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { answerRow, resaved, rowsOf } from '../fixtures/reply-sheet.ts';
import { App, REVIEWER, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const NAME = '1. Applicant’s name is missing';
const PLANS = '2. =Drawings are out of date';
let browser;
let app: App;
let firstLetter;
let returned;

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true });
  await app.openProject('Example House');
}, 120_000);
afterAll(async () => {
  await app.close();
  await browser.close();
});

const card = (name) => app.page.getByRole('article', { name, exact: true });
const dialog = () => app.page.getByRole('dialog');

async function letterOf(round) {
  await app.go('Findings');
  await app.press(round);
  await app.page.getByRole('link', { name: 'Feedback letter' }).click();
  const text = await app.savedPdfText();
  await app.go('Findings');
  return text;
}

async function closeRound() {
  await app.press('Close round');
  await app.press('Close round', dialog());
  await dialog().waitFor({ state: 'detached' });
}

describe('a review in two rounds', { timeout: 120_000 }, () => {
  test('a finding is raised on an input from the keyboard, and blocks the certificate', async () => {
    await app.go('Building');
    await app.field('Applicant').press('F2');
    await app.field('New finding').focus();
    await app.page.keyboard.type('Applicant’s name is missing');
    await app.page.keyboard.press('Tab');
    await app.page.keyboard.type('Give the legal name.');
    await app.page.keyboard.press('Control+Enter');
    expect(await textOf(card(NAME))).toMatch(/Open Blocking.*Round 1.*Give the legal name\./);
    await app.page.keyboard.press('Escape');
    await app.go('Overview');
    await app.page.getByRole('link', { name: 'Finding 1: Applicant’s name is missing' }).click();
    await app.page.locator('textarea:focus').waitFor();
    expect(await app.page.locator(':focus').getAttribute('aria-label')).toBe('Comment on finding 1');
  });

  test('half-written text survives a change of screen', async () => {
    await app.field('New finding on the project in general').fill('=Drawings are out of date');
    await app.go('Overview');
    await app.go('Findings');
    await app.press('Raise finding');
    expect(await textOf(card(PLANS))).toContain('The project in general');
  });

  test('the round is closed, and goes out as a letter and a sheet', async () => {
    await app.press('Round 1');
    await app.fill({ 'Reply by': '2031-04-30', 'Covering words': 'Thank you for the submission.' });
    await closeRound();
    firstLetter = await letterOf('Round 1');
    expect(firstLetter).toMatch(/Thank you for the submission\..*2 block the certificate.*Apr 30, 2031/);
    for (const words of [NAME, PLANS, 'Give the legal name.', REVIEWER]) expect(firstLetter).toContain(words);
    expect(await app.page.getByRole('button', { name: 'Remove finding 1' }).count()).toBe(0);

    const sheet = await app.download('Save reply sheet');
    expect(sheet.name).toBe('Example House - Reply sheet, Round 1.xlsx');
    const rows = await rowsOf(sheet.buffer);
    answerRow(rows, 1, '- It is Example Homes Ltd.');
    rows.find(([number]) => number === 2)[4] = 'We cannot redraw them.';
    returned = { name: 'back.xlsx', buffer: Buffer.from(await resaved(rows.toReversed())) };
  });

  test('replies come back into the next round as one edit, and only once', async () => {
    await app.chooseFiles('Import replies', [returned]);
    expect(await textOf(dialog())).toMatch(/1 new reply.*outside the reply column.*We cannot redraw them\./);
    await dialog().getByRole('combobox').selectOption(PLANS);
    await app.press('Add 2 replies');
    expect(await textOf(card(NAME))).toMatch(/Answered Blocking.*Round 2.*- It is Example Homes Ltd\./);

    await app.press('All findings');
    await app.page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(() => app.text()).toContain('Open 2 Answered 0');
    await app.page.keyboard.press('ControlOrMeta+Shift+Z');
    await expect.poll(() => app.text()).toContain('Open 0 Answered 2');

    const dataTransfer = await app.page.evaluateHandle(
      (bytes) => {
        const dropped = new DataTransfer();
        dropped.items.add(new File([new Uint8Array(bytes)], 'back.xlsx'));
        return dropped;
      },
      [...returned.buffer],
    );
    await card(NAME).dispatchEvent('drop', { dataTransfer });
    expect(await textOf(dialog())).toContain('No new replies to Round 1. 2 are in their threads already.');
    await app.press('Close');
  });

  test('the second round shows what has changed, and settles the findings', async () => {
    await app.go('Building');
    await app.fill({ Applicant: 'Example Homes Ltd', 'Peak cooling load': '3000' });
    await app.go('Findings');
    await app.press('Round 2');
    await expect
      .poll(() => app.text())
      .toMatch(/Changes since Round 1.*Cooling load Pass.*Applicant .*Example Homes Ltd/);
    await app.press('Close finding', card(NAME));
    await app.press('Waive', card(PLANS));
    expect(await textOf(card(PLANS))).toMatch(/Answered Blocking.*Write the reason/);
    await app.field('Comment on finding 2').fill('The site photos show the same details.');
    await app.press('Waive', card(PLANS));
    const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    await closeRound();

    expect(await letterOf('Round 1')).toBe(firstLetter);
    expect(await letterOf('Round 2')).toMatch(
      /To Example Homes Ltd.*No finding is open.*settled in this round.*We cannot redraw them.*Changes since Round 1.*Peak cooling load/,
    );
  });

  test('the certificate is issued, with the waiver in its annex', async () => {
    await app.go('Documents');
    await app.press('Issue certificate');
    await app.press('Issue');
    await app.page.getByRole('heading', { name: /^Certificate \S*\d/ }).waitFor();
    const certificate = await app.savedPdfText();
    expect(certificate).toMatch(/Waived findings.*Drawings are out of date.*The site photos show the same details\./);
    expect(certificate).not.toContain(NAME);
    expect(app.faults).toEqual([]);
  });
});
