import { MOST_YEARS, RANGES } from '../../physics/hygrothermal/ranges.ts';
import { assemblies, assemblyLayers, layerKindOf } from '../assemblies/fields.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, type Fields } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { simulationTexts as texts } from './texts.ts';

const SIMULATION = 'simulation';
const MONTHS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'] as const;
const SOURCES = ['climate', 'series'] as const;

type When = (facts: Facts) => boolean;

const hasOutsideSeries: When = (facts) => facts.get(simulation.outsideFrom) === 'series';
const hasInsideSeries: When = (facts) => facts.get(simulation.insideFrom) === 'series';
const surfaceSd = field.number('m-air', RANGES.sdM);
const humidity = field.number('percent', RANGES.rh);
const water = field.number('kg-water/m3', RANGES.waterKgM3);

export const simulation = defineFields(texts, SIMULATION, {
  name: field.text(),
  assembly: field.reference(() => assemblies),
  startMonth: field.choice(MONTHS),
  years: field.number('years', { integer: true, min: 1, max: MOST_YEARS }),
  initialTemperature: field.number('celsius', RANGES.temperatureC),
  initialHumidity: humidity,
  outsideFrom: field.choice(SOURCES),
  /** One cell for a whole year, since 8,760 things would slow down every list. See series.ts. */
  outsideSeries: field.text({ format: 'json', when: hasOutsideSeries }),
  outsideSource: field.text({ when: hasOutsideSeries }),
  outsideSd: surfaceSd,
  insideFrom: field.choice(SOURCES),
  insideSeries: field.text({ format: 'json', when: hasInsideSeries }),
  insideSource: field.text({ when: hasInsideSeries }),
  insideSd: surfaceSd,
  submittedWater: field.number('kg/m2', { min: 0, max: 100_000, sourced: true }),
  submittedChange: field.number('percent', { min: -100, max: 1000, sourced: true }),
});

export const simulations = defineList(texts, {
  kind: SIMULATION,
  parent: BUILDING,
  fields: simulation,
  name: simulation.name,
});

export const SIDES = ['outside', 'inside'] as const;
export type Side = (typeof SIDES)[number];

export const sideFields = (side: Side) => ({
  from: simulation[`${side}From`],
  series: simulation[`${side}Series`],
  source: simulation[`${side}Source`],
  sd: simulation[`${side}Sd`],
});

// Curves stand in the layer, so that every simulation of an assembly shares them.

export const isSolidLayer: When = (facts) => layerKindOf(facts) === 'solid';
const isSheetLayer: When = (facts) => layerKindOf(facts) === 'resistance';

export const moistLayer = defineFields(texts, assemblyLayers.kind, {
  curveSource: field.text(),
  liquidKind: field.choice(['diffusivity', 'conductivity'], { when: isSolidLayer }),
  layerHumidity: { ...humidity, when: isSolidLayer },
  submittedHumidity: humidity,
  submittedContent: field.number('kg/kg', { min: 0, max: 100, when: isSolidLayer }),
});

export const sorptionPoint = defineFields(texts, 'sorption-point', { humidity, water });
export const vapourPoint = defineFields(texts, 'vapour-point', {
  humidity,
  mu: field.number('none', { ...RANGES.mu, when: isSolidLayer }),
  sd: field.number('m-air', { ...RANGES.sdM, when: isSheetLayer }),
});
/** Its coefficient is a text, since a stored number has no exponent and these go down to 1e-20. */
export const liquidPoint = defineFields(texts, 'liquid-point', { water, coefficient: field.text() });
export const conductivityPoint = defineFields(texts, 'conductivity-point', {
  water,
  conductivity: field.number('W/mK', RANGES.conductivity),
});

const pointsOf = <Own extends Fields>(kind: string, fields: Own) =>
  defineList(texts, { kind, parent: assemblyLayers.kind, fields });

export const sorptionPoints = pointsOf('sorption-point', sorptionPoint);
export const vapourPoints = pointsOf('vapour-point', vapourPoint);
export const liquidPoints = pointsOf('liquid-point', liquidPoint);
export const conductivityPoints = pointsOf('conductivity-point', conductivityPoint);
export const POINT_LISTS = [sorptionPoints, vapourPoints, liquidPoints, conductivityPoints] as const;
