import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { energyModel } from '../../../../core/review/energy-models/model/index.ts';
import { describeRefusal, translatorFor } from '../../../../electron/services/texts.ts';
import { ERROR_CELL, phppFile, phppSheets, UNCACHED_CELL, workbookOf } from '../../../support/phpp-file.ts';

const translator = translatorFor();

async function read(bytes: Uint8Array, name = 'house.xlsx') {
  const [model] = await readModelFile(bytes, name);
  return {
    model,
    byId: Object.fromEntries(model.results.map((result) => [result.id, result])),
    values: Object.fromEntries(model.results.map(({ id, value }) => [id, value])),
    warnings: model.warnings.map((warning) => translator.text(warning)),
  };
}

const refusalOf = (bytes: Uint8Array) =>
  readModelFile(bytes, 'house.xlsx').then(
    () => 'read',
    (error: unknown) => (error instanceof Refusal ? Object.values(describeRefusal(error)).flat().join(' ') : error),
  );

describe('a PHPP workbook', () => {
  test.each(['9.6a', '9.7 IP', '10.3', '10.4a', '10.6'])('of version %s gives its results in SI', async (version) => {
    const { model, values, warnings } = await read(phppFile(version));
    expect(values).toMatchObject({
      ...{ 'treated-floor-area': 200, 'envelope-area': 520, 'test-volume': 500, dwellings: 1, occupants: 3.1 },
      ...{ 'heating-demand': 13, 'heating-demand-total': 2600, 'heating-solar': 3000, 'heating-utilisation': 0.88 },
      ...{ 'cooling-demand': 3.5, 'cooling-sensible': 3, 'cooling-latent': 0.5, 'cooling-ventilation': 1500 },
      ...{ 'heating-load': 9.5, 'heating-load-ventilation-day-2': 350, 'cooling-load': 6, 'cooling-latent-load': 0.4 },
      ...{ per: 42, pe: 84, 'final-row-20': 5, 'per-row-20': 9 },
    });
    expect(model.source).toMatchObject({ kind: 'phpp', programVersion: version, buildingName: 'Linden House' });
    expect(warnings).toEqual([expect.stringContaining('real workbook'), expect.stringContaining('TFA')]);
    expect(energyModel.parse(JSON.parse(JSON.stringify(model)))).toEqual(model);
  });

  test.each(['10.4 IP', '10.6IP'])('of version %s is converted from kBtu, Btu/h and ft²', async (version) => {
    const { values, warnings } = await read(phppFile(version));
    expect(values['treated-floor-area']).toBeCloseTo(18.5806, 4);
    expect(values['test-volume']).toBeCloseTo(14.158, 3);
    expect(values['heating-demand']).toBeCloseTo(41.01, 2);
    expect(values['heating-demand-total']).toBeCloseTo(762, 0);
    expect(values['heating-load']).toBeCloseTo(29.97, 2);
    expect(values['heating-utilisation']).toBe(0.88);
    expect(warnings).toHaveLength(2);
  });

  test('gives each value with its cell and its row’s own label', async () => {
    const { byId } = await read(phppFile('10.6', { Heating: { D78: 'Something else' } }));
    expect(byId['heating-demand']).toMatchObject({ cell: 'Heating!Q78', name: 'Something else' });
    expect(byId['per-row-20']).toMatchObject({ cell: 'PER!V20', name: 'Electricity (heat pump)' });
    expect(byId['heating-load'].cell).toBe('max(Heating load!P88, Heating load!R88) / Cooling!O8');
    expect(Object.keys(byId).filter((id) => /row-(21|65)/.test(id))).toEqual([]);
  });

  test('never gives its treated floor area as a zone’s', async () => {
    expect((await read(phppFile())).model.zones).toEqual([]);
  });

  test.each(['DATEN', 'Datos'])('may call its version’s sheet %s, and hold the version as a number', async (name) => {
    const bytes = phppFile('10.6', { Data: undefined, [name]: { A1: 'PHPP-Version', B1: 10.6 } });
    expect((await read(bytes, 'haus.xlsm')).values['heating-demand']).toBe(13);
  });

  test.each([
    [ERROR_CELL, 'hold an error: Heating!Q78 (#DIV/0!)'],
    [UNCACHED_CELL, 'saved without their results: Heating!Q78'],
    [{ raw: '><f>1+1</f><v/>' }, 'saved without their results: Heating!Q78'],
    ['13,0', 'in the place of a number: Heating!Q78 (13,0)'],
    [{ raw: ' t="str"><f>""</f><v></v>' }, 'empty: Heating!Q78'],
    [undefined, 'empty: Heating!Q78'],
  ])('names a cell that gives no number, and takes none from it: %j', async (cell, warning) => {
    const { values, warnings } = await read(phppFile('10.6', { Heating: { Q78: cell } }));
    expect(values['heating-demand']).toBeUndefined();
    expect(warnings.join('\n')).toContain(warning);
  });

  test('gives no sum or maximum where a part is lacking', async () => {
    const bytes = phppFile('10.6', { Cooling: { AN176: ERROR_CELL }, 'Heating load': { R88: ERROR_CELL } });
    expect((await read(bytes)).values).toMatchObject({ 'cooling-demand': undefined, 'heating-load': undefined });
  });

  test.each([
    [{ Heating: { Q78: 12 } }, 'Heating!Q78 does not follow from Heating!O78 and Cooling!O8'],
    [{ Heating: { O27: 7000 } }, 'Heating!O78 does not follow from Heating!O27'],
    [{ 'Heating load': { R88: 1500 } }, 'Heating load!R88 does not follow from Heating load!R44'],
    [{ 'Cooling load': { P56: 100 } }, 'Cooling load!P64 does not follow'],
    [{ 'Cooling load': undefined }, 'no sheet “Cooling load”'],
    [{ PER: { P60: 'Summe' } }, 'No row of “PER”'],
  ])('warns of %j', async (changes, warning) => {
    expect((await read(phppFile('10.6', changes))).warnings.join('\n')).toContain(warning);
  });

  test('warns when it is calculated only on request', async () => {
    expect((await read(phppFile('10.6', {}, { calcMode: 'manual' }))).warnings[1]).toContain('only on request');
  });

  test('has only the sheets unpacked that hold results', async () => {
    const parts = { 'xl/worksheets/sheet8.xml': '<worksheet><broken' };
    expect((await read(phppFile('10.6', { Climate: { A1: 1 } }, { parts }))).values['heating-demand']).toBe(13);
  });

  test('has a label in several runs read as one', async () => {
    const D78 = { raw: ' t="inlineStr"><is><r><t>Demand Q</t></r><r><t>H</t></r><rPh><t>x</t></rPh></is>' };
    expect((await read(phppFile('10.6', { Heating: { D78 } }))).byId['heating-demand'].name).toBe('Demand QH');
  });

  test.each([
    ['an unknown version', phppFile('10.9'), /PHPP 10\.9.*9\.6a/],
    ['another workbook', workbookOf({ Sheet1: { A1: 'Pa' } }), /no PHPP energy model/],
    ['no result sheets', workbookOf({ Data: phppSheets().Data }), /none of the results.*no sheet “Heating”/],
    ['a file cut short', phppFile().subarray(0, 900), /house\.xlsx.*damaged/],
    [
      'a broken sheet',
      phppFile('10.6', {}, { parts: { 'xl/worksheets/sheet2.xml': '<a><b' } }),
      /house\.xlsx.*damaged/,
    ],
    ['an .xls file', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 65, 66]), /Save it as \.xlsx/],
  ])('is refused for %s', async (_what, bytes, message) => {
    expect(await refusalOf(bytes)).toMatch(message);
  });
});
