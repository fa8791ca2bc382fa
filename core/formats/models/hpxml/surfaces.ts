import type { Component } from '../../../review/energy-models/model/index.ts';
import { find, findAll, textAt, type XmlElement } from '../../xml.ts';
import { idOf, lacks, type Reading } from './reading.ts';
import { GROUND, INDOORS, NEIGHBOUR, OUTSIDE, sidesOf, spaceAt, type Space } from './spaces.ts';

type Role = NonNullable<Component['role']>;

/** A roof, wall, floor or slab, seen from its conditioned side where it has one. */
export interface Surface {
  element: XmlElement;
  inside: Space;
  component: Component & { areaM2: number };
}

/** Each surface between two buildings of a file, and the element that describes it. */
export type PartySurfaces = ReadonlyMap<XmlElement, XmlElement>;

const IMPLIED_BEYOND: Partial<Record<Role, Space>> = { roof: OUTSIDE, slab: GROUND };

const LISTS: readonly (readonly [path: string, role: Role])[] = [
  ['Roofs/Roof', 'roof'],
  ['RimJoists/RimJoist', 'rim-joist'],
  ['Walls/Wall', 'wall'],
  ['FoundationWalls/FoundationWall', 'foundation-wall'],
  ['Floors/Floor', 'floor'],
  ['Slabs/Slab', 'slab'],
];

const BEARINGS_DEG = {
  north: 0,
  northeast: 45,
  east: 90,
  southeast: 135,
  south: 180,
  southwest: 225,
  west: 270,
  northwest: 315,
};

/** A pitch is the rise over a run of this. */
const PITCH_RUN = 12;

export const surfaceElements = (enclosure: XmlElement | undefined) =>
  LISTS.flatMap(([path, role]) => findAll(enclosure, path).map((element) => ({ element, role })));

export function azimuthOf(reading: Reading, element: XmlElement): number | undefined {
  const degrees = reading.number(element, 'Azimuth', 'azimuth') ?? reading.choice(element, 'Orientation', BEARINGS_DEG);
  return degrees === undefined ? undefined : degrees % 360;
}

export function pitchDeg(reading: Reading, element: XmlElement): number | undefined {
  const rise = reading.number(element, 'Pitch', 'amount');
  return rise === undefined ? undefined : (Math.atan(rise / PITCH_RUN) * 180) / Math.PI;
}

function areaOf(reading: Reading, element: XmlElement): number {
  const length = (path: string) => reading.number(element, path, 'length') ?? 0;
  const areaM2 = reading.number(element, 'Area', 'area') ?? length('Length') * length('Height');
  if (areaM2 === 0) throw lacks(element, 'Area');
  return areaM2;
}

function isCeiling(reading: Reading, element: XmlElement, inside: Space, beyond: Space): boolean {
  const stated = reading.choice(element, 'FloorOrCeiling', { floor: false, ceiling: true });
  if (stated !== undefined) return stated;
  if (/^attic| above$/.test(beyond.name) || /^(basement|crawlspace)/.test(inside.name)) return true;
  const isPlainlyFloor = /^(basement|crawlspace|garage|outside|manufactured)| below$/.test(beyond.name);
  if (!isPlainlyFloor && !inside.name.startsWith('attic')) reading.warnOf('floorOrCeiling', idOf(element));
  return false;
}

function spacesOf(reading: Reading, element: XmlElement, implied?: Space): [interior: Space, exterior: Space] {
  const interior = spaceAt(reading, element, 'InteriorAdjacentTo');
  if (!interior) throw lacks(element, 'InteriorAdjacentTo');
  const exterior = spaceAt(reading, element, 'ExteriorAdjacentTo') ?? implied;
  if (!exterior) throw lacks(element, 'ExteriorAdjacentTo');
  return [interior, exterior];
}

function tiltOf(reading: Reading, element: XmlElement, role: Role): number | undefined {
  if (role === 'roof') return pitchDeg(reading, element);
  if (role === 'ceiling') return 0;
  return role === 'floor' || role === 'slab' ? 180 : 90;
}

function readSurface(reading: Reading, element: XmlElement, listed: Role, implied?: Space): Surface {
  const id = idOf(element);
  const [interior, exterior] = spacesOf(reading, element, implied);
  const isReversed = exterior.kind === 'conditioned' && interior.kind !== 'conditioned';
  const [inside, beyond] = isReversed ? [exterior, interior] : [interior, exterior];
  const role = listed === 'floor' && isCeiling(reading, element, inside, beyond) ? 'ceiling' : listed;
  const azimuthDeg = azimuthOf(reading, element);
  const resistance = reading.number(element, 'Insulation/AssemblyEffectiveRValue', 'resistance');
  const component = {
    id,
    name: id,
    kind: 'opaque' as const,
    role,
    // Between two like spaces lies the neighbour's attic or basement.
    ...sidesOf(inside, inside === beyond && inside.kind !== 'conditioned' ? NEIGHBOUR : beyond),
    polygonIds: [],
    areaM2: areaOf(reading, element),
    azimuthDeg: isReversed && azimuthDeg !== undefined ? (azimuthDeg + 180) % 360 : azimuthDeg,
    tiltDeg: tiltOf(reading, element, role),
    uValue: resistance === undefined ? undefined : 1 / resistance,
    absorptance: reading.number(element, 'SolarAbsorptance', 'share'),
    emissivity: reading.number(element, 'Emittance', 'share'),
  };
  return { element, inside, component };
}

/** A party wall or floor may be no more than a pointer to its description under the neighbour. */
export function partySurfacesOf(elements: readonly XmlElement[]): PartySurfaces {
  const byId = new Map(elements.map((element) => [idOf(element), element]));
  return new Map(
    elements.flatMap((element) => {
      const described = byId.get(find(element, 'SystemIdentifier')?.attributes.sameas ?? '');
      const isPointer = described !== undefined && textAt(element, 'InteriorAdjacentTo') === undefined;
      return isPointer ? [[element, described] as const, [described, described] as const] : [];
    }),
  );
}

function fromTheOtherSide(reading: Reading, element: XmlElement, { component }: Surface): Surface {
  const id = idOf(element);
  const { areaM2, uValue } = component;
  const role = component.role === 'floor' ? 'ceiling' : component.role === 'ceiling' ? 'floor' : 'wall';
  const place = { role, tiltDeg: tiltOf(reading, element, role), ...sidesOf(INDOORS, NEIGHBOUR) } as const;
  reading.warnOf('sharedSurface', id);
  return {
    element,
    inside: INDOORS,
    component: { id, name: id, kind: 'opaque', polygonIds: [], areaM2, uValue, ...place },
  };
}

export function readSurfaces(reading: Reading, enclosure: XmlElement | undefined, party: PartySurfaces): Surface[] {
  return surfaceElements(enclosure).map(({ element, role }) => {
    const described = party.get(element);
    if (!described) return readSurface(reading, element, role, IMPLIED_BEYOND[role]);
    const surface = readSurface(reading, described, role, NEIGHBOUR);
    return described === element ? surface : fromTheOtherSide(reading, element, surface);
  });
}
