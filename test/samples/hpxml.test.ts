import { expect, test } from 'vitest';
import { readModelFile } from '../../core/formats/models/index.ts';
import { takeOff } from '../../core/review/energy-models/take-off/index.ts';
import { sampleBytes } from './sample-path.ts';

const M2_PER_FT2 = 0.3048 ** 2;
const M3_PER_FT3 = 0.3048 ** 3;

// The figures are an independent script's. The base's foundation wall is read as two: above and below grade.
test.each([
  {
    file: 'hpxml-base.xml',
    figures: { envelope: 5215.6, floor: 2700, volume: 21600, n50: 3, windows: 360, doors: 40, bedrooms: 3 },
    counts: { roof: 1, 'rim-joist': 1, wall: 2, 'foundation-wall': 2, ceiling: 1, slab: 1, window: 4, door: 1 },
  },
  {
    file: 'hpxml-house011.xml',
    figures: { envelope: 3640, floor: 1228, volume: 9824, n50: 7.78, windows: 134.4, doors: 44.4, bedrooms: 4 },
    counts: { roof: 1, wall: 1, 'foundation-wall': 1, ceiling: 1, floor: 1, slab: 1, window: 5, door: 2 },
  },
])('$file gives its figures within 0.1 %', async ({ file, figures, counts }) => {
  const [model, ...more] = await readModelFile(sampleBytes(`models/${file}`), file);
  const { areas, floorAreaM2 = 0, netVolumeM3 = 0, n50 = 0, bedrooms = 0 } = takeOff(model);
  const byRole = Object.groupBy(model.components, ({ role }) => role ?? 'none');
  const read: Record<string, number> = {
    envelope: areas.envelopeM2 / M2_PER_FT2,
    floor: floorAreaM2 / M2_PER_FT2,
    volume: netVolumeM3 / M3_PER_FT3,
    n50,
    windows: areas.windowsM2 / M2_PER_FT2,
    doors: (byRole.door ?? []).reduce((sum, { areaM2 = 0 }) => sum + areaM2, 0) / M2_PER_FT2,
    bedrooms,
  };
  for (const [name, figure] of Object.entries(figures))
    expect(Math.abs(read[name] / figure - 1), name).toBeLessThan(0.001);
  expect(Object.fromEntries(Object.entries(byRole).map(([role, all]) => [role, all.length]))).toEqual(counts);
  expect([more, model.targets]).toEqual([[], {}]);
});
