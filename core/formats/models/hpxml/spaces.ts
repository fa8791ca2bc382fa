import type { Component, Zone } from '../../../review/energy-models/model/index.ts';
import type { XmlElement } from '../../xml.ts';
import type { Reading } from './reading.ts';

export const CONDITIONED_ZONE = 'conditioned space';

/** `vague` is a space of which the name does not say whether it is conditioned. */
type SpaceKind = 'conditioned' | 'unconditioned' | 'vague' | 'outside' | 'ground' | 'adiabatic';

export interface Space {
  name: string;
  kind: SpaceKind;
}

const NAMES: Record<SpaceKind, readonly string[]> = {
  conditioned: [
    CONDITIONED_ZONE,
    'living space',
    'attic - conditioned',
    'basement - conditioned',
    'crawlspace - conditioned',
    'garage - conditioned',
    'manufactured home belly',
  ],
  unconditioned: [
    'attic - vented',
    'attic - unvented',
    'attic - unconditioned',
    'basement - unconditioned',
    'crawlspace - vented',
    'crawlspace - unvented',
    'crawlspace - unconditioned',
    'garage',
    'garage - unconditioned',
    'unconditioned space',
    'other heated space',
    'other multifamily buffer space',
    'other non-freezing space',
  ],
  vague: ['attic', 'basement', 'crawlspace'],
  outside: ['outside', 'manufactured home underbelly'],
  ground: ['ground'],
  adiabatic: ['other housing unit', 'other housing unit above', 'other housing unit below'],
};

const SPACES = Object.fromEntries(
  (Object.keys(NAMES) as SpaceKind[]).flatMap((kind) => NAMES[kind].map((name) => [name, { name, kind }] as const)),
);

export const OUTSIDE: Space = { name: 'outside', kind: 'outside' };
export const GROUND: Space = { name: 'ground', kind: 'ground' };
export const NEIGHBOUR: Space = { name: 'other housing unit', kind: 'adiabatic' };
export const INDOORS: Space = { name: CONDITIONED_ZONE, kind: 'conditioned' };

export function spaceAt(reading: Reading, element: XmlElement, path: string): Space | undefined {
  const space = reading.choice(element, path, SPACES);
  if (space?.kind === 'vague') reading.warnOf('vagueSpace', space.name);
  return space;
}

function sideOf({ name, kind }: Space): [side: Component['inner'], zoneId?: string] {
  if (kind === 'conditioned') return ['zone', CONDITIONED_ZONE];
  return kind === 'unconditioned' || kind === 'vague' ? ['zone', name] : [kind];
}

export function sidesOf(innerSpace: Space, outerSpace: Space) {
  const [[inner, innerZoneId], [outer, outerZoneId]] = [sideOf(innerSpace), sideOf(outerSpace)];
  return { inner, innerZoneId, outer, outerZoneId };
}

/** HPXML gives no temperature for them, so they have no reduction factor. */
export function attachedZones(components: readonly Component[]): Zone[] {
  const ids = new Set(
    components.flatMap(({ innerZoneId, outerZoneId }) => [innerZoneId ?? [], outerZoneId ?? []].flat()),
  );
  ids.delete(CONDITIONED_ZONE);
  return [...ids].map((id) => ({ id, name: id, kind: 'attached' }));
}
