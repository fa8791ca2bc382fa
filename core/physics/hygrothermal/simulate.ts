import { Refusal } from '../../base/refusal.ts';
import type { Air, Flows } from './balances.ts';
import { gridOf, type Grid } from './grid.ts';
import { Recorder } from './record.ts';
import { daysBefore, Weather } from './series.ts';
import { MOST_ITERATIONS, solveStep, unrestOf } from './step.ts';
import { hygrothermalTexts as texts } from './texts.ts';
import { isSolid, type SimulationProblem, type SimulationResult } from './types.ts';
import { checkProblem } from './validate.ts';

const HOUR_S = 3600;
const FIRST_STEP_H = 1 / HOUR_S;
const SHORTEST_STEP_H = 1e-3 / HOUR_S;
const LONGEST_STEP_H = 6;
const MOST_GROWTH = 1.5;
/** The error of one step that the next one's length aims at. It never asks for less than `FINEST_STEP_H`. */
const STEP_ERROR = { kelvin: 0.02, humidity: 0.001 };
const FINEST_STEP_H = 0.5;
/** A run that only crawls on has not converged either. */
const MOST_FAILURES_IN_A_DAY = 500;
const SAME_TIME_H = 1e-8;

export interface SimulateOptions {
  onProgress?: (share: number) => void;
  /** Of Newton's method in one step. */
  mostIterations?: number;
}

/** Where two layers start at different humidities, their common node holds the water of both. */
function start({ layers, initial }: SimulationProblem, { nodes }: Grid): void {
  for (const node of nodes) {
    let [volume, humidity] = [0, 0];
    for (const point of node.points) {
      const layer = layers[point.layer];
      const own = ((layer && isSolid(layer) ? layer.initialRh : undefined) ?? initial.rh) / 100;
      point.follow(own);
      node.oldWater += point.volume * point.waterKgM3;
      volume += point.volume;
      humidity += point.volume * own;
    }
    node.celsius = node.oldCelsius = initial.temperatureC;
    node.wetness = node.oldWetness = volume > 0 ? Math.min(1, humidity / volume) : initial.rh / 100;
  }
}

/** A first guess: it goes on as it did in the step before, but not through saturation. */
function predict({ nodes }: Grid, seconds: number): void {
  for (const node of nodes) {
    const wetness = node.oldWetness + seconds * node.wetnessRate;
    node.celsius = node.oldCelsius + seconds * node.celsiusRate;
    node.wetness = wetness > 0 && wetness > 1 === node.oldWetness > 1 ? wetness : node.oldWetness;
  }
}

/** Makes the step's end the next one's start. Returns its error over the one aimed at, from how the rates changed. */
function accept({ nodes }: Grid, seconds: number): number {
  let error = 0;
  for (const node of nodes) {
    const [warming, wetting] = [node.celsius - node.oldCelsius, node.wetness - node.oldWetness];
    const kelvin = Math.abs(warming - seconds * node.celsiusRate) / 2;
    const humidity = Math.abs(wetting - seconds * node.wetnessRate) / 2;
    error = Math.max(error, kelvin / STEP_ERROR.kelvin, humidity / STEP_ERROR.humidity);
    node.celsiusRate = warming / seconds;
    node.wetnessRate = wetting / seconds;
    node.oldCelsius = node.celsius;
    node.oldWetness = node.wetness;
    node.oldWater = node.water;
  }
  return error;
}

function noConvergence({ nodes }: Grid, day: number): Refusal {
  const worst = nodes.reduce((a, b) => (unrestOf(b) > unrestOf(a) ? b : a));
  const layer = worst.points[0]?.layer ?? 0;
  return new Refusal(texts.say('refusal.noConvergence', { day, layer: layer + 1 }), { path: ['layers', layer] });
}

/** Coupled heat and moisture transport after EN 15026. It gives a converged result or a `Refusal`, and nothing between. */
export function simulate(problem: SimulationProblem, options: SimulateOptions = {}): SimulationResult {
  checkProblem(problem);
  const { days, inside, outside, refinement = 1 } = problem;
  const grid = gridOf(problem);
  const recorder = new Recorder(problem, grid);
  const [indoors, outdoors] = [new Weather(inside), new Weather(outside)];
  const airsAt = (time: number): [Air, Air] => [
    Object.assign(indoors.at(time), { rs: inside.rs, sdM: inside.sdM }),
    Object.assign(outdoors.at(time), { rs: outside.rs, sdM: outside.sdM }),
  ];
  start(problem, grid);
  recorder.peaks(0);
  recorder.state(0);

  const sums = { water: 0, heat: 0, storedHeat: 0, steps: 0 };
  const startH = 24 * daysBefore(problem.startMonth);
  let [hour, stepH] = [startH, FIRST_STEP_H];
  let flows: Flows | undefined;
  for (let day = 1; day <= days; day += 1) {
    const midnight = startH + 24 * day;
    let failures = 0;
    while (hour < midnight - SAME_TIME_H) {
      const stop = Math.min(midnight, indoors.nextAfter(hour + SAME_TIME_H), outdoors.nextAfter(hour + SAME_TIME_H));
      const lengthH = (stop - hour) / Math.ceil(((stop - hour) / stepH) * (1 - 1e-9));
      const seconds = lengthH * HOUR_S;
      predict(grid, flows ? seconds : 0);
      flows = solveStep(grid, airsAt(hour + lengthH), seconds, options.mostIterations ?? MOST_ITERATIONS);
      if (!flows) {
        stepH = lengthH / 4;
        failures += 1;
        if (stepH < SHORTEST_STEP_H || failures > MOST_FAILURES_IN_A_DAY) throw noConvergence(grid, day);
        continue;
      }
      hour += lengthH;
      sums.water += (flows.inside.water + flows.outside.water) * seconds;
      sums.heat += (flows.inside.heat + flows.outside.heat) * seconds;
      sums.storedHeat += flows.stored.heat * seconds;
      sums.steps += 1;
      const fittingH = lengthH / refinement / Math.sqrt(accept(grid, seconds));
      stepH = Math.min(
        MOST_GROWTH * stepH,
        LONGEST_STEP_H / refinement,
        Math.max(FINEST_STEP_H / refinement, fittingH),
      );
      recorder.peaks(day);
    }
    hour = midnight;
    recorder.state(day);
    options.onProgress?.(day / days);
  }

  const { waterKgM2 } = recorder.recorded;
  return {
    days,
    ...recorder.recorded,
    endFlow: { heatWM2: flows?.inside.heat ?? 0, vapourKgM2S: flows?.inside.water ?? 0 },
    waterBalanceKgM2: { entered: sums.water, stored: (waterKgM2[days] ?? NaN) - (waterKgM2[0] ?? NaN) },
    heatBalanceJM2: { entered: sums.heat, stored: sums.storedHeat },
    nodes: grid.nodes.length,
    steps: sums.steps,
  };
}
