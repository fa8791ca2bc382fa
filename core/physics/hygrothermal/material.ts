import { isSolid, type Curve, type Layer, type SolidLayer } from './types.ts';

const VAPOUR_CONSTANT = 461.9;
const REFERENCE_K = 293.15;
/** Of still air, in kg/(m·s·Pa). */
export const AIR_PERMEABILITY = 26.1e-6 / (VAPOUR_CONSTANT * REFERENCE_K);
/** Kelvin's law: suction is this times −ln φ. */
const SUCTION_PA = VAPOUR_CONSTANT * REFERENCE_K * 1000;
/** No resistance at all is taken as these, which no result can tell from none. */
export const LEAST_RESISTANCE = 1e-6;
export const LEAST_SD_M = 1e-6;

/** Between two given points, to follow what is not straight in humidity. */
const DIVISIONS = 16;

/** A layer's properties at one humidity. The last three are per unit of area, across the whole layer. */
export interface Properties {
  waterKgM3: number;
  /** The integral of the liquid coefficient. Its difference between two points is the flow, however steep the curve. */
  liquid: number;
  permeance: number;
  conductance: number;
}

/** A stretch of humidity, 0 to 1, along which every property is straight. */
export interface Stretch {
  from: number;
  to: number;
  start: Properties;
  slope: Properties;
  /** The integral of the permeance up to `from`. */
  permeanceSum: number;
  drier: Stretch | undefined;
  wetter: Stretch | undefined;
}

/** Straight between points; with `isLogarithmic`, straight in the logarithm wherever both are above zero. */
export function valueAt(curve: number | Curve, at: number, isLogarithmic = false): number {
  if (typeof curve === 'number') return curve;
  const next = curve.findIndex(([x]) => x >= at);
  const [before, after] = next < 0 ? [curve.at(-1), undefined] : [curve[next - 1], curve[next]];
  if (!before || !after) return (before ?? after)?.[1] ?? NaN;
  const share = (at - before[0]) / (after[0] - before[0]);
  if (isLogarithmic && before[1] > 0 && after[1] > 0) return before[1] * (after[1] / before[1]) ** share;
  return before[1] + share * (after[1] - before[1]);
}

export const fromOrigin = (sorption: Curve): Curve => (sorption[0]?.[0] === 0 ? sorption : [[0, 0], ...sorption]);

const firstColumn = (curve: number | Curve | undefined) => (typeof curve === 'object' ? curve.map(([at]) => at) : []);

/** In percent: wherever one of the layer's curves has a point, and evenly between. */
function humiditiesOf(layer: Layer): number[] {
  const given = [0, 100, ...firstColumn(layer.sdM)];
  if (isSolid(layer)) {
    const inverse = fromOrigin(layer.sorption).map(([rh, water]) => [water, rh] as const);
    const waters = [layer.conductivity, layer.liquidDiffusivity, layer.liquidConductivity].flatMap(firstColumn);
    given.push(...firstColumn(layer.sorption), ...firstColumn(layer.mu), ...waters.map((one) => valueAt(inverse, one)));
  }
  const sorted = [...new Set(given.map((rh) => Number(rh.toFixed(9))))].sort((a, b) => a - b);
  return sorted.flatMap((rh, index) => {
    const width = (sorted[index + 1] ?? rh) - rh;
    return width > 0 ? Array.from({ length: DIVISIONS }, (_, part) => rh + (width * part) / DIVISIONS) : rh;
  });
}

/** What the liquid potential gains between two humidities, in kg/(m·s). */
function liquidGain(layer: SolidLayer, [fromRh, toRh]: [number, number], [from, to]: [number, number]): number {
  const water = (from + to) / 2;
  if (layer.liquidDiffusivity) return valueAt(layer.liquidDiffusivity, water, true) * (to - from);
  if (!layer.liquidConductivity) return 0;
  return (valueAt(layer.liquidConductivity, water, true) * SUCTION_PA * 2 * (toRh - fromRh)) / (fromRh + toRh);
}

function propertiesAt(layer: Layer, rh: number, before?: { rh: number; properties: Properties }): Properties {
  const permeanceOf = (sdM: number) => AIR_PERMEABILITY / Math.max(LEAST_SD_M, sdM);
  if (!isSolid(layer)) {
    const conductance = 1 / Math.max(LEAST_RESISTANCE, layer.resistance);
    return { waterKgM3: 0, liquid: 0, permeance: permeanceOf(valueAt(layer.sdM, rh)), conductance };
  }
  const thicknessM = layer.thicknessMm / 1000;
  const waterKgM3 = valueAt(fromOrigin(layer.sorption), rh);
  const gain = before ? liquidGain(layer, [before.rh, rh], [before.properties.waterKgM3, waterKgM3]) : 0;
  return {
    waterKgM3,
    liquid: (before?.properties.liquid ?? 0) + gain / thicknessM,
    permeance: permeanceOf(layer.mu === undefined ? valueAt(layer.sdM ?? 0, rh) : valueAt(layer.mu, rh) * thicknessM),
    conductance: valueAt(layer.conductivity, waterKgM3) / thicknessM,
  };
}

/** All of a layer's curves as one chain of stretches. Returns the wettest. */
export function tabulate(layer: Layer): Stretch {
  let before = { rh: 0, properties: propertiesAt(layer, 0) };
  let last: Stretch | undefined;
  let permeanceSum = 0;
  for (const rh of humiditiesOf(layer).slice(1)) {
    const [start, end] = [before.properties, propertiesAt(layer, rh, before)];
    const [from, to] = [before.rh / 100, rh / 100];
    const slopeOf = (name: keyof Properties) => (end[name] - start[name]) / (to - from);
    const slope = {
      waterKgM3: slopeOf('waterKgM3'),
      liquid: slopeOf('liquid'),
      permeance: slopeOf('permeance'),
      conductance: slopeOf('conductance'),
    };
    const stretch: Stretch = { from, to, start, slope, permeanceSum, drier: last, wetter: undefined };
    permeanceSum += ((start.permeance + end.permeance) / 2) * (to - from);
    if (last) last.wetter = stretch;
    last = stretch;
    before = { rh, properties: end };
  }
  if (!last) throw new Error('A layer has no range of humidity');
  return last;
}
