import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { METHOD_IDS } from '../../../../core/physics/airtightness/types.ts';
import { calc } from '../../../../electron/cli/commands/calc.ts';
import { damagedData, refusedOrDone } from '../../../fixtures/damage.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';

const file = join(temporaryFolder(), 'input.json');
const printed = vi.spyOn(console, 'log').mockImplementation(() => undefined);
afterAll(() => printed.mockRestore());

const ENERGY = {
  tier: 'core',
  country: 'US',
  icfaFt2: 2000,
  occupants: 4,
  results: { heatingDemandKbtu: 9000 },
  limits: { heatingDemand: 5.3, sourceKwhPerPerson: 4900 },
  electricityKwh: 8000,
  gasKbtu: 0,
  renewables: [{ kind: 'community', kwh: 4000 }],
};
const points = [60, 50, 40, 30, 20].map((pa) => ({ buildingPa: -pa, flowM3h: 90 * pa ** 0.65 }));
const series = [
  { direction: 'depressurisation', indoorC: 20, outdoorC: 5, baselineBeforePa: 1, baselineAfterPa: 1, points },
];
const readings = fc
  .constantFrom(...METHOD_IDS)
  .chain((method) => damagedData({ method, volumeM3: 400, floorAreaM2: 150, series }));

function run(method: string, text: string) {
  writeFileSync(file, text);
  return refusedOrDone(() => calc(method, file, {}));
}

test.each([
  ['airtightness', readings],
  ['phius-energy', damagedData(ENERGY)],
])('damaged input to %s is refused in words or calculated', async (method, inputs) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    const refusal = await run(method, JSON.stringify(input));
    outcomes.add(refusal === undefined);
    expect(refusal ?? printed.mock.lastCall[0]).not.toMatch(/NaN|Infinity|∞/);
  });
  await fc.assert(property, { seed: 2026, numRuns: 400 });
  expect(outcomes.size).toBe(2);
});

test('the input may be up to 64 MB', async () => {
  const runWith = (sizeBytes) => run('phius-energy', JSON.stringify(ENERGY).padEnd(sizeBytes));
  expect(await runWith(64 * 2 ** 20)).toBeUndefined();
  expect(await runWith(64 * 2 ** 20 + 1)).toMatch(/64 MB/);
});
