import { expect, test } from 'vitest';
import { renderReviewReport } from '../../../electron/documents/index.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context, reviewed } from './fixtures.ts';

const read = async (options) => (await pdfText(await renderReviewReport(reviewed(options), context))).join(' ');

test.each([
  [1500, 'Certifiable Every binding requirement is settled and met.'],
  [1501, 'Not met 1 point blocks the certificate. What blocks the certificate Not met Heating demand is 15.01'],
  [null, 'Not yet certifiable 1 point blocks the certificate. What blocks the certificate Missing Annual heat D1'],
])('opens with the verdict for a heat of %s', async (heat, verdict) => {
  expect(await read({ heat })).toContain(verdict);
});

test('prints the inputs that apply, with their sources', async () => {
  const text = await read();
  expect(text).toContain('Model results Floor area 100 m² Annual heat 1,200 kWh/yr Source: Model report, page 9');
  expect(text).toContain('Dwelling Bedrooms Flat 1 2 Flat 2 2 Flat 3 2');
  expect(text).not.toContain('Pool area');
});

test('names an input that is missing, among the inputs and in the trace', async () => {
  const text = await read({ heat: null });
  expect(text).toMatch(/Annual heat .{0,40}Not entered/);
  expect(text).toContain('Incomplete Missing: Annual heat');
});

test('prints each rule’s whole trace, and one line for a rule that does not apply', async () => {
  const text = await read();
  for (const part of [
    'D1 Heating demand Snug Rules, clause 4.1 Pass',
    'Value 12.00 kWh/(m²·yr) Limit ≤ 15.00 kWh/(m²·yr) Margin 3.00 kWh/(m²·yr) (20.0 %)',
    'Our reading: The area is read as the heated one.',
    'Inputs Floor area 100 m² Annual heat 1,200 kWh/yr Source: Model report, page 9',
    'Steps Heat over area 12.00',
    'Reason: The porch is unheated.',
    'D3 Pool cover There is no pool. Not applicable',
  ]) {
    expect(text).toContain(part);
  }
});

test('prints an item once for all dwellings that were answered alike', async () => {
  expect(await read({ flatCount: 51 })).toContain(
    'Vents are open Dwellings: all 51 Verified Ivo Inspector Feb 10, 2026',
  );
});

test('names the dwellings that differ, with their notes', async () => {
  const edit = ({ draft, flats, vents }) => draft.answer(flats[1], vents, 'must-correct', 'Painted {shut} <b>');
  const text = await read({ edit });
  expect(text).toContain('3 of 4 items settled');
  expect(text).toContain('Dwellings: Flat 1, Flat 3 Verified');
  expect(text).toContain('Dwelling: Flat 2 Note, Flat 2: Painted {shut} <b> Must correct');
});

test('a statement’s report does not call the building certifiable', async () => {
  const text = await read({ at: 'estimate' });
  expect(text).toContain('Ready to issue');
  expect(text).not.toContain('Certifiable');
});

test('ends with the disclaimer and the signature', async () => {
  expect(await read()).toMatch(/Signature.*Snug Society.*Plumbline 1\.2\.3.*Rita Example Credential 4711/);
});

test('loses nothing of a note that runs over several pages', async () => {
  const words = Array.from({ length: 2000 }, (_, index) => `remark${index}`);
  const edit = ({ draft, review, taped }) => draft.answer(review, taped, 'verified', words.join(' '));
  expect((await read({ edit })).match(/remark\d+/g)).toEqual(words);
});
