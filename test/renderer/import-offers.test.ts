import { expect, test } from 'vitest';
import { needsImport } from '../../renderer/screens/readings-import/offers.ts';

test.each(['Pa\tm3/h\n50\t900', '-50,1  1.174,6\n-40  900', '50;900\n40;800', '-50 120 Blende B'])(
  '%j goes to the import dialog',
  (text) => expect(needsImport(text)).toBe(true),
);

test.each(['50\t900\n40\t800', '1 174,6', '50,1\n40,2', 'B\nC8', '50\tabc'])('%j stays with the grid', (text) =>
  expect(needsImport(text)).toBe(false),
);
