import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { createTranslator } from '../../../../core/base/translator.ts';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { energyModel } from '../../../../core/review/energy-models/model/index.ts';
import { inUnit, wufiFile, wufiXml } from '../../../support/wufi-file.ts';
import { HOUSE_CASE } from '../../../support/wufi-house.ts';

const words = createTranslator(CORE_TEXTS);

async function refusalOf(bytes, name = 'house.xml') {
  const error = await readModelFile(bytes, name).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Refusal);
  return words.text(error.reason);
}

const ACCEPTED = /takes WUFI Passive XML, HPXML, and PHPP/;
test.each([
  [
    'house.mwp',
    Buffer.from([0, 1, 0, 0, 0, 255, 255, 255, 255, 1, 0, 60]),
    /binary file.* Save as with the file type XML/,
  ],
  ['HOUSE.MWP', Buffer.from('PK\x03\x04'), /binary file/],
  ['house.xml', Buffer.from(' \n'), /is empty/],
  ['report.pdf', Buffer.from('%PDF-1.7\n\xff\xfe', 'latin1'), ACCEPTED],
  ['areas.csv', Buffer.from('name,area\nwall,12'), ACCEPTED],
  ['page.xml', Buffer.from('<!DOCTYPE html><p>Sign in'), ACCEPTED],
  ['other.xml', Buffer.from('<gbXML><Campus/></gbXML>'), ACCEPTED],
  ['house.xml', Buffer.from(wufiXml().split('\n').slice(0, 200).join('\n')), /cut short at line 200/],
])('%s that is no whole model', async (name, bytes, message) => {
  expect(await refusalOf(bytes, name)).toMatch(message);
});

test('an unknown unit is named with its field and line', async () => {
  const overrides = { FloorArea: inUnit(140, 'tsubo') };
  const line =
    wufiXml(overrides)
      .split('\n')
      .findIndex((one) => one.includes('tsubo')) + 1;
  expect(await refusalOf(wufiFile(overrides))).toBe(
    `FloorArea at line ${line} is in “tsubo”, a unit that Plumbline does not know for it.`,
  );
});

test.each([
  [{ DataVersion: 99 }, /version “99”.* 48 and 49/],
  [{ DataVersion: undefined }, /DataVersion is missing/],
  [{ Variant: [] }, /holds no case/],
  [{ FloorArea: inUnit(140, 'ft') }, /FloorArea at line \d+ is in “ft”/],
  [{ TemperatureMonthly: inUnit(Array(12).fill(5), '°Ré') }, /TemperatureMonthly at line \d+ is in “°Ré”/],
  [{ FloorArea: 'about 140' }, /FloorArea at line \d+ is “about 140”, which is not a number/],
  [{ FloorArea: 'NaN' }, /not a number/],
  [{ FloorArea: '0x10' }, /not a number/],
  [{ FloorArea: '1,400' }, /decimal point/],
  [{ FloorArea: '1e999' }, /too large/],
  [{ FloorArea: -140 }, /cannot be negative/],
  [{ FloorArea: [140, 150] }, /FloorArea is given twice/],
  [{ HeatRecovery: 85 }, /HeatRecovery .* share from 0 to 1/],
  [{ 'Material/ThermalConductivity': 0 }, /must be above zero/],
  [{ Uw_Detailed: 'perhaps' }, /neither true nor false/],
  [{ IdentNrAssembly: 1.5 }, /not a whole number/],
  [{ IdentNrAssembly: 77 }, /IdentNrAssembly at line \d+ refers to Assembly 77, which is not in the file/],
  [{ IdentNrWindowType: 77 }, /refers to WindowType 77/],
  [{ IdentNrSolarProtection: 77 }, /refers to SolarProtectionType 77/],
  [{ InnerAttachment: 77 }, /refers to Zone 77/],
  [{ IdentNrVentilationUnit: 2 }, /refers to Device 2/],
  [{ IdentNrUtilizationPatternVent: 77 }, /refers to UtilizationPatternVent 77/],
  [{ IdentNrPH_Building: 77 }, /refers to PH_Building 77/],
  [{ IdentNr_Object: 77 }, /refers to ExchangeMaterial 77/],
  [{ 'IdentNrPolygons/IdentNr': [77] }, /refers to Polygon 77/],
  [{ 'IdentNrPoints/IdentNr': [1, 2, 77] }, /refers to Vertix 77/],
  [{ 'IdentNrPoints/IdentNr': [1, 2] }, /fewer than three points/],
  [{ 'Vertix[3]/Z': null }, /Vertix at line \d+ has no Z/],
  [{ 'Assembly/IdentNr': 1 }, /Assembly at line \d+ has the number 1/],
  [{ OuterAttachment: -9 }, /OuterAttachment .* “-9”, a choice/],
  [{ 'Component/Type': undefined }, /Component at line \d+ has no Type/],
  [{ DivisionV: [{ Distance: 1 }] }, /has 4 cells, but its divisions make 2/],
])('%o is refused', async (overrides, message) => {
  expect(await refusalOf(wufiFile(overrides))).toMatch(message);
});

test('a fault in the second case refuses the first too', async () => {
  const overrides = {
    Variant: [HOUSE_CASE, { ...HOUSE_CASE, IdentNr: 2 }],
    'Variant[2]/Building/Zones/Zone/NetVolume': 'x',
  };
  expect(await refusalOf(wufiFile(overrides))).toMatch(/NetVolume/);
});

test('a file that is cut anywhere is refused', async () => {
  const bytes = wufiFile();
  const cuts = fc.integer({ min: 0, max: bytes.length - 2 });
  await fc.assert(
    fc.asyncProperty(cuts, async (at) => void (await refusalOf(bytes.subarray(0, at)))),
    { seed: 8, numRuns: 40 },
  );
});

test('whatever one field holds, the result is a valid model or a refusal', async () => {
  const lines = wufiXml().split('\n');
  const odd = fc.constantFrom('', '0', '-1', '-0', '2', '1e-320', '1e12', 'x', '__proto__', 'true');
  const isSound = async (at, text) => {
    const changed = lines.with(at, lines[at].replace(/>.*</, `>${text}<`)).join('\n');
    const read = await readModelFile(Buffer.from(changed), 'house.xml').catch((thrown) => thrown);
    return read instanceof Refusal || energyModel.safeParse(read[0]).success;
  };
  await fc.assert(fc.asyncProperty(fc.nat(lines.length - 1), odd, isSound), { seed: 8, numRuns: 200 });
});
