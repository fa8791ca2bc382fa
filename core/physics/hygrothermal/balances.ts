// The balances of heat and water at each node over one implicit step, and their derivatives. Whatever leaves one node
// enters the next, so the scheme conserves both.

import { saturationPressurePa, saturationSlopePaK } from '../vapour.ts';
import type { Cell, Grid, Node } from './grid.ts';
import { AIR_PERMEABILITY, LEAST_RESISTANCE, LEAST_SD_M } from './material.ts';

const WATER_SPECIFIC_HEAT = 4180;
const LATENT_HEAT = 2.5e6;
const LEAST_SPAN = 1e-6;

export interface Air {
  temperatureC: number;
  rh: number;
  rs: number;
  sdM: number;
}

/** Into the assembly, in W/m² and kg/(m²·s). */
export interface Flow {
  heat: number;
  water: number;
}

/** Returns the heat that it takes up, in W/m². */
function store(node: Node, perSecond: number): number {
  const isWet = node.wetness > 1;
  const humidity = isWet ? 1 : node.wetness;
  let water = node.wetness - humidity;
  let waterSlope = isWet ? 1 : 0;
  for (const point of node.points) {
    point.follow(humidity);
    water += point.volume * point.waterKgM3;
    if (!isWet) waterSlope += point.volume * point.stretch.slope.waterKgM3;
  }
  const saturationPa = saturationPressurePa(node.celsius);
  node.water = water;
  node.vapourPa = humidity * saturationPa;
  node.paByCelsius = humidity * saturationSlopePaK(node.celsius, saturationPa);
  node.paByWetness = isWet ? 0 : saturationPa;

  const capacity = node.capacity + WATER_SPECIFIC_HEAT * water;
  const warming = (node.celsius - node.oldCelsius) * perSecond;
  node.heatGap = capacity * warming;
  node.waterGap = (water - node.oldWater) * perSecond;
  node.own.heatByCelsius = capacity * perSecond;
  node.own.heatByWetness = WATER_SPECIFIC_HEAT * waterSlope * warming;
  node.own.waterByCelsius = 0;
  node.own.waterByWetness = waterSlope * perSecond;
  return node.heatGap;
}

function cross({ inner, outer, scale, outward, inward }: Cell): void {
  const a = inner.node;
  const b = outer.node;
  const slopeA = inner.stretch.slope;
  const slopeB = outer.stretch.slope;
  // Free water changes no property.
  const scaleA = a.wetness > 1 ? 0 : scale;
  const scaleB = b.wetness > 1 ? 0 : scale;
  // The mean over the humidities between the nodes. That of the two ends would let a steep curve have two solutions.
  const span = Math.min(1, a.wetness) - Math.min(1, b.wetness);
  const isStraight = inner.stretch === outer.stretch || Math.abs(span) < LEAST_SPAN;
  const mean = isStraight ? (inner.permeance + outer.permeance) / 2 : (inner.permeanceSum - outer.permeanceSum) / span;
  const meanByA = isStraight ? slopeA.permeance / 2 : (inner.permeance - mean) / span;
  const meanByB = isStraight ? slopeB.permeance / 2 : (mean - outer.permeance) / span;
  const permeance = scale * mean;
  const conductance = (scale * (inner.conductance + outer.conductance)) / 2;
  const dropPa = a.vapourPa - b.vapourPa;
  const dropK = a.celsius - b.celsius;
  const vapour = permeance * dropPa;
  const water = vapour + scale * (inner.liquid - outer.liquid);
  const heat = conductance * dropK + LATENT_HEAT * vapour;
  a.waterGap += water;
  b.waterGap -= water;
  a.heatGap += heat;
  b.heatGap -= heat;

  const vapourByA = permeance * a.paByWetness + scaleA * meanByA * dropPa;
  inward.waterByCelsius = -permeance * a.paByCelsius;
  inward.waterByWetness = -vapourByA - scaleA * slopeA.liquid;
  inward.heatByCelsius = -conductance + LATENT_HEAT * inward.waterByCelsius;
  inward.heatByWetness = -LATENT_HEAT * vapourByA - (scaleA * slopeA.conductance * dropK) / 2;
  a.own.subtract(inward);

  const vapourByB = -permeance * b.paByWetness + scaleB * meanByB * dropPa;
  outward.waterByCelsius = -permeance * b.paByCelsius;
  outward.waterByWetness = vapourByB - scaleB * slopeB.liquid;
  outward.heatByCelsius = -conductance + LATENT_HEAT * outward.waterByCelsius;
  outward.heatByWetness = LATENT_HEAT * vapourByB + (scaleB * slopeB.conductance * dropK) / 2;
  b.own.subtract(outward);
}

function exchange(node: Node, air: Air): Flow {
  const permeance = AIR_PERMEABILITY / Math.max(LEAST_SD_M, air.sdM);
  const conductance = 1 / Math.max(LEAST_RESISTANCE, air.rs);
  const water = permeance * ((air.rh / 100) * saturationPressurePa(air.temperatureC) - node.vapourPa);
  const heat = conductance * (air.temperatureC - node.celsius) + LATENT_HEAT * water;
  node.waterGap -= water;
  node.heatGap -= heat;
  node.own.waterByCelsius += permeance * node.paByCelsius;
  node.own.waterByWetness += permeance * node.paByWetness;
  node.own.heatByCelsius += conductance + LATENT_HEAT * permeance * node.paByCelsius;
  node.own.heatByWetness += LATENT_HEAT * permeance * node.paByWetness;
  return { heat, water };
}

export interface Flows {
  inside: Flow;
  outside: Flow;
  stored: Flow;
}

export function balance(grid: Grid, inside: Air, outside: Air, seconds: number): Flows {
  const stored = { heat: 0, water: 0 };
  for (const node of grid.nodes) {
    stored.heat += store(node, 1 / seconds);
    stored.water += node.waterGap;
  }
  for (const cell of grid.cells) cross(cell);
  return { inside: exchange(grid.first, inside), outside: exchange(grid.last, outside), stored };
}
