import type { Params } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { MOST_LAYERS, MOST_POINTS, RANGES } from './ranges.ts';
import { fillsYear, HOURS_IN_YEAR } from './series.ts';
import { hygrothermalTexts as texts } from './texts.ts';
import { isSolid, type Curve, type Layer, type Series, type SimulationProblem } from './types.ts';

type Path = readonly (string | number)[];
type Range = { min: number; max: number };

function refuse(key: Parameters<typeof texts.say>[0], path: Path, params?: Params): never {
  throw new Refusal(texts.say(key, params), { path });
}

function checkRange(value: number, { min, max }: Range, path: Path, index: number): void {
  if (value >= min && value <= max) return;
  refuse('refusal.range', [...path, index], { point: index + 1, min: String(min), max: String(max) });
}

const AXES = {
  sorption: [RANGES.rh, RANGES.waterKgM3],
  mu: [RANGES.rh, RANGES.mu],
  sdM: [RANGES.rh, RANGES.sdM],
  conductivity: [RANGES.waterKgM3, RANGES.conductivity],
  liquidDiffusivity: [RANGES.waterKgM3, RANGES.liquidDiffusivity],
  liquidConductivity: [RANGES.waterKgM3, RANGES.liquidConductivity],
} as const;
export type CurveName = keyof typeof AXES;

/** A refusal's path ends in the index of the point, if it is about one. */
export function checkCurve(name: CurveName, curve: Curve, within: Path = []): void {
  const path = [...within, name];
  if (curve.length === 0) refuse('refusal.noPoints', path);
  if (curve.length > MOST_POINTS) refuse('refusal.manyPoints', path, { most: MOST_POINTS });
  for (const [index, [at, value]] of curve.entries()) {
    checkRange(at, AXES[name][0], path, index);
    checkRange(value, AXES[name][1], path, index);
    const [atBefore, valueBefore] = curve[index - 1] ?? [-1, 0];
    if (at <= atBefore) refuse('refusal.order', [...path, index], { point: index + 1 });
    if (name === 'sorption' && value < valueBefore) refuse('refusal.falling', [...path, index], { point: index + 1 });
  }
  if (name === 'sorption' && curve.at(-1)?.[0] !== 100) refuse('refusal.saturation', path);
}

function checkLayer(layer: Layer, path: Path): void {
  const curves: Partial<Record<CurveName, number | Curve>> = layer;
  for (const name of Object.keys(AXES) as CurveName[]) {
    const curve = curves[name];
    if (typeof curve === 'object') checkCurve(name, curve, path);
  }
  if ((curves.mu === undefined) === (curves.sdM === undefined)) refuse('refusal.oneVapour', [...path, 'mu']);
  if (curves.liquidDiffusivity && curves.liquidConductivity)
    refuse('refusal.oneLiquid', [...path, 'liquidConductivity']);
}

export function checkSeries({ temperatureC, rh, hours }: Series, path: Path = []): void {
  const count = temperatureC.length;
  if (rh.length !== count) refuse('refusal.lengths', [...path, 'rh']);
  if (hours && hours.length !== count) refuse('refusal.lengths', [...path, 'hours']);
  if (count === 0 || !(hours || count === 1 || fillsYear(count))) {
    refuse('refusal.count', [...path, 'temperatureC'], { count });
  }
  temperatureC.forEach((value, at) => checkRange(value, RANGES.temperatureC, [...path, 'temperatureC'], at));
  rh.forEach((value, at) => checkRange(value, RANGES.rh, [...path, 'rh'], at));
  hours?.forEach((hour, at) => {
    const isInOrder = hour >= 0 && hour < HOURS_IN_YEAR && hour > (hours[at - 1] ?? -1);
    if (!isInOrder) refuse('refusal.hours', [...path, 'hours', at], { point: at + 1 });
  });
}

export function checkProblem({ layers, inside, outside }: SimulationProblem): void {
  if (!layers.some(isSolid)) refuse('refusal.noLayers', ['layers']);
  if (layers.length > MOST_LAYERS) refuse('refusal.manyLayers', ['layers'], { most: MOST_LAYERS });
  layers.forEach((layer, index) => checkLayer(layer, ['layers', index]));
  checkSeries(inside, ['inside']);
  checkSeries(outside, ['outside']);
}
