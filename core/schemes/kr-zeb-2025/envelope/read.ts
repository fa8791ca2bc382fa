// Each of these takes a trace that stands at a zone.

import { readField, type Field } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { Trace } from '../../../review/trace.ts';
import { zone, zones } from '../common/zones.ts';
import { seesSky, transmittedWK } from './envelope.ts';
import { bridge, bridges, listsBridges, opening, openings, shell, site, surface, surfaces } from './fields.ts';
import type { GlazedParts, Junctions, Space, Surface, Window, ZoneEnvelope, ZoneSize } from './input.ts';
import { needCapacity } from './read-capacity.ts';
import { needAbsorptance, needConstruction, needFacing, needSpace } from './read-constructions.ts';
import { needShading, needWindowType } from './read-windows.ts';
import { allOrNone, follow, isTaken, lackAt, needChoiceOr, needEvery } from './reading.ts';
import { suits } from './shading.ts';
import { stepTexts } from './steps.texts.ts';
import { sunspaceOf } from './windows.ts';

/** Gathers the spaces that a zone's surfaces and windows name. */
type Found = Set<Space>;

export function needZoneSize(trace: Trace): ZoneSize | undefined {
  const size = trace.needAll({ areaM2: zone.area, heightM: zone.height });
  if (trace.optional(shell.volumeBy) !== 'gross') return size;
  const [volumeM3, isHousing] = [trace.need(shell.grossVolume), trace.need(shell.housing)];
  const storeys = isHousing ? trace.need(shell.storeys) : null;
  if (!size || volumeM3 === undefined || isHousing === undefined || storeys === undefined) return undefined;
  return { ...size, gross: { volumeM3, isLowHousing: storeys !== null && storeys <= 3 } };
}

/** Null for outdoor air. */
function needBeyond(trace: Trace, list: List, reference: typeof surface.space, found: Found) {
  if (trace.optional(reference) === undefined) return null;
  const space = follow(trace, list, reference, needSpace);
  if (space) found.add(space);
  return space;
}

function needSurface(trace: Trace, found: Found): Surface | undefined {
  const built = follow(trace, surfaces, surface.construction, needConstruction);
  const areaM2 = trace.need(surface.area);
  const space = needBeyond(trace, surfaces, surface.space, found);
  const isLit = built && space === null && seesSky(built);
  const facing = isLit ? needFacing(trace, surface) : undefined;
  const absorptance = isLit ? follow(trace, surfaces, surface.construction, needAbsorptance) : undefined;
  if (!built || areaM2 === undefined || space === undefined) return undefined;
  if (isLit && (!facing || absorptance === undefined)) return undefined;
  return {
    name: trace.facts.get(surface.name),
    areaM2,
    spaceId: space?.id,
    facing,
    construction: { ...built, absorptance },
  };
}

function needWindow(trace: Trace, found: Found): Window | undefined {
  const type = follow(trace, openings, opening.type, needWindowType);
  const areaM2 = trace.need(opening.area);
  const space = needBeyond(trace, openings, opening.space, found);
  const isLit = space === null || sunspaceOf(space) !== undefined;
  const facing = isLit ? needFacing(trace, opening) : null;
  const shading =
    isLit && trace.optional(opening.shading) !== undefined
      ? follow(trace, openings, opening.shading, needShading)
      : null;
  if (facing && shading && !suits(shading, facing)) {
    lackAt(trace, openings, opening.shading, stepTexts.say('bad.shading'));
    return undefined;
  }
  if (!type || areaM2 === undefined || [space, facing, shading].includes(undefined)) return undefined;
  return {
    name: trace.facts.get(opening.name),
    areaM2,
    spaceId: space?.id,
    facing: facing ?? undefined,
    type,
    shading: shading ?? undefined,
  };
}

export function needGlazedParts(trace: Trace, found: Found = new Set()): GlazedParts | undefined {
  const windows = needEvery(trace, openings, trace.facts.list(openings), (at) => needWindow(at, found));
  const winter = allOrNone(trace, { from: site.winterFrom, to: site.winterTo });
  return windows && winter !== undefined ? { windows, spaces: [...found], winter: winter ?? undefined } : undefined;
}

function needJunctions(trace: Trace): Junctions | undefined {
  const allowance = needChoiceOr(trace, shell.junctions, shell.allowance);
  const things =
    allowance === 'none' ? trace.needList(bridges) : listsBridges(trace.facts) ? trace.facts.list(bridges) : [];
  const listed = needEvery(trace, bridges, things, (at) => {
    const typed = at.needAll({ lengthM: bridge.length, psiWmK: bridge.psi });
    return typed && { ...typed, fx: at.optional(bridge.fx) };
  });
  if (allowance === undefined || !listed || (allowance === 'none' && listed.length === 0)) return undefined;
  return { allowance, bridges: listed };
}

/** A balanced space is warmed by every zone beside it. */
function needOthers(trace: Trace, found: Found): ZoneEnvelope['others'] | null {
  const ids = [...found].flatMap(({ id, kind }) => (kind === 'balance' ? id : []));
  if (ids.length === 0) return null;
  const others = trace.facts.list(zones).filter((one) => one !== trace.facts.holder(zones.kind));
  const adjoining = (list: List, reference: Field) =>
    others
      .flatMap((one) => trace.facts.at(one).list(list))
      .filter((thing) => ids.includes(String(readField(thing, reference))));
  const opaque = needEvery(trace, surfaces, adjoining(surfaces, surface.space), (at) => needSurface(at, found));
  const glazed = needEvery(trace, openings, adjoining(openings, opening.space), (at) => needWindow(at, found));
  return opaque && glazed && { surfaces: opaque, windows: glazed };
}

export function needZoneEnvelope(trace: Trace): ZoneEnvelope | undefined {
  const found: Found = new Set();
  const size = needZoneSize(trace);
  const isBare = trace.facts.list(surfaces).length + trace.facts.list(openings).length === 0;
  // A zone whose surfaces are not typed yet must not pass for one that loses no heat.
  const isUntyped = isBare && trace.optional(shell.interior) !== true;
  if (isUntyped) trace.needList(surfaces);
  const opaque = needEvery(trace, surfaces, trace.facts.list(surfaces), (at) => needSurface(at, found));
  const glazed = needGlazedParts(trace, found);
  const junctions = isBare && !isUntyped ? { allowance: 0 } : needJunctions(trace);
  const [capacity, others] = [needCapacity(trace), needOthers(trace, found)];
  if (!size || isUntyped || !opaque || !glazed || !junctions || !capacity || others === undefined) return undefined;
  const read = { ...size, surfaces: opaque, ...glazed, others: others ?? undefined, junctions, capacity };
  const mayRefuse = junctions.bridges?.some(({ psiWmK }) => psiWmK < 0);
  return !mayRefuse || isTaken(trace, zones, shell.junctions, () => transmittedWK(read)) ? read : undefined;
}
