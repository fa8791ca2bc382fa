import { expect, test } from 'vitest';
import { splitAtBreaks } from '../../../electron/documents/kit/breaks.ts';
import { writePdf } from '../../../electron/documents/kit/pdf.ts';
import { widthOf } from '../../../electron/documents/kit/runs.ts';
import { paragraph } from '../../../electron/documents/kit/text.ts';
import { strong, TYPE } from '../../../electron/documents/kit/theme.ts';
import { wrap } from '../../../electron/documents/kit/wrap.ts';
import { context } from './fixtures.ts';

test.each([
  '基|準|を、|「満|た|す」。',
  'チェッ|ク|シー|ト',
  '外|皮|UA値|は|0.87 W/(m²·K)|以|下',
  '第12条|の|6地域|で|８５．５㎡|の|住|戸',
  '令和8年4月1日|に|3時間|で|12,000円',
  '設|計|（BEI）|と|ｷｯ|ﾁ|ﾝ',
  'Net |Zero |住|宅|\n|。',
])('breaks only at %s', (marked) => {
  expect(splitAtBreaks(marked.replaceAll('|', '')).join('|')).toBe(marked);
});

test('at any width no line starts with a closing mark or ends with an opening one, and none is too long', () => {
  const text = '一次エネルギー消費量（その他を除く。）は、「チェックシート」のとおり、ちょうど80％です……。'.repeat(3);
  for (let width = 60; width < 200; width += 3) {
    const lines = wrap([{ text, style: TYPE.body }], width);
    const words = lines.map((line) => line.map((run) => run.text).join(''));
    expect(words.join('')).toBe(text);
    for (const line of words) expect(line).not.toMatch(/^[、。）」ーェッょ％…]|[（「]$/);
    for (const { face, text: part, width: measured } of lines.flat())
      expect(face.widthEm(part) * TYPE.body.size).toBeCloseTo(measured, 6);
    expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(width + 0.01);
  }
});

test('a Japanese document takes its marks from Noto Sans JP, bold too, and others do not', async () => {
  const frame = { office: 'O', title: 'T', project: 'P', pageLabel: () => '1', watermarks: [] };
  const fonts = async (language) => {
    const body = [paragraph('…―'), paragraph('…', strong(TYPE.body))];
    const pdf = Buffer.from(await writePdf({ frame, body }, { ...context, language })).toString('latin1');
    return [...new Set(pdf.match(/NotoSansJP-\w+/g))].sort();
  };
  expect(await fonts('ja')).toEqual(['NotoSansJP-Regular', 'NotoSansJP-SemiBold']);
  expect(await fonts('en')).toEqual([]);
});
