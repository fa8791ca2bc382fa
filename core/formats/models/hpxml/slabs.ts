import { quantity } from '../../../base/quantity.ts';
import type { Foundation } from '../../../review/energy-models/model/index.ts';
import { find, findAll, type XmlElement } from '../../xml.ts';
import type { SplitWall } from './foundation-walls.ts';
import { isSet, type Reading } from './reading.ts';
import type { Surface } from './surfaces.ts';

const FLOOR_FILM = 0.17;
/** Only to turn an R-value into the thickness that the model asks for. The ground's result hardly depends on it. */
const EDGE_CONDUCTIVITY = 0.035;

const EDGES = [
  { path: 'PerimeterInsulation/Layer', width: 'InsulationDepth', position: 'vertical' },
  { path: 'UnderSlabInsulation/Layer', width: 'InsulationWidth', position: 'horizontal' },
  { path: 'ExteriorHorizontalInsulation/Layer', width: 'InsulationWidth', position: 'horizontal' },
] as const;

const isUnderAll = (layer: XmlElement) => isSet(layer, 'InsulationSpansEntireSlab');

export function slabU(reading: Reading, { element, component }: Surface): number | undefined {
  if (!find(element, 'UnderSlabInsulation/Layer/NominalRValue')) return undefined;
  const insulation = findAll(element, 'UnderSlabInsulation/Layer')
    .filter(isUnderAll)
    .reduce((sum, layer) => sum + (reading.number(layer, 'NominalRValue', 'insulation') ?? 0), 0);
  const carpetShare = reading.number(element, 'extension/CarpetFraction', 'share') ?? 0;
  const carpet = reading.number(element, 'extension/CarpetRValue', 'insulation') ?? 0;
  reading.warnOf('insulationOnly', component.id);
  return 1 / (FLOOR_FILM + insulation + carpetShare * carpet);
}

function edgeOf(reading: Reading, { element, component: { id } }: Surface): Partial<Foundation> {
  const [best, next] = EDGES.flatMap(({ path, width, position }) =>
    findAll(element, path)
      .filter((layer) => !isUnderAll(layer))
      .map((layer) => ({
        position,
        widthM: reading.number(layer, width, 'length') ?? 0,
        resistance: reading.number(layer, 'NominalRValue', 'insulation') ?? 0,
      })),
  )
    .filter(({ widthM, resistance }) => widthM * resistance > 0)
    .sort((a, b) => b.widthM * b.resistance - a.widthM * a.resistance);
  if (!best) return {};
  if (next) reading.warnOf('bothEdges', id);
  reading.warnOf('edgeLayer', id, { conductivity: quantity(EDGE_CONDUCTIVITY, 'W/mK') });
  return {
    edgeInsulation: best.position,
    edgeWidthM: best.widthM,
    edgeThicknessM: best.resistance * EDGE_CONDUCTIVITY,
    edgeConductivity: EDGE_CONDUCTIVITY,
  };
}

function basementOf(walls: readonly SplitWall[]): Partial<Foundation> | undefined {
  const buried = walls.flatMap(({ below, depthM }) => (below ? { ...below, depthM } : []));
  const areaM2 = buried.reduce((sum, wall) => sum + wall.areaM2, 0);
  if (areaM2 === 0) return undefined;
  const mean = (member: 'depthM' | 'uValue') => {
    const value = buried.reduce((sum, wall) => sum + (wall[member] ?? NaN) * wall.areaM2, 0) / areaM2;
    return Number.isNaN(value) ? undefined : value;
  };
  return { kind: 'heated-basement', depthM: mean('depthM'), uWallBelowGrade: mean('uValue') };
}

/** A conditioned slab, with the walls of its space, as the ground calculation takes it. */
export function foundationOf(reading: Reading, slab: Surface, walls: readonly SplitWall[]): Foundation {
  const { id, areaM2, uValue } = slab.component;
  const basement = basementOf(walls.filter(({ wall }) => wall.inside === slab.inside));
  const perimeterM = reading.number(slab.element, 'ExposedPerimeter', 'length');
  return {
    id,
    name: id,
    areaM2,
    perimeterM,
    uSlab: uValue,
    ...(basement ?? { kind: 'slab', ...edgeOf(reading, slab) }),
  };
}
