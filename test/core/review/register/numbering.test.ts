import { expect, test } from 'vitest';
import { checkPattern, formatNumber } from '../../../../core/review/register/numbering.ts';
import { translatorFor } from '../../../../electron/services/texts.ts';

test.each([
  ['{year}-{series}-{serial}', false, '2026-K7M4QX-0012'],
  ['EO/{scheme}/{series}.{serial}', false, 'EO/PHIUS-2021/K7M4QX.0012'],
  ['EO/{scheme}/{series}.{serial}', true, 'SAMPLE-2026-K7M4QX-0012'],
])('%s (sample: %s) gives %s', (pattern, sample, number) => {
  expect(checkPattern(pattern)).toBeUndefined();
  expect(formatNumber({ pattern, sample, year: 2026, schemeId: 'phius-2021' }, 'K7M4QX', 12)).toBe(number);
});

test.each([
  ['{year}-{serial}', '“{year}-{serial}” lacks {series}'],
  ['{year}-{series}', 'lacks {serial}'],
  ['', 'lacks {serial}'],
  ['{month}-{series}-{serial}', 'has {month}, which is not one of'],
  ['{series}-{serial}-{serial}', '{serial} twice'],
  ['={series}-{serial}', 'has “=”'],
  ['{year-{series}-{serial}', 'has “{”'],
  ['Sample-{series}-{serial}', 'begins with SAMPLE'],
  [`${'A'.repeat(33)}{series}{serial}`, 'up to 48'],
])('%s is refused', (pattern, reason) => {
  expect(translatorFor().text(checkPattern(pattern))).toContain(reason);
});
