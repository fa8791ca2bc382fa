import { exact, type Exact } from '../../../../base/exact.ts';
import type { Trace } from '../../../../review/trace.ts';
import { needBuildUp } from '../build-ups/read.ts';
import type { Facing } from '../method/exposure.ts';
import { NO_SUN, opaqueEta } from '../method/indices.ts';
import { layeredU, type Position } from '../method/layers.ts';
import { envelopeTexts as texts } from '../texts.ts';
import { bridge, part, parts } from './fields.ts';
import { follow, lackBetter, needExposure, readSurface, type Group, type Row } from './row.ts';

const KINDS = {
  wall: { position: 'wall', group: 'wall' },
  'foundation-wall': { position: 'wall', group: 'foundation' },
  roof: { position: 'roof', group: 'roof', facing: 'top' },
  ceiling: { position: 'ceiling', group: 'roof', facing: 'top' },
  floor: { position: 'floor', group: 'floor', facing: 'bottom' },
} as const;

function needU(trace: Trace, position: Position | undefined, isOutdoors: boolean): Exact | undefined {
  if (trace.facts.get(part.buildUp) === undefined) {
    const typed = trace.need(part.u);
    return typed === undefined ? undefined : exact(typed);
  }
  const there = follow(trace, parts, part.buildUp);
  const buildUp = there && needBuildUp(there);
  if (!buildUp || !position) return undefined;
  if (buildUp.position !== position) {
    lackBetter(trace, parts, part.buildUp, texts.say('lack.position'));
    return undefined;
  }
  return layeredU({ ...buildUp, isExposed: buildUp.isExposed && isOutdoors });
}

export function needPart(trace: Trace): Row | undefined {
  const kind = trace.need(part.kind);
  const size = trace.need(part.area);
  if (kind === 'slab') {
    return size === undefined ? undefined : { group: 'foundation', size, transmittance: exact(0), h: 0, ...NO_SUN };
  }
  const usual: { position: Position; group: Group; facing?: Facing } | undefined = kind && KINDS[kind];
  const exposure = needExposure(trace, part.adjacent);
  const facing = usual && exposure?.isOutdoors ? (usual.facing ?? trace.need(part.facing)) : 'none';
  const transmittance = needU(trace, usual?.position, exposure?.isOutdoors ?? true);
  if (!usual || size === undefined || !exposure || !facing || !transmittance) return undefined;
  const eta = opaqueEta(transmittance, readSurface(trace, part));
  const group = exposure.isToNeighbour ? 'party' : usual.group;
  return { group, size, transmittance, h: exposure.h, facings: [facing], eta };
}

export function needBridge(trace: Trace): Row | undefined {
  const given = trace.needAll({ length: bridge.length, psi: bridge.psi });
  const exposure = needExposure(trace, bridge.adjacent);
  const facing = exposure?.isOutdoors ? trace.need(bridge.facing) : 'none';
  if (!given || !exposure || !facing) return undefined;
  const second = exposure.isOutdoors ? trace.optional(bridge.secondFacing) : undefined;
  const transmittance = exact(given.psi);
  return {
    group: 'bridge',
    size: given.length,
    isLine: true,
    transmittance,
    h: exposure.h,
    facings: second ? [facing, second] : [facing],
    eta: opaqueEta(transmittance, readSurface(trace, bridge)),
  };
}
