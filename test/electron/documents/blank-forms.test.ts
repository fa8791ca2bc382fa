import { expect, test } from 'vitest';
import { createTranslator } from '../../../core/base/translator.ts';
import { CORE_TEXTS, model } from '../../../core/product.ts';
import { TEST_FORMS } from '../../../core/review/airtightness/fields.ts';
import { itemGroups } from '../../../core/review/checklist.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { renderBlankChecklists, renderBlankTestSheet } from '../../../electron/documents/blank-forms.ts';
import { sampleContents, SCHEME_ID } from '../../fixtures/store.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context, reviewed } from './fixtures.ts';

const { text } = createTranslator(CORE_TEXTS);
const checklistPages = async (evaluation) => pdfText(await renderBlankChecklists(evaluation, context));
const sheetPages = async (flatCount, more = {}) =>
  pdfText(await renderBlankTestSheet(reviewed({ flatCount }).facts.project, { ...context, ...more }));
const unspaced = (words) => words.replace(/\s/g, '');

test('an item offers only the states that it allows, and no answer is printed', async () => {
  const [page] = await checklistPages(reviewed());
  expect(page).toContain('Date Inspector');
  expect(page).toContain('C = Must correct, V = Verified, N = Not applicable');
  expect(page).toContain('Joints are taped C V In each dwelling');
  expect(page).toContain('Flat 1 C V N Flat 2 C V N Flat 3 C V N');
  expect(page).toContain('Inspector’s signature');
  expect(page).not.toContain('Ivo Inspector');
});

test('a long matrix lists every dwelling and repeats its head', async () => {
  const pages = await checklistPages(reviewed({ flatCount: 80 }));
  expect(pages.join(' ').match(/Flat \d+ C V N/g)).toHaveLength(80);
  expect(pages[1]).toContain('Dwelling 2 Notes');
});

test('says so when no checklist applies', async () => {
  expect((await checklistPages(reviewed({ at: 'estimate' })))[0]).toContain('No checklist applies');
});

test('each checklist of a real review starts a page, with every item and its help', async () => {
  const evaluation = evaluate(sampleContents().project, model.scheme(SCHEME_ID));
  const pages = await checklistPages(evaluation);
  const all = unspaced(pages.join(''));
  for (const { checklist } of evaluation.checklists) {
    const top = `${text(evaluation.scheme.name)} ${text(checklist.title)} ${text(checklist.citation)}`;
    expect(pages.filter((page) => page.includes(top))).toHaveLength(1);
    for (const item of itemGroups(checklist, evaluation.facts).flatMap(({ items }) => items)) {
      expect(all).toContain(unspaced(text(item.text) + text(item.help ?? '')));
    }
  }
});

test.each([
  ['a4', 'si', 'm³/h'],
  ['letter', 'us', 'cfm'],
])('on %s in %s units a test takes two pages, and the dwellings a third', async (paper, units, flowUnit) => {
  const pages = await sheetPages(3, { paper, units });
  expect(pages).toHaveLength(3);
  const fields = TEST_FORMS.filter(({ id }) => id !== 'instruments').flatMap((form) => form.fields);
  for (const { label } of fields) expect(pages[0] + pages[1]).toContain(text(label));
  expect(pages[0] + pages[1]).toContain('Serial number Calibrated on Calibration valid until');
  expect(pages[1].split(`Flow ${flowUnit} 1 2 3 4 5 6 7 8 9 10`)).toHaveLength(3);
  expect(pages[2]).toMatch(/Single-point tests of dwellings.* Flat 1 Flat 2 Flat 3/);
});

test('300 dwellings each get a line', async () => {
  expect((await sheetPages(300)).join(' ').match(/Flat \d+/g)).toHaveLength(300);
});
