import { expect, test } from 'vitest';
import { verbatim } from '../../../../core/base/texts.ts';
import { itemsOf } from '../../../../core/review/items/boxes.ts';
import { describeUnder } from '../../../../core/review/items/explain.ts';
import { helpParagraphs, isTitle } from '../../../../core/review/items/help.ts';
import { phius2021 } from '../../../../core/schemes/phius-2021/index.ts';
import { us } from '../../schemes/support.ts';

test('only a help of several paragraphs has leads, and a sentence is none', () => {
  expect(helpParagraphs('Note: one line.')).toEqual([{ lead: '', rest: 'Note: one line.' }]);
  expect(helpParagraphs('See below. Sizes: large.\nBoilers: 86 %.')).toEqual([
    { lead: '', rest: 'See below. Sizes: large.' },
    { lead: 'Boilers:', rest: ' 86 %.' },
  ]);
});

test('a line without a box is a title unless it is a sentence', () => {
  expect(isTitle({ kind: 'heading' }, 'In dwellings')).toBe(true);
  expect(isTitle({ kind: 'heading' }, 'Thermostats are programmable.')).toBe(false);
  expect(isTitle({}, 'In dwellings')).toBe(false);
});

test('no blank is printed under its item with the item’s own words', () => {
  const printed = phius2021.checklists.flatMap(itemsOf).flatMap((item) => {
    const entries = (item.fields ?? []).map(({ label }) => ({ label, value: verbatim('42') }));
    return describeUnder(item, entries).map((entry) => ({ words: us.text(item.text), entry: us.text(entry) }));
  });
  expect(printed.filter(({ words, entry }) => entry === `${words}: 42`)).toEqual([]);
  expect(printed).toContainEqual({ words: 'Additional charge required', entry: '42' });
  expect(printed.map(({ entry }) => entry)).toContain('Return side: 42');
});
