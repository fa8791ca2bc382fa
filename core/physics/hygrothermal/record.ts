import type { Grid, Point } from './grid.ts';
import { isSolid, type Layer, type LayerHistory, type SimulationProblem, type SimulationResult } from './types.ts';

/** The KlimaHaus directive judges water content in slices of this thickness. */
const SLICE_MM = 10;
const MOST_SLICES = 100;

type Slice = { point: Point; weight: number }[];

/** Equal slices, each as the weights that turn its points' water into kg/kg. */
function slicesOf(layer: Layer, points: readonly Point[]): Slice[] {
  if (!isSolid(layer)) return [];
  const count = Math.min(MOST_SLICES, Math.max(1, Math.round(layer.thicknessMm / SLICE_MM)));
  const size = layer.thicknessMm / 1000 / count;
  let reached = 0;
  const spans = points.map((point) => ({ point, from: reached, to: (reached += point.volume) }));
  return Array.from({ length: count }, (_, at) =>
    spans.flatMap(({ point, from, to }) => {
      const overlap = Math.min(to, (at + 1) * size) - Math.max(from, at * size);
      return overlap > 0 ? { point, weight: overlap / size / layer.density } : [];
    }),
  );
}

type Recorded = Pick<SimulationResult, 'layers' | 'freeWaterKgM2' | 'waterKgM2' | 'points' | 'fields'>;

/** Keeps the peaks of every step, and the whole state once a day. */
export class Recorder {
  readonly recorded: Recorded;
  readonly #grid: Grid;
  readonly #layers: { points: Point[]; slices: Slice[]; history: LayerHistory }[];

  constructor({ layers, days }: SimulationProblem, grid: Grid) {
    const daily = () => new Float64Array(days + 1);
    const points = grid.points.flat().map(({ layer, depthMm }) => ({ layer, depthMm }));
    const field = () => new Float32Array((days + 1) * points.length);
    this.#grid = grid;
    this.#layers = layers.map((layer, at) => {
      const own = grid.points[at] ?? [];
      return {
        points: own,
        slices: slicesOf(layer, own),
        history: { waterKgM2: daily(), rh: daily(), content: daily() },
      };
    });
    this.recorded = {
      layers: this.#layers.map(({ history }) => history),
      freeWaterKgM2: daily(),
      waterKgM2: daily(),
      points,
      fields: { temperatureC: field(), rh: field(), waterKgM3: field() },
    };
  }

  peaks(day: number): void {
    for (const { points, slices, history } of this.#layers) {
      let wetness = 0;
      for (const { node } of points) wetness = Math.max(wetness, node.wetness);
      history.rh[day] = Math.max(history.rh[day] ?? 0, 100 * Math.min(1, wetness));
      for (const slice of slices) {
        let content = 0;
        for (const { point, weight } of slice) content += weight * point.waterKgM3;
        history.content[day] = Math.max(history.content[day] ?? 0, content);
      }
    }
  }

  state(day: number): void {
    const { fields, freeWaterKgM2, waterKgM2, points: all } = this.recorded;
    let total = this.#grid.nodes.reduce((sum, { wetness }) => sum + Math.max(0, wetness - 1), 0);
    freeWaterKgM2[day] = total;
    let at = day * all.length;
    for (const { points, history } of this.#layers) {
      let water = 0;
      for (const { node, volume, waterKgM3 } of points) {
        fields.temperatureC[at] = node.celsius;
        fields.rh[at] = 100 * Math.min(1, node.wetness);
        fields.waterKgM3[at] = waterKgM3;
        water += volume * waterKgM3;
        at += 1;
      }
      history.waterKgM2[day] = water;
      total += water;
    }
    waterKgM2[day] = total;
  }
}
