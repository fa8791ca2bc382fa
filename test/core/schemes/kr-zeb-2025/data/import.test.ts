import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readTableFile } from '../../../../../core/formats/table-file.ts';
import { zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { copyClimate } from '../../../../../core/schemes/kr-zeb-2025/data/build.ts';
import { climateMonths, climates } from '../../../../../core/schemes/kr-zeb-2025/data/climate-fields.ts';
import { SEOUL_DEMONSTRATION as SEOUL } from '../../../../../core/schemes/kr-zeb-2025/data/climate.ts';
import { chosen, factorSets, zoneProfile } from '../../../../../core/schemes/kr-zeb-2025/data/fields.ts';
import { ownProfiles, profileSets } from '../../../../../core/schemes/kr-zeb-2025/data/profile-fields.ts';
import { needClimate, needFactors, needProfile } from '../../../../../core/schemes/kr-zeb-2025/data/read.ts';
import { arrangeRows, planPaste, wholeTable } from '../../../../../renderer/editing/grid.ts';
import { ko, newDraft, read, refusalOf } from './support.ts';

const CP949_CLIMATE = readFileSync(new URL('../../../../fixtures/formats/climate-cp949.csv', import.meta.url));
/** Korean headings, and a set named “똠방 햏”, of whose syllables EUC-KR lacks two. */
const CP949_FACTORS = Buffer.from(
  'b8edc4aa2cbfacb7e12cc0fcb7c22cc1f6bfaab3adb9e62cc1f6bfaab3c3b9e60d0a8c63b9e620c1642c312e3039312c322e3635382c302e3732312c302e3836390d0a',
  'hex',
);

/** As a grid takes a paste or a file. */
function lay(draft, list, parent, cells) {
  const address = { kind: list.kind, parentId: parent.id };
  const offered = Object.values<never>(list.fields).map((field) => ({ field }));
  const { rows, columns, skipped } = wholeTable(draft.project, list, address, cells) ?? arrangeRows(cells, offered, ko);
  const paste = planPaste(draft.project, address, { row: 0, columns }, rows, {
    translator: ko,
    newId: () => crypto.randomUUID(),
  });
  draft.changes.push(...paste.changes);
  return { skipped, rejected: paste.rejected.map(({ text }) => text), first: paste.accepted[0]?.thingId };
}

const flip = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const table = (heading, figure) => [['월', heading], ...SEOUL.outdoorC.map((_, at) => [`${at + 1}월`, figure(at)])];

function overSeoul(cells) {
  const draft = newDraft();
  const laid = lay(draft, climateMonths, copyClimate(draft, SEOUL, 'Mine'), cells);
  return { ...laid, ...read(draft, needClimate).value };
}

describe.each(['ko', 'en'] as const)('CP949 files, in %s', (language) => {
  test('a climate, with months down or across', async () => {
    const { rows } = await readTableFile(CP949_CLIMATE, 'climate.csv', language);
    expect(rows[0]?.[0]).toBe('똠방마을 기상자료 (햏)');
    for (const cells of [rows, [rows[0], ...flip(rows.slice(1))]]) {
      const draft = newDraft();
      const set = draft.add(climates, { name: 'Mine' });
      draft.set(draft.building, chosen, { climate: 'own', ownClimate: set.id });
      expect(lay(draft, climateMonths, set, cells)).toMatchObject({ skipped: ['비고'], rejected: [] });
      const { outdoorC, irradianceWm2: sun, windMs } = read(draft, needClimate).value;
      expect([outdoorC[0], outdoorC[11], sun.horizontal[0], sun.SW[5], sun.N[11], windMs[3]]).toEqual([
        -2.5, 9.5, 101, 136, 192, 2.5,
      ]);
    }
  });

  test('a factor set', async () => {
    const draft = newDraft();
    const { rows } = await readTableFile(CP949_FACTORS, 'factors.csv', language);
    draft.set(draft.building, chosen, {
      factorSet: 'own',
      ownFactors: lay(draft, factorSets, draft.building, rows).first,
    });
    expect(read(draft, needFactors).value).toEqual({
      name: '똠방 햏',
      factors: { fuel: 1.091, electricity: 2.658, 'district-heat': 0.721, 'district-cooling': 0.869 },
    });
  });
});

test('a profile set with Korean headings', () => {
  const draft = newDraft();
  const set = draft.add(profileSets, { name: 'Mine', lightingMethod: 'hours' });
  const months = SEOUL.outdoorC.map((_, at) => `${at + 1}월`);
  const headings = [
    '용도명',
    '사용시간',
    '운전시간',
    '최소도입외기량',
    '난방설정온도',
    '냉방설정온도',
    ...months,
    '급탕요구량',
    '사람',
    '작업보조기기',
    '조명시간',
    '난방 보정계수',
  ];
  const cells = ['구내식당', 7, 8, 18, 20, 26, ...months.map(() => 20), '1,250', 177, 10, 6, '1.571'];
  expect(lay(draft, ownProfiles, set, [headings, cells]).rejected).toEqual([]);
  draft.set(draft.building, chosen, { profileSet: 'own', ownProfiles: set.id });
  const zone = draft.add(zones);
  draft.set(zone, zoneProfile, { profile: 'canteen' });
  expect(read(draft, needProfile, zones, zone).value).toMatchObject({
    operatingHoursPerDay: 8,
    hotWaterWhM2d: 1250,
    correction: { heating: 1.571 },
  });
});

describe('a climate table', () => {
  const [heading, ...rows] = table('기온', (at) => at);
  const COUNTED = SEOUL.outdoorC.map((_, at) => at);

  test.each([
    ['backwards, with a yearly mean', [heading, ...rows.toReversed(), ['연평균', 5.5]]],
    ['across and backwards', flip([heading, ...rows.toReversed()])],
    ['across, with a yearly mean', flip([heading, ...rows, ['연평균', 5.5]])],
    [
      'with dates for months',
      [['일시', '평균기온(℃)'], ...COUNTED.map((at) => [`2024-${String(at + 1).padStart(2, '0')}`, at])],
    ],
    ['without months', [['Temperature', 'Note'], ...COUNTED.map((at) => [at, ''])]],
  ])('%s changes only its own column', (_, cells) => {
    expect(overSeoul(cells)).toMatchObject({ outdoorC: COUNTED, irradianceWm2: SEOUL.irradianceWm2 });
  });

  test('units and joint headings are read', () => {
    expect(overSeoul(table('Temperature (°F)', () => 50)).outdoorC[0]).toBeCloseTo(10, 9);
    expect(overSeoul(table('월별 외기절대습도', () => 0.004)).humidityKgKg[0]).toBeCloseTo(0.004, 9);
    expect(overSeoul(table('절대습도', () => 4)).humidityKgKg[0]).toBeCloseTo(0.004, 9);
    expect(overSeoul(flip(table('NE and NW', (at) => at))).irradianceWm2).toMatchObject({ NE: COUNTED, NW: COUNTED });
  });

  test.each(['남(30°)', '최고기온', '상대습도(%)'])('%s is left out, and named', (other) => {
    const cells = [heading, ...rows].map((row, at) => [...row, at === 0 ? other : 7]);
    expect(overSeoul(cells)).toMatchObject({ skipped: [other], irradianceWm2: SEOUL.irradianceWm2 });
  });

  test.each([
    [table('수평면(kWh/㎡)', () => 80), 'Give it in W/m²'],
    [[['일사량, 단위: MJ/m²'], ...flip(table('남', () => 80))], 'MJ/m²'],
    [[heading, ...rows.slice(1)], 'nothing for January'],
    [[heading, ...rows, rows[4]], 'May twice'],
    [[heading, ...rows.with(2, ['3월', '6', '3'])], '“3월” has more cells'],
    [[heading, ...rows].map((row, at) => [...row, at === 0 ? '외기온도' : 1]), 'both stand for'],
    [flip(table('강수량', () => 1)), 'None of the table’s headings'],
  ])('refusal %#', (cells, why) => expect(refusalOf(() => overSeoul(cells))).toContain(why));
});
