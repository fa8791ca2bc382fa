import { expect, test } from 'vitest';
import { readTaken } from '../../../renderer/evidence/pictures/exif.ts';
import { exifBlock, QUARTERS_JPEG } from '../../fixtures/photos/index.ts';

test('finds the date in a HEIC that lists many brands', async () => {
  const head = Buffer.from('\0\0\0\x34ftypheic\0\0\0\0mif1MiHBMiHAheixMiHEMiPrmiafheictmap');
  const bytes = new Uint8Array([...head, 0x80, 0xff, ...exifBlock(1, '2026:03:01 07:05:00')]);
  expect(await readTaken(bytes)).toEqual({ day: '2026-03-01', time: '07:05' });
});

test('a photo without EXIF has no date', async () => {
  expect(await readTaken(new Uint8Array(QUARTERS_JPEG))).toBeUndefined();
});
