import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../core/review/building.ts';
import { renderCertificate } from '../../../electron/documents/index.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context, issuance, reviewed, scheme } from './fixtures.ts';

const read = async (evaluation, issued, changes = {}) =>
  pdfText(await renderCertificate(evaluation, { ...context, ...changes }, issued));

describe('an issued certificate', () => {
  test('has on its face all that identifies it', async () => {
    const [face] = await read(reviewed(), { ...issuance, supersedes: 'EX-2026-0007' });
    for (const text of [
      'Example Review Office',
      'Alder House 7 Alder Row has been reviewed and found to meet the requirements of Snug Gold The Snug House Rules, first edition',
      'Floor area 100 m²',
      'Heating demand 12.00 kWh/(m²·yr) ≤ 15.00 kWh/(m²·yr) Pass',
      'Number EX-2026-0042',
      'Date of issue Mar 5, 2026',
      'Supersedes EX-2026-0007',
      'Rita Example Credential 4711',
      'not the Snug Society’s',
    ]) {
      expect(face).toContain(text);
    }
    expect(face).not.toMatch(/draft|sample|Pool cover/i);
  });

  test('has every result in its annex, and keeps the attested apart from the computed', async () => {
    const [, ...pages] = await read(reviewed(), issuance);
    const [computed, attested] = pages.join(' ').split('Attested requirements');
    expect(computed).toContain('Snug Rules, clause 4.1 Our reading: The area is read as the heated one.');
    expect(computed).toContain('Pass, decided by Ivo Inspector on Feb 10, 2026. Reason: The porch is unheated.');
    expect(computed).toContain('D3 Pool cover Not applicable');
    expect(attested).toContain('Site inspection 4 4 0 0 Complete Snug Rules, annex B Answered by Ivo Inspector.');
    for (const page of pages) expect(page).toContain('Certificate EX-2026-0042');
  });

  test('shows US units when asked', async () => {
    const [face] = await read(reviewed(), issuance, { units: 'us', paper: 'letter' });
    expect(face).toContain('3.80 kBtu/(ft²·yr) ≤ 4.75 kBtu/(ft²·yr)');
  });

  test('cannot be made for a review that is not certifiable', async () => {
    await expect(renderCertificate(reviewed({ heat: 1501 }), context, issuance)).rejects.toThrow('not certifiable');
  });

  test('is the same file each time', async () => {
    const render = () => renderCertificate(reviewed(), context, issuance);
    expect(Buffer.compare(await render(), await render())).toBe(0);
  });
});

describe('the face', () => {
  test.each(['a4', 'letter'])(
    'stays one %s page under the longest names, which the annex gives in full',
    async (paper) => {
      const long = (word) => `${word} `.repeat(40).slice(0, 290) + ' END';
      const signer = Object.fromEntries(Object.keys(context.signer).map((key) => [key, long(key.toUpperCase())]));
      const evaluation = reviewed({ name: long('WAREHOUSE'), address: `${'Long Road\n'.repeat(400)}Lastville` });
      const [face, ...annex] = await read(evaluation, issuance, { paper, signer });
      expect(face).toMatch(/Snug Gold.*Heating demand.*EX-2026-0042.*Snug Society/);
      expect(annex[0]).toContain('Annex');
      expect(annex.join(' ')).toContain(long('WAREHOUSE').replace(/ +/g, ' '));
      expect(annex.join(' ')).toContain('Lastville');
    },
  );

  test('says how many headline results it has no room for', async () => {
    const rules = [{ ...scheme.rules[0], per: dwellings }];
    const [face, ...annex] = await read(reviewed({ flatCount: 25, scheme: { rules } }), issuance);
    expect(face).toContain('The annex gives 15 more headline results.');
    expect(annex.join(' ')).toContain('Flat 25, Heating demand');
  });
});

describe('a draft', () => {
  test('is watermarked on every page and has no number', async () => {
    const pages = await read(reviewed());
    for (const page of pages) expect(page).toContain('DRAFT');
    expect(pages[0]).toContain('It has not been issued');
    expect(pages[0]).not.toContain('Number');
  });

  test.each([
    [1500.01, 'Not met Heating demand is 15.0001 kWh/(m²·yr) against a limit of 15.0000 kWh/(m²·yr) D1'],
    [null, 'Missing Annual heat D1'],
  ])('with a heat of %s claims nothing and lists what blocks it', async (heat, blocker) => {
    const text = (await read(reviewed({ heat }))).join(' ');
    expect(text).not.toMatch(/\bmeets?\b/);
    expect(text).toContain('1 point blocks its issue');
    expect(text).toContain(`What blocks the certificate ${blocker}`);
  });
});

test('a calculation statement gives figures and no verdict', async () => {
  const pages = await read(reviewed({ at: 'estimate' }), issuance);
  expect(pages[0]).toMatch(/Calculation statement.*Heating demand 12.00 kWh/);
  expect(pages[0]).not.toMatch(/\bmeet|Pass|≤|Snug Gold/);
  expect(pages.slice(1).join(' ')).not.toMatch(/Outcome|≤/);
});

test('a sample is watermarked on every page, even when issued', async () => {
  for (const page of await read(reviewed({ sample: true }), issuance)) expect(page).toContain('SAMPLE');
});
