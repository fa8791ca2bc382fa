import type { Measure } from '../../base/quantity.ts';
import { layer, layersOf } from '../../review/assemblies/fields.ts';
import { Reader } from '../../review/assemblies/problems.ts';
import { countedLayers } from '../../review/assemblies/read-assembly.ts';
import type { Project, Thing } from '../../review/project.ts';
import type { Fill } from './hatching.ts';

/** A layer as it is drawn. */
export interface Slice {
  thing: Thing;
  thicknessMm: number;
  typedThickness: Measure | undefined;
  fill: Fill;
  /** False from a well-ventilated air layer outwards. */
  counts: boolean;
  /** `run` counts the sets of bridges that lie in line with each other. */
  bridge?: { share: number; fill: Fill; run: number };
}

/** Only chooses the hatching of a layer that has no category. */
const LOOKS_INSULATING_UP_TO = 0.06;

function fillOf(reader: Reader, thing: Thing): Fill {
  if (reader.get(thing, layer.kind) === 'air') return 'air';
  const conductivity = reader.get(thing, layer.conductivity) ?? Infinity;
  const insulates = reader.get(thing, layer.insulation) ?? conductivity <= LOOKS_INSULATING_UP_TO;
  const plain = reader.get(thing, layer.resistance) === 0 ? 'membrane' : 'other';
  return reader.get(thing, layer.category) ?? (insulates ? 'insulation' : plain);
}

export function slicesOf(project: Project, assembly: Thing): Slice[] {
  const reader = new Reader(project);
  const counted = countedLayers(reader, assembly).length;
  let run = -1;
  return layersOf(project, assembly).map((thing, index) => {
    const share = (reader.get(thing, layer.bridgeShare) ?? 0) / 100;
    if (share > 0 && (run < 0 || !reader.get(thing, layer.bridgeAligned))) run += 1;
    return {
      thing,
      thicknessMm: reader.get(thing, layer.thickness) ?? 0,
      typedThickness: thing.values[layer.thickness.key] as Measure | undefined,
      fill: fillOf(reader, thing),
      counts: index < counted,
      bridge: share > 0 ? { share, run, fill: reader.get(thing, layer.bridgeCategory) ?? 'timber' } : undefined,
    };
  });
}
