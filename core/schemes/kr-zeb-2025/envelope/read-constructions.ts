import { readLayerResistance } from '../../../review/assemblies/figures.ts';
import type { Trace } from '../../../review/trace.ts';
import {
  construction,
  constructions,
  isBalancedSunspace,
  isSunspace,
  layer,
  layers,
  pane,
  panes,
  space,
} from './construction-fields.ts';
import type { Construction, Layer } from './construction-input.ts';
import type { Facing, Space, Sunspace } from './input.ts';
import { allOrNone, follow, needChoiceOr, needEvery, once, shown } from './reading.ts';

function needLayer(trace: Trace): Layer | undefined {
  const kind = trace.optional(layer.kind) ?? 'solid';
  const thicknessMm = trace.need(layer.thickness);
  if (kind !== 'solid')
    return thicknessMm === undefined
      ? undefined
      : { thicknessMm, air: kind, emissivity: trace.optional(layer.emissivity) };
  const conductivityWmK = trace.need(layer.conductivity);
  if (thicknessMm === undefined || conductivityWmK === undefined) return undefined;
  return {
    thicknessMm,
    conductivityWmK,
    densityKgM3: trace.optional(layer.density),
    specificHeatJkgK: trace.optional(layer.specificHeat),
  };
}

export function needLayers(trace: Trace): Layer[] | undefined {
  const things = trace.needList(layers);
  return things.length > 0 ? needEvery(trace, layers, things, needLayer) : undefined;
}

function needBuild(trace: Trace): Construction['build'] | undefined {
  const by = trace.need(construction.by);
  if (by === 'typed') return trace.needAll({ uWm2K: construction.u });
  if (by === 'layers') {
    const all = needLayers(trace);
    return all && { layers: all };
  }
  const pair = by && follow(trace, constructions, construction.assembly, readLayerResistance);
  const resistanceM2KW = pair?.ours ?? pair?.submitted;
  return resistanceM2KW === undefined ? undefined : { resistanceM2KW };
}

/** At a construction. Its absorptance is left to the surfaces that the sun reaches. */
export const needConstruction = once((trace): Construction | undefined => {
  const element = trace.need(construction.element);
  const exposure = trace.facts.shows(construction.exposure) ? trace.need(construction.exposure) : null;
  const build = needBuild(trace);
  const radiant =
    trace.optional(construction.surfaces) === 'computed'
      ? trace.needAll({ insideC: construction.insideRadiant, outsideC: construction.outsideRadiant })
      : null;
  const fixings = allOrNone(trace, { chiWK: construction.fixingChi, perM2: construction.fixingsPerM2 });
  const studs = allOrNone(trace, { psiWmK: construction.studPsi, mPerM2: construction.studsPerM2 });
  if (!element || !build || [exposure, radiant, fixings, studs].includes(undefined)) return undefined;
  return {
    name: trace.facts.get(construction.name),
    element,
    isIndirect: exposure === 'indirect',
    build,
    surfaces: radiant
      ? { ...radiant, emissivity: trace.optional(construction.emissivity), windMs: shown(trace, construction.wind) }
      : undefined,
    fixings: fixings ?? undefined,
    studs: studs ?? undefined,
  };
});

export const needAbsorptance = once((trace) => needChoiceOr(trace, construction.finish, construction.absorptance));

export function needFacing(trace: Trace, fields: Pick<typeof pane, 'orientation' | 'tilt'>): Facing | undefined {
  const orientation = trace.need(fields.orientation);
  return orientation && { orientation, tiltDeg: shown(trace, fields.tilt) };
}

function needSunspace(trace: Trace): Sunspace | undefined {
  const glazing = trace.need(space.glazing);
  const glass = glazing === 'typed' ? trace.needAll({ g: space.g, transmittance: space.transmittance }) : glazing;
  const glassShare = trace.optional(space.glassShare);
  if (!isBalancedSunspace(trace.facts)) return glass && { glass, glassShare };
  const all = needEvery(trace, panes, trace.needList(panes), (at) => {
    const [areaM2, facing] = [at.need(pane.area), needFacing(at, pane)];
    return areaM2 === undefined || !facing ? undefined : { areaM2, facing };
  });
  return glass && all?.length
    ? { glass, glassShare, shadingFactor: trace.optional(space.shading), panes: all }
    : undefined;
}

/** At a space. */
export const needSpace = once((trace): Space | undefined => {
  const kind = trace.need(space.kind);
  const named = { id: trace.facts.thing?.id ?? '', name: trace.facts.get(space.name) };
  const side = shown(trace, space.cooling);
  const cooling = side === 'formula' ? undefined : side;
  const sunspace = isSunspace(trace.facts) ? needSunspace(trace) : null;
  const glazed = sunspace === undefined ? undefined : { sunspace: sunspace ?? undefined };
  switch (kind) {
    case undefined:
      return undefined;
    case 'factor': {
      const typed = trace.needAll({ fx: space.fx });
      return typed && glazed && { ...named, kind, ...typed, cooling, ...glazed };
    }
    case 'ground': {
      const typed = trace.needAll({ fx: space.fx });
      return typed && { ...named, kind, ...typed, cooling };
    }
    case 'ground-iso': {
      const typed = trace.needAll({ hWK: space.groundH, areaM2: space.groundArea });
      return typed && { ...named, kind, ...typed };
    }
    case 'neighbour': {
      const typed = trace.needAll({ heatingC: space.heatingTemperature, coolingC: space.coolingTemperature });
      return typed && { ...named, kind, ...typed };
    }
    case 'balance': {
      const typed = trace.needAll({ outerWK: space.outerH, volumeM3: space.volume });
      const airing = {
        airChangePerH: trace.optional(space.airChange),
        summerAirChangePerH: trace.optional(space.summerAirChange),
        innerAirM3h: trace.optional(space.innerAir),
      };
      return typed && glazed && { ...named, kind, ...typed, ...airing, gainsW: trace.optional(space.gains), ...glazed };
    }
    default:
      return { ...named, kind, cooling };
  }
});
