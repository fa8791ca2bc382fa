import { Refusal } from '../../base/refusal.ts';
import type { Layer } from './layers.ts';
import { sum } from './numbers.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { Section } from './types.ts';

/** Each one that crosses the others doubles the sections. */
const MOST_BRIDGED = 6;

interface Bridged {
  index: number;
  fraction: number;
}

/** Runs of bridges that lie in line with each other. */
export function bridgeRuns(layers: readonly Layer[]): Bridged[][] {
  const runs: Bridged[][] = [];
  for (const {
    index,
    input: { bridge },
  } of layers) {
    if (!bridge?.fraction) continue;
    const run = bridge.aligned ? runs.at(-1) : undefined;
    if (run) run.push({ index, fraction: bridge.fraction });
    else runs.push([{ index, fraction: bridge.fraction }]);
  }
  return runs;
}

/** In line, a narrower bridge lies wholly behind a wider one. */
function sectionsOfRun(run: readonly Bridged[]): Section[] {
  const edges = [...new Set([1, ...run.map(({ fraction }) => fraction)])].toSorted((a, b) => b - a);
  return edges.map((edge, at) => ({
    fraction: edge - (edges[at + 1] ?? 0),
    bridgedLayers: run.filter(({ fraction }) => fraction >= edge).map(({ index }) => index),
  }));
}

/** The one with the fewest bridges comes first. */
export function sectionsOf(layers: readonly Layer[]): Section[] {
  const runs = bridgeRuns(layers);
  const excess = runs.flat()[MOST_BRIDGED];
  if (excess) {
    const path = ['layers', excess.index, 'bridge', 'fraction'];
    throw new Refusal(texts.say('refusal.manyBridges', { limit: MOST_BRIDGED }), { path });
  }
  return runs.map(sectionsOfRun).reduce(
    (sections, crossing) =>
      sections.flatMap((one) =>
        crossing.map((other) => ({
          fraction: one.fraction * other.fraction,
          bridgedLayers: [...one.bridgedLayers, ...other.bridgedLayers],
        })),
      ),
    [{ fraction: 1, bridgedLayers: [] }],
  );
}

export function resistanceIn(section: Section, layer: Layer): number {
  return section.bridgedLayers.includes(layer.index) ? layer.bridgeResistance : layer.resistance;
}

/** Without the surfaces. */
export function resistanceAlong(section: Section, layers: readonly Layer[]): number {
  return sum(layers.map((layer) => resistanceIn(section, layer)));
}
