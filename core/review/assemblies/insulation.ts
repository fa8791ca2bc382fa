import { sum } from '../../physics/assembly/numbers.ts';
import { effectiveResistance } from '../../physics/assembly/transmittance.ts';
import type { Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { assessAssembly } from './assess.ts';
import { assemblyLayers, layer } from './fields.ts';
import { Reader } from './problems.ts';
import { assemblyTexts as texts } from './texts.ts';
import { traceLayers, traceProblems, traceRemarks } from './trace-assembly.ts';

/**
 * - `effective`: all layers, with bridges and corrections.
 * - `total`: all layers, between the bridges.
 * - `cavity`: the insulation between framing members, without them.
 * - `outboard`: the insulation outside the structure, with its own bridges.
 * - `impermeable`: the outermost insulation, as far in as it is impermeable to air, with its own bridges.
 */
export type LayerGroup = 'effective' | 'total' | 'cavity' | 'outboard' | 'impermeable';

interface Counted {
  thing: Thing;
  resistance: number;
  mixedResistance: number;
}

function sumOfInsulation(reader: Reader, owner: Thing, all: readonly Counted[], group: LayerGroup): number {
  const insulation = all.filter(({ thing }) => reader.get(thing, layer.insulation));
  if (insulation.length === 0) reader.add(owner, assemblyLayers, 'refused', texts.say('problem.noInsulation'));
  if (group === 'impermeable') {
    const lastOpen = insulation.findLastIndex(({ thing }) => !reader.need(thing, layer.airImpermeable));
    return sum(insulation.slice(lastOpen + 1).map(({ mixedResistance }) => mixedResistance));
  }
  const placed = insulation.filter(({ thing }) => reader.need(thing, layer.placement) === group);
  if (group === 'outboard') return sum(placed.map(({ mixedResistance }) => mixedResistance));
  if (placed.length === 0 && reader.problems.length === 0) {
    reader.add(owner, assemblyLayers, 'refused', texts.say('problem.noCavity'));
  }
  return sum(placed.map(({ resistance }) => resistance));
}

/** In m²·K/W and never with the surfaces, for rules that compare one part of an assembly with another. */
export function readGroupResistance(trace: Trace, thing: Thing, group: LayerGroup): number | undefined {
  const { project } = trace.facts;
  const { layers, element, transmittance } = assessAssembly(project, thing);
  const reader = new Reader(project, transmittance.problems);
  const { result } = transmittance;
  let resistance: number | undefined;
  if (result) {
    const counted = layers.flatMap((one, at) => (result.layers[at] ? { thing: one, ...result.layers[at] } : []));
    if (group === 'effective') resistance = effectiveResistance(result);
    else if (group === 'total') resistance = sum(counted.map((one) => one.resistance));
    else resistance = sumOfInsulation(reader, thing, counted, group);
  }
  traceProblems(trace, thing, reader.problems);
  if (reader.problems.length > 0) return undefined;
  traceLayers(trace, thing);
  traceRemarks(trace, [...element.remarks, ...(group === 'effective' ? transmittance.remarks : [])]);
  return resistance;
}
