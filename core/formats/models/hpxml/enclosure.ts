import type { Component, EnergyModel } from '../../../review/energy-models/model/index.ts';
import type { XmlElement } from '../../xml.ts';
import { innerFoundationWall, splitAtGrade, type SplitWall } from './foundation-walls.ts';
import { readOpenings } from './openings.ts';
import type { Reading } from './reading.ts';
import { foundationOf, slabU } from './slabs.ts';
import { CONDITIONED_ZONE } from './spaces.ts';
import { readSurfaces, type PartySurfaces, type Surface } from './surfaces.ts';

const isHeated = ({ inside }: Surface) => inside.kind === 'conditioned';

function carriesHeat({ innerZoneId, outer, outerZoneId }: Component): boolean {
  return innerZoneId === CONDITIONED_ZONE && outer !== 'adiabatic' && outerZoneId !== CONDITIONED_ZONE;
}

export function readEnclosure(
  reading: Reading,
  enclosure: XmlElement | undefined,
  party: PartySurfaces,
): Pick<EnergyModel, 'components' | 'foundations'> {
  const surfaces = readSurfaces(reading, enclosure, party);
  const openings = readOpenings(reading, enclosure, surfaces);
  const openingsM2 = (id: string) =>
    openings.reduce((sum, { parentId, areaM2 = 0 }) => (parentId === id ? sum + areaM2 : sum), 0);
  const walls: SplitWall[] = [];
  const slabs: Surface[] = [];
  const opaque = surfaces.flatMap((surface): Component[] => {
    const { component } = surface;
    if (!isHeated(surface)) return [component];
    if (component.role === 'slab') {
      const slab = { ...surface, component: { ...component, uValue: slabU(reading, surface) } };
      slabs.push(slab);
      return [slab.component];
    }
    if (component.role !== 'foundation-wall') return [component];
    if (component.outer !== 'ground') return [innerFoundationWall(reading, surface)];
    const wall = splitAtGrade(reading, surface, openingsM2(component.id));
    walls.push(wall);
    return [wall.above ?? [], wall.below ?? []].flat();
  });
  for (const one of opaque) if (one.uValue === undefined && carriesHeat(one)) reading.warnOf('noResistance', one.id);
  return {
    components: [...opaque, ...openings],
    foundations: slabs.map((slab) => foundationOf(reading, slab, walls)),
  };
}
