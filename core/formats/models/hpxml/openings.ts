import type { Component } from '../../../review/energy-models/model/index.ts';
import { find, findAll, textAt, type XmlElement } from '../../xml.ts';
import { idOf, lacks, referenceAt, refuse, type Reading } from './reading.ts';
import { CONDITIONED_ZONE } from './spaces.ts';
import { azimuthOf, pitchDeg, type Surface } from './surfaces.ts';
import { hpxmlTexts as texts } from './texts.ts';

type Role = 'window' | 'skylight' | 'door';
type Hosts = ReadonlyMap<string, Surface['component']>;

const LISTS: readonly (readonly [path: string, role: Role])[] = [
  ['Windows/Window', 'window'],
  ['Skylights/Skylight', 'skylight'],
  ['Doors/Door', 'door'],
];
const SHADINGS = ['ExteriorShading', 'InteriorShading'];

function namedHost(element: XmlElement, path: string, hosts: Hosts) {
  const host = referenceAt(element, path);
  if (host === undefined || hosts.has(host)) return host === undefined ? undefined : hosts.get(host);
  throw refuse(element, texts.say('fault.noHost', { id: idOf(element), host }));
}

/** Areas are gross, so an opening that belonged to no surface would be counted twice. */
function likelyHost(reading: Reading, element: XmlElement, role: Role, hosts: Hosts) {
  const azimuthDeg = azimuthOf(reading, element);
  const fitting = [...hosts.values()]
    .filter((host) => host.role === (role === 'skylight' ? 'roof' : 'wall'))
    .filter((host) => host.innerZoneId === CONDITIONED_ZONE && host.outer === 'outside')
    .sort((a, b) => b.areaM2 - a.areaM2);
  const host = fitting.find((one) => one.azimuthDeg === azimuthDeg) ?? fitting[0];
  if (!host) throw lacks(element, role === 'skylight' ? 'AttachedToRoof' : 'AttachedToWall');
  reading.warnOf('noHost', idOf(element));
  return host;
}

function shadingOf(reading: Reading, element: XmlElement, season: 'Winter' | 'Summer'): number | undefined {
  const factors = SHADINGS.flatMap(
    (path) => reading.number(element, `${path}/${season}ShadingCoefficient`, 'share') ?? [],
  );
  return factors.length > 0 ? factors.reduce((product, factor) => product * factor) : undefined;
}

function hasUnreadShading(element: XmlElement): boolean {
  const isByTypeAlone = (path: string) =>
    !/^(none|not present)$/.test(textAt(element, `${path}/Type`) ?? 'none') &&
    textAt(element, `${path}/SummerShadingCoefficient`) === undefined;
  const hasOverhang = Number(textAt(element, 'Overhangs/Depth')) > 0;
  return hasOverhang || find(element, 'StormWindow') !== undefined || SHADINGS.some(isByTypeAlone);
}

function ratingOf(reading: Reading, element: XmlElement, role: Role) {
  if (role === 'door') {
    const resistance = reading.number(element, 'RValue', 'resistance');
    if (resistance === undefined) reading.warnOf('noRating', idOf(element));
    return { kind: 'opaque', uValue: resistance === undefined ? undefined : 1 / resistance } as const;
  }
  const uValue = reading.number(element, 'UFactor', 'transmittance');
  const gValue = reading.number(element, 'SHGC', 'share');
  if (uValue === undefined || gValue === undefined) reading.warnOf('noRating', idOf(element));
  if (hasUnreadShading(element)) reading.warnOf('unreadShading', idOf(element));
  return {
    kind: 'transparent',
    uValue,
    gValue,
    otherShadingWinter: shadingOf(reading, element, 'Winter'),
    otherShadingSummer: shadingOf(reading, element, 'Summer'),
  } as const;
}

function readOpening(reading: Reading, element: XmlElement, role: Role, hosts: Hosts): Component {
  const id = idOf(element);
  const areaM2 = reading.number(element, 'Area', 'area');
  if (areaM2 === undefined) throw lacks(element, 'Area');
  const plane =
    namedHost(element, role === 'skylight' ? 'AttachedToRoof' : 'AttachedToWall', hosts) ??
    likelyHost(reading, element, role, hosts);
  // A skylight over an attic lights the rooms through a shaft, which opens in the attic's floor.
  const host = (role === 'skylight' ? namedHost(element, 'AttachedToFloor', hosts) : undefined) ?? plane;
  return {
    id,
    name: id,
    role,
    inner: host.inner,
    innerZoneId: host.innerZoneId,
    outer: plane.outer === 'ground' ? 'outside' : plane.outer,
    outerZoneId: plane.outerZoneId,
    polygonIds: [],
    parentId: host.id,
    areaM2,
    azimuthDeg: azimuthOf(reading, element) ?? plane.azimuthDeg,
    tiltDeg: pitchDeg(reading, element) ?? plane.tiltDeg,
    ...ratingOf(reading, element, role),
  };
}

export function readOpenings(reading: Reading, enclosure: XmlElement | undefined, surfaces: readonly Surface[]) {
  const hosts = new Map(surfaces.map(({ component }) => [component.id, component]));
  return LISTS.flatMap(([path, role]) =>
    findAll(enclosure, path).map((element) => readOpening(reading, element, role, hosts)),
  );
}
