import type { Message, Param } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import type {
  GlaserMonth,
  GlaserNode,
  MonthClimate,
  Section,
  SectionCondensation,
  SurfaceHumidity,
  Transmittance,
} from '../../physics/assembly/types.ts';
import { climateMonth } from './fields.ts';
import { monthName } from './problems.ts';
import { assemblyReportTexts as texts } from './report.texts.ts';

/** For the screen and the page alike. A column with a unit holds figures, whose unit stands only in its head. */
export interface Table {
  title: Message;
  heads: { label: Message; unit?: Unit }[];
  rows: (Param | undefined)[][];
}

type HeadId = keyof typeof texts.patterns.en extends infer Key ? (Key extends `head.${infer Id}` ? Id : never) : never;

export const head = (id: HeadId, unit?: Unit) => ({ label: texts.say(`head.${id}`), unit });

const FINE_BELOW_GM2 = 10;
const ifKnown = (value: number | undefined, unit: Unit) => (value === undefined ? undefined : quantity(value, unit));
const pascals = (value: number) => quantity(value, 'Pa', 0);

/** With the digits that suit the year's peak. A trace of water never reads as none. */
export function water(amountGm2: number, peakGm2: number): Quantity {
  return { ...quantity(amountGm2, 'g/m2', peakGm2 > 0 && peakGm2 < FINE_BELOW_GM2 ? 3 : 1), apartFrom: 0 };
}

export function labelSection({ bridgedLayers }: Section): Message {
  if (bridgedLayers.length === 0) return texts.say('section.plain');
  return texts.say('section.bridged', { count: bridgedLayers.length, layers: bridgedLayers.map((index) => index + 1) });
}

function labelNode({ layer, isBoundary, sdM }: GlaserNode): Message {
  if (layer < 0) return texts.say('place.surface');
  return texts.say(isBoundary ? 'place.behind' : 'place.within', { layer: layer + 1, sd: quantity(sdM, 'm-air') });
}

export function sectionsTable({ sections }: Transmittance): Table {
  return {
    title: texts.say('sections'),
    heads: [head('path'), head('share', 'percent'), head('total', 'm2K/W')],
    rows: sections.map((one) => [
      labelSection(one),
      quantity(100 * one.fraction, 'percent'),
      quantity(one.totalResistance, 'm2K/W', 3),
    ]),
  };
}

export function surfaceTable({ months }: SurfaceHumidity): Table {
  return {
    title: texts.say('surfaceMonths'),
    heads: [head('month'), head('surface', 'celsius'), head('lowest', 'celsius'), head('required', 'none')],
    rows: months.map((one) => [
      monthName(one.month),
      { ...quantity(one.surfaceC, 'celsius'), apartFrom: one.lowestSurfaceC },
      one.lowestSurfaceC === undefined
        ? undefined
        : { ...quantity(one.lowestSurfaceC, 'celsius'), apartFrom: one.surfaceC },
      ifKnown(one.requiredFrsi, 'none'),
    ]),
  };
}

export function planesTable({ planes, peakGm2 }: SectionCondensation): Table {
  return {
    title: texts.say('planes'),
    heads: [head('place'), head('peak', 'g/m2'), head('peakMonth'), head('dryMonth'), head('remainder', 'g/m2')],
    rows: planes.map((plane) => [
      labelNode(plane),
      water(plane.peakGm2, peakGm2),
      monthName(plane.peakMonth),
      plane.dryMonth === undefined ? undefined : monthName(plane.dryMonth),
      water(plane.remainderGm2, peakGm2),
    ]),
  };
}

/** In the order of the run, which starts with the first wet month. */
export function monthsOfRun({ months, startMonth = 1 }: SectionCondensation): GlaserMonth[] {
  return [...months.slice(startMonth - 1), ...months.slice(0, startMonth - 1)];
}

export function waterTable(section: SectionCondensation): Table {
  return {
    title: texts.say('waterMonths'),
    heads: [head('month'), head('change', 'g/m2'), head('water', 'g/m2')],
    rows: monthsOfRun(section).map((one) => [
      monthName(one.month),
      water(one.changeGm2, section.peakGm2),
      water(one.waterGm2, section.peakGm2),
    ]),
  };
}

export function profileTable({ month, nodes }: GlaserMonth): Table {
  return {
    title: texts.say('profile', { month: monthName(month) }),
    heads: [
      head('place'),
      head('sd', 'm-air'),
      head('temperature', 'celsius'),
      head('saturation', 'Pa'),
      head('pressure', 'Pa'),
    ],
    rows: nodes
      .filter(({ isBoundary }) => isBoundary)
      .map((node) => [
        labelNode(node),
        quantity(node.sdM, 'm-air'),
        quantity(node.temperatureC, 'celsius'),
        pascals(node.saturationPa),
        pascals(node.pressurePa),
      ]),
  };
}

export function climateTable(year: readonly MonthClimate[]): Table {
  return {
    title: texts.say('climate'),
    heads: [
      head('month'),
      ...Object.values(climateMonth).map(({ label, unit }) => ({ label, unit })),
      head('outdoorPa', 'Pa'),
      head('indoorPa', 'Pa'),
    ],
    rows: year.map((one) => [
      monthName(one.month),
      quantity(one.outdoorC, 'celsius'),
      quantity(one.outdoorRh, 'percent'),
      quantity(one.indoorC, 'celsius'),
      quantity(one.indoorRh, 'percent'),
      pascals(one.outdoorPa),
      pascals(one.indoorPa),
    ]),
  };
}
