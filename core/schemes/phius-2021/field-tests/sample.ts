import { dwelling, dwellings } from '../../../review/building.ts';
import type { Draft, Entries } from '../../../review/draft.ts';
import { readField } from '../../../review/fields.ts';
import { listOf, type Thing, type ThingRef } from '../../../review/project.ts';
import type { SampleFillers } from '../samples/kinds.ts';
import { bedrooms } from './bedrooms/fields.ts';
import { ducts, ductwork, exhaustExtent, risers } from './ducts/fields.ts';
import { draws, hotWater, pipes } from './hot-water/fields.ts';
import * as air from './ventilation/fields.ts';
import type { RoomKindName } from './ventilation/method.ts';

type Schedule = readonly (readonly [name: string, kind: RoomKindName, designCfm: number])[];

const FACTS = {
  ...air.layout,
  ...air.energyStarRate,
  ...air.commissioning,
  ...air.balancing,
  ...ductwork,
  ...exhaustExtent,
  ...hotWater,
};
const MODEL = 'As-built energy model';
const INTAKE = { filter: 13, toContaminant: 16, toOutlet: 12 };
const RECORD = {
  verifierAddress: '5 Example Road\nSampletown, USA',
  date: '2025-10-15',
  time: '09:30',
  instruments: 'Powered flow hood and clamp-on power meter',
  measuredAt: 'inside',
  measuredBy: 'verifier',
} as const;

const HOUSE: Schedule = [
  ['Kitchen', 'kitchen', 36],
  ['Main bathroom', 'bathroom', 24],
  ['Shower room', 'bathroom', 24],
  ['Toilet', 'exhaust', 12],
  ['Bedroom 1', 'bedroom', 30],
  ['Bedroom 2', 'bedroom', 20],
  ['Bedroom 3', 'bedroom', 20],
  ['Living room', 'supply', 26],
];
const COTTAGE: Schedule = [
  ['Kitchen', 'kitchen', 35],
  ['Bathroom', 'bathroom', 25],
  ['Bedroom 1', 'bedroom', 35],
  ['Bedroom 2', 'bedroom', 25],
];
const ONE_BEDROOM: Schedule = [
  ['Kitchen', 'kitchen', 25],
  ['Bathroom', 'bathroom', 20],
  ['Bedroom 1', 'bedroom', 45],
];
const OFFICE: Schedule = [
  ['Open office, ground floor', 'supply', 300],
  ['Open office, first floor', 'supply', 300],
  ['Meeting room', 'supply', 120],
  ['Toilets', 'exhaust', 400],
  ['Tea kitchen', 'exhaust', 200],
  ['Print room', 'exhaust', 120],
];

/** A made-up reading, 2 to 6 % above design. */
const reading = (designCfm: number, seed: number) => Math.round(designCfm * (102 + (seed % 5))) / 100;

function addRooms(draft: Draft, schedule: Schedule, home?: ThingRef, seed?: number): void {
  for (const [index, [name, kind, design]] of schedule.entries()) {
    const measured = seed === undefined ? undefined : Number(reading(design, seed + index).toFixed(1));
    draft.add(air.rooms, { dwelling: home?.id, name, kind, design, measured });
  }
}

function addPressures(draft: Draft, schedule: Schedule, home: ThingRef, seed: number, isDucted: boolean): void {
  for (const [index, [name]] of schedule.filter(([, kind]) => kind === 'bedroom').entries()) {
    const step = (seed + index) % 5;
    const onConditioning = isDucted ? (14 + 3 * step) / 10 : undefined;
    draft.add(bedrooms, { dwelling: home.id, name, onVentilation: (3 + step) / 10, onConditioning });
  }
}

function addVentilator(
  draft: Draft,
  type: Entries<typeof air.ventilatorType>,
  designCfm: number,
  entries: Entries<typeof air.ventilator>,
): void {
  const { id } = draft.add(air.ventilatorTypes, { ...INTAKE, frost: 'pre-heater', ...type });
  draft.add(air.ventilators, {
    name: 'ERV-1',
    type: id,
    designSupply: designCfm,
    designExhaust: designCfm,
    ...entries,
  });
}

const homesOf = (draft: Draft) => listOf(draft.project, dwellings.kind);

function fillApartment(draft: Draft, home: Thing, seed: number): void {
  const isSmall = readField(home, dwelling.bedrooms) === 1;
  const schedule = isSmall ? ONE_BEDROOM : COTTAGE;
  const floorArea = isSmall ? 720 : 970;
  draft.set(home, air.energyStarRate, { floorArea });
  addRooms(draft, schedule, home, seed);
  addPressures(draft, schedule, home, seed, true);
  const [dwellingId, step] = [home.id, seed % 4];
  draft.add(ducts, {
    dwelling: dwellingId,
    name: 'Heat pump',
    test: 'final',
    floorArea,
    returns: 1,
    leakage: 44 + 6 * step,
  });
  const temperatures = { start: 68 + step, end: 83 + 2 * step, hottest: 118 + step };
  draft.add(draws, { dwelling: dwellingId, name: 'Shower', idle: 12, volume: 0.6, ...temperatures });
}

export const fieldTestsSamples: SampleFillers = {
  apartments(draft) {
    draft.set(draft.building, hotWater, { recirculation: 'adaptive' });
    draft.add(air.ventilators, { name: 'Central rooftop ERV', serves: 'dwellings' });
  },

  house(draft, review) {
    const description = 'A detached house of two storeys with one energy-recovery ventilator.';
    draft.set(draft.building, FACTS, {
      ...RECORD,
      description,
      toCooktop: 7,
      recirculation: 'none',
      option: 'standard',
    });
    for (const home of homesOf(draft)) {
      const measured = { dwelling: home.id, supply: 101, exhaust: 99, power: 52 };
      addVentilator(draft, { name: 'Example Air E150', boostFlow: 150 }, 96, measured);
      addRooms(draft, HOUSE, home, 0);
      addPressures(draft, HOUSE, home, 0, false);
      draft.add(draws, { dwelling: home.id, name: 'Upstairs shower', idle: 14, volume: 0.5, start: 67, end: 81 });
    }
    draft.add(pipes, { run: 'Upstairs shower', material: 'pex', size: '3/4', length: 8 });
    draft.add(pipes, { run: 'Upstairs shower', material: 'pex', size: '1/2', length: 31 });
    draft.set(review, air.asBuilt, { modelAirflow: 101, modelFanPower: 0.52 }, MODEL);
  },

  cottage(draft) {
    draft.set(draft.building, FACTS, { toCooktop: 6.5, recirculation: 'none', option: 'standard' });
    for (const home of homesOf(draft)) {
      const type = { name: 'Example Air E100', boostFlow: 100, frost: 'none', leastTemperature: -4 } as const;
      addVentilator(draft, type, 60, { dwelling: home.id });
      addRooms(draft, COTTAGE, home);
    }
  },

  block(draft, review) {
    draft.set(draft.building, FACTS, {
      ...RECORD,
      description: 'Twelve apartments on three storeys, with one central energy-recovery ventilator.',
      toCooktop: 6.5,
      returnFilter: 8,
      codeCapsRate: false,
      insideEnvelope: true,
      inCommonSpaces: false,
      testedShare: 100,
      exhaustFailures: 0,
      recirculation: 'demand',
      sensesLoop: true,
    });
    const measured = { serves: 'dwellings', supply: 724, exhaust: 708, power: 470 } as const;
    addVentilator(draft, { name: 'Example Air C1000', boostFlow: 1000 }, 690, measured);
    for (const [index, home] of homesOf(draft).entries()) fillApartment(draft, home, index);
    const common: Schedule = [
      ['Corridors', 'supply', 60],
      ['Laundry', 'exhaust', 60],
    ];
    addRooms(draft, common, undefined, 1);
    const test = { stage: 'final', pressure: 'design', fanFlow: 708, designFlow: 630, leakage: 64 } as const;
    draft.add(risers, { name: 'ERV-1 exhaust', ...test });
    draft.set(review, air.asBuilt, { modelAirflow: 724, modelFanPower: 0.65 }, MODEL);
  },

  office(draft, review) {
    const description = 'An office of two storeys with one energy-recovery ventilator.';
    draft.set(draft.building, FACTS, { ...RECORD, description });
    addVentilator(draft, { name: 'Example Air C1000', boostFlow: 1000 }, 720, {
      supply: 748,
      exhaust: 756,
      power: 515,
    });
    addRooms(draft, OFFICE, undefined, 2);
    draft.set(review, air.asBuilt, { modelAirflow: 756, modelFanPower: 0.69 }, MODEL);
  },
};
