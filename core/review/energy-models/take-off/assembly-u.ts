import { Refusal } from '../../../base/refusal.ts';
import { STANDARD_RSE, STANDARD_RSI } from '../../../physics/assembly/build-up.ts';
import type { Layer as Resolved } from '../../../physics/assembly/layers.ts';
import { resistanceAlong, sectionsOf } from '../../../physics/assembly/sections.ts';
import type { Bridge, Section } from '../../../physics/assembly/types.ts';
import type { Assembly, Layer } from '../model/index.ts';
import { memoise } from './memoise.ts';
import type { Boundary } from './types.ts';
import { total } from './vectors.ts';

export interface Films {
  rsi: number;
  rse: number;
}

export interface AssemblyResistance {
  /** With the films. */
  resistance: number;
  /** The upper bound over the lower. ISO 6946 holds up to 1.5. */
  boundsRatio: number;
}

/** Heat flow counts as horizontal within 30° of it (ISO 6946). */
export function standardFilms(tiltDeg: number, boundary: Boundary): Films {
  const rsi = STANDARD_RSI[tiltDeg < 60 ? 'up' : tiltDeg > 120 ? 'down' : 'horizontal'];
  return { rsi, rse: boundary === 'air' ? STANDARD_RSE : boundary === 'ground' ? 0 : rsi };
}

/** A layer's cells of other materials as one bridge. `pattern` is alike for layers whose framing lies in line. */
function framingOf({ framing, conductivity }: Layer): (Bridge & { pattern: string }) | undefined {
  if (!framing) return undefined;
  const { widthsM, heightsM, cellConductivities } = framing;
  const cells = cellConductivities.map((own, at) => ({
    at,
    own,
    areaM2: (widthsM[at % widthsM.length] ?? 1) * (heightsM[Math.floor(at / widthsM.length)] ?? 1),
  }));
  const others = cells.filter(({ own }) => own !== conductivity);
  const otherM2 = total(others, ({ areaM2 }) => areaM2);
  if (!(otherM2 > 0)) return undefined;
  return {
    fraction: otherM2 / total(cells, ({ areaM2 }) => areaM2),
    conductivity: total(others, ({ areaM2, own }) => areaM2 * own) / otherM2,
    pattern: JSON.stringify([widthsM, heightsM, others.map(({ at }) => at)]),
  };
}

// `buildUp` would refuse metal framing. The applicant's program calculates it all the same, and we check that program.
const stackOf = memoise(({ layers: given }: Assembly): { layers: Resolved[]; sections: Section[] } => {
  const none = { layers: [], sections: [] };
  const layers: Resolved[] = [];
  let lastPattern: string | undefined;
  for (const [index, layer] of given.entries()) {
    const { thicknessM = -1, conductivity = 0 } = layer;
    const framing = framingOf(layer);
    if (thicknessM < 0 || conductivity <= 0 || (framing && framing.conductivity <= 0)) return none;
    const { fraction = 0, conductivity: other = conductivity } = framing ?? {};
    layers.push({
      index,
      input: framing ? { bridge: { ...framing, aligned: framing.pattern === lastPattern } } : {},
      resistance: thicknessM / conductivity,
      bridgeResistance: thicknessM / other,
      mixedResistance: thicknessM / ((1 - fraction) * conductivity + fraction * other),
    });
    lastPattern = framing?.pattern ?? lastPattern;
  }
  try {
    return { layers, sections: sectionsOf(layers) };
  } catch (error) {
    if (error instanceof Refusal) return none;
    throw error;
  }
});

/** The mean of the two bounds of ISO 6946. Undefined where a layer lacks its thickness or its conductivity. */
export function assemblyResistance(assembly: Assembly, { rsi, rse }: Films): AssemblyResistance | undefined {
  const { layers, sections } = stackOf(assembly);
  const lower = rsi + total(layers, ({ mixedResistance }) => mixedResistance) + rse;
  if (layers.length === 0 || !(lower > 0)) return undefined;
  const upper = 1 / total(sections, (section) => section.fraction / (rsi + resistanceAlong(section, layers) + rse));
  return { resistance: (upper + lower) / 2, boundsRatio: upper / lower };
}
