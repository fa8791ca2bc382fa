// Kawasaki City Fee Ordinance, Article 2, as the bill of February 2023 words it.
import { defineRow, type Entry, type OfficeTable, type Row } from '../../../review/office-tables/table.ts';
import { scheduleTexts as texts } from './schedule.texts.ts';

const YEN = { unit: 'JPY', provenance: { kind: 'second-hand', text: texts.say('from.bill') } } as const;

export interface Rate {
  row: Row;
  /** Where each of the row's columns begins, inclusive. */
  from: readonly number[];
}

/** Columns beyond the last amount are blank. */
function tiered(prefix: string, from: readonly number[]) {
  return (name: string, ...amounts: number[]): Rate => {
    const shipped = from.map((least, at) => [`${prefix}${least}`, amounts[at]?.toString() ?? null] as const);
    return { row: defineRow(texts, name, YEN, Object.fromEntries(shipped)), from };
  };
}

const byHouse = tiered('house', [0, 200]);
const byCount = tiered('count', [1, 2, 6, 11, 26, 51, 101, 201, 301]);
const byArea = tiered('area', [0, 300, 1000, 2000, 5000, 10_000, 25_000]);
const flat = tiered('any', [0]);

const flatRates = {
  houseCertified: flat('houseCertified', 4900),
  houseEvaluated: flat('houseEvaluated', 8800),
};
const houses = {
  houseCalculated: byHouse('houseCalculated', 34_000, 38_000),
  housePrescriptive: byHouse('housePrescriptive', 17_000, 19_000),
};
const flats = {
  flatsCertified: byCount('flatsCertified', 4900, 9600, 16_000, 27_000, 45_000, 81_000, 130_000, 160_000, 170_000),
  flatsEvaluated: byCount('flatsEvaluated', 8800, 23_000, 30_000, 43_000, 64_000, 100_000, 150_000, 190_000, 200_000),
  flatsCalculated: byCount(
    'flatsCalculated',
    34_000,
    69_000,
    97_000,
    140_000,
    200_000,
    280_000,
    380_000,
    500_000,
    590_000,
  ),
  flatsPrescriptive: byCount(
    'flatsPrescriptive',
    17_000,
    33_000,
    47_000,
    68_000,
    102_000,
    155_000,
    221_000,
    285_000,
    325_000,
  ),
  flatsExisting: byCount('flatsExisting', 17_000, 33_000, 48_000, 71_000, 110_000, 160_000, 230_000, 290_000, 340_000),
};
const areas = {
  areaBasic: byArea('areaBasic', 9600, 17_000, 27_000, 81_000, 130_000, 160_000, 200_000),
  common: byArea('common', 110_000, 140_000, 180_000, 280_000, 360_000, 430_000, 500_000),
  lowCarbonStandard: byArea('lowCarbonStandard', 240_000, 300_000, 380_000, 550_000, 670_000, 790_000, 900_000),
  lowCarbonOther: byArea('lowCarbonOther', 97_000, 120_000, 160_000, 260_000, 330_000, 390_000, 470_000),
  planStandard: byArea('planStandard', 230_000, 290_000, 370_000, 530_000, 650_000, 770_000, 870_000),
  planOther: byArea('planOther'),
  inspection: byArea('inspection', 19_000, 27_000, 38_000, 95_000, 140_000, 180_000, 220_000),
};

export const RATES = { ...flatRates, ...houses, ...flats, ...areas };

export function entryFor({ row, from }: Rate, size: number): Entry {
  const entry = Object.values(row.entries)[from.findLastIndex((least) => size >= least)];
  if (!entry) throw new RangeError(`No tier holds ${size}`);
  return entry;
}

const group = (name: 'flat' | 'houses' | 'flats' | 'areas', rates: Record<string, Rate>) => ({
  title: texts.say(`group.${name}`),
  rows: Object.values(rates).map(({ row }) => row),
});

export const feesTable: OfficeTable = {
  id: 'jp-kawasaki-fees',
  title: texts.say('title'),
  help: texts.say('help'),
  caveat: texts.say('caveat'),
  groups: [group('flat', flatRates), group('houses', houses), group('flats', flats), group('areas', areas)],
};
