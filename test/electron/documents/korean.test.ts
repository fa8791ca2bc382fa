import { expect, test } from 'vitest';
import { splitAtBreaks } from '../../../electron/documents/kit/breaks.ts';
import { writePdf } from '../../../electron/documents/kit/pdf.ts';
import { cleanText, widthOf } from '../../../electron/documents/kit/runs.ts';
import { paragraph } from '../../../electron/documents/kit/text.ts';
import { TYPE } from '../../../electron/documents/kit/theme.ts';
import { wrap } from '../../../electron/documents/kit/wrap.ts';
import { context } from './fixtures.ts';

const linesOf = (text, width) => {
  const lines = wrap([{ text, style: TYPE.body }], width);
  expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(width + 0.01);
  return lines.map((line) => line.map((run) => run.text).join(''));
};

test.each([
  '연면적 |85.5㎡를 |「녹색건축물법」에 |따라',
  '建築物의 |에너지自立率은 |20 %입니다.',
  'ECO2 는 |( 참고 ) |이 |값 .',
  '발급일 |2026. 3. 1. |기준|\n|다음',
  '서울-경기 |n50은',
  '設|計|者|は|김민수|で|す',
])('breaks only at %s', (marked) => {
  expect(splitAtBreaks(marked.replaceAll('|', '')).join('|')).toBe(marked);
});

test('words that fit a line are never broken', () => {
  const text = '건축물(建築物)의 1차에너지소요량은 ECO2로 계산하며, 85.5㎡를 기준으로 합니다. '.repeat(3).trim();
  for (let width = 100; width < 250; width += 7) expect(linesOf(text, width).join(' ')).toBe(text);
});

test('a word that is wider than the line keeps its marks and particles', () => {
  const text = '제로에너지건축물(예비인증),「평가」결과·자립률ECO2는.'.repeat(3);
  for (let width = 50; width < 150; width += 3) {
    const lines = linesOf(text, width);
    expect(lines.join('')).toBe(text);
    for (const line of lines) expect(line).not.toMatch(/^[),」·.는]|[(「]$/);
  }
  expect(linesOf(`가${'.'.repeat(200)}`, 50).length).toBeGreaterThan(1);
});

test('decomposed Hangul is composed, wholly or partly so', () => {
  expect(cleanText(`${'도면.pdf'.normalize('NFD')} 하\u11ab`)).toBe('도면.pdf 한');
});

test('Hanja are Korean only in a Korean document', async () => {
  const frame = { office: 'O', title: 'T', project: 'P', pageLabel: () => '1', watermarks: [] };
  const fonts = async (language) => {
    const pdf = await writePdf({ frame, body: [paragraph('建築 85㎡')] }, { ...context, language });
    return [
      ...new Set(
        Buffer.from(pdf)
          .toString('latin1')
          .match(/NotoSans(JP|KR)/g),
      ),
    ];
  };
  expect(await fonts('ko')).toEqual(['NotoSansKR']);
  expect(await fonts('en')).toEqual(['NotoSansJP']);
});
