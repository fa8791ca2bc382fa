import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../../../support/cli.ts';
import { hpxmlBuilding, hpxmlFile, hpxmlText, leakage } from '../../../support/hpxml-file.ts';
import { pdfText } from '../../../support/pdf-text.ts';
import { phppFile } from '../../../support/phpp-file.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { wufiFile } from '../../../support/wufi-file.ts';

const inspect = (input: string | Uint8Array, ...options: string[]) => runCli(['inspect', '-', ...options], { input });
const dataOf = (input: string | Uint8Array, ...options: string[]) =>
  JSON.parse(inspect(input, '--json', ...options).stdout);

const LEAKY = hpxmlFile({ enclosure: { AirInfiltration: { AirInfiltrationMeasurement: leakage(3, 'ACH', 50) } } });
const SUPPLIED = ['--shading-winter', '0.7', '--shading-summer', '0.7', '--heat-capacity-wh-m2k', '60'];

function climateFile(): string {
  const path = join(temporaryFolder(), 'climate.csv');
  const months = [-2, 0, 4, 9, 14, 18, 21, 20, 16, 10, 4, 0].map(
    (airC, at) => `${at + 1},${airC},${airC - 5},20,50,80,50,90`,
  );
  writeFileSync(path, ['Month,Air (°C),Dew point (°C),North (kWh/m²),East,South,West,Global', ...months].join('\n'));
  return path;
}

describe('plumbline inspect', () => {
  test('prints the take-off, each hit and what is missing, in the file’s units, and opens no store', () => {
    const data = temporaryFolder();
    const { status, stdout, stderr } = inspect(LEAKY, '--balance', '--data', data);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Envelope area +3,300 ft²/);
    expect(stdout).toMatch(/12\. .*\n +In the model: 0\.152 cfm\/ft²\n +Expected: at most .*\n +Reference: Phius/);
    expect(stdout).toMatch(/NOT CHECKABLE[^]*Give --heat-capacity-wh-m2k/);
    expect(stdout).toContain('give --climate');
    expect(stderr).toContain('not measured as iCFA');
    expect(readdirSync(data)).toEqual([]);
  });

  test('gives no balance without a climate, and one with what the options supply', () => {
    expect(dataOf(LEAKY, '--balance')).toMatchObject({
      n50: 3,
      balance: null,
      missing: expect.arrayContaining([expect.stringMatching(/climate/i)]),
    });
    const options = ['--climate', climateFile(), ...SUPPLIED];
    const [leaky, tight] = [dataOf(LEAKY, ...options), dataOf(LEAKY, ...options, '--n50', '0.6')];
    expect(tight.balance.heatingDemandKwhM2).toBeGreaterThan(0);
    expect(leaky.balance.heatingDemandKwhM2).toBeGreaterThan(tight.balance.heatingDemandKwhM2);
    expect(tight.balance.heatingLoadWM2).toBeNull();
  });

  test('takes typed gains in the place of the model’s, and names them as the reviewer’s', () => {
    const [low, high] = ['1', '4'].map((gains) => dataOf(wufiFile(), '--internal-gains-w-m2', gains));
    expect(high.balance.heatingDemandKwhM2).toBeLessThan(low.balance.heatingDemandKwhM2);
    expect(high.assumed).toContainEqual(
      expect.objectContaining({ name: 'Internal gains', value: 4, basis: 'Reviewer' }),
    );
  });

  test('takes the first case with a warning, or the one that is named', () => {
    const file = hpxmlText([hpxmlBuilding({ id: 'Before' }), hpxmlBuilding({ id: 'After' })]);
    expect(inspect(file).stderr).toMatch(/first of 2 cases.*\n1: Before\n2: After/);
    expect(dataOf(file, '--case', '2').source.caseId).toBe('After');
    expect(inspect(file, '--case', '3')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no case “3”[^]*2: After/),
    });
  });

  test('gives a PHPP’s results with their labels, and its TFA under its own name', () => {
    expect(inspect(phppFile()).stdout).toMatch(/Annual heating demand +Heating!Q78 +13\.00 kWh/);
    expect(dataOf(phppFile(), '--balance')).toMatchObject({
      floorAreaM2: null,
      treatedFloorAreaM2: 200,
      balance: null,
    });
  });

  test.each([
    ['an HPXML file', LEAKY, 'The modelled air leakage is above the limit'],
    ['a PHPP', phppFile(), 'Heating!Q78'],
  ])('writes the report on %s', async (_what, input, text) => {
    const pdf = join(temporaryFolder(), 'report.pdf');
    expect(inspect(input, '--pdf', pdf, '--office', 'North Office').status).toBe(0);
    const written = (await pdfText(readFileSync(pdf))).join(' ').replace(/\s+/g, ' ');
    expect(written).toContain(text);
    expect(written).toContain('North Office');
  });

  test.each([
    ['Pa,cfm\n50,300\n', [], /WUFI|HPXML/],
    [LEAKY, ['--shading-winter', '70'], /--shading-winter: .*1/],
    [LEAKY, ['--climate', 'no-such.csv'], /Cannot read “no-such\.csv”/],
  ])('refuses bad input with status 2: %#', (input, options, message) => {
    expect(inspect(input, ...options)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
