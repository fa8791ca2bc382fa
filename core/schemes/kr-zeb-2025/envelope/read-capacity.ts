import type { Trace } from '../../../review/trace.ts';
import { storingDepthsMm } from './capacity.ts';
import { builtBy, construction, constructions, layer, layers } from './construction-fields.ts';
import { mass, masses, shell } from './fields.ts';
import type { Capacity, Mass } from './input.ts';
import { needLayers } from './read-constructions.ts';
import { follow, lackAt, needEvery } from './reading.ts';
import { envelopeTexts as texts } from './texts.ts';

/** At a construction. Only the layers that store heat need a density. */
function needStoringLayers(trace: Trace, isInner: boolean): Mass['of'] | undefined {
  if (!builtBy('layers')(trace.facts)) {
    lackAt(trace, constructions, construction.by, texts.say('lack.layers'));
    return undefined;
  }
  const all = needLayers(trace);
  if (!all) return undefined;
  const storing = trace.facts.list(layers).slice(0, storingDepthsMm(all, isInner).length);
  const { density, specificHeat } = layer;
  return needEvery(trace, layers, storing, (at) => at.needAll({ density, specificHeat })) && { layers: all, isInner };
}

function needMass(trace: Trace): Mass | undefined {
  const [kind, areaM2] = [trace.need(mass.of), trace.need(mass.area)];
  let of: Mass['of'] | undefined;
  if (kind === 'typed') of = trace.needAll({ whM2K: mass.capacity });
  else if (kind === 'layers' || kind === 'inner-layers')
    of = follow(trace, masses, mass.construction, (at) => needStoringLayers(at, kind === 'inner-layers'));
  else of = kind;
  return of && areaM2 !== undefined ? { areaM2, of } : undefined;
}

/** At a zone. */
export function needCapacity(trace: Trace): Capacity | undefined {
  const by = trace.need(shell.capacity);
  if (by === 'eco2') {
    const typed = trace.needAll({ densityKgM3: shell.density });
    return typed && { by, ...typed };
  }
  if (by === 'din') {
    const typed = trace.needAll({ densityKgM3: shell.density, isExposed: shell.exposed });
    return typed && { by, ...typed };
  }
  if (by !== 'parts') return by && { by };
  const all = needEvery(trace, masses, trace.needList(masses), needMass);
  return all?.length ? { by, masses: all } : undefined;
}
