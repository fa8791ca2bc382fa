import { AIR_WH_M3K } from './constants.ts';
import type { Foundation, GroundInput } from './ground-input.ts';

const SECONDS_IN_YEAR = 31_536_000;
/** ISO 13370 has 1450·ε·v·f_w/B per m² of floor. With ε = openings/P and B = 2A/P, the whole floor has half of 1450. */
const VENT_COEFFICIENT = 1450 / 2;

export interface Soil {
  conductivity: number;
  /** How far the year's wave reaches. */
  depthM: number;
}

/** After ISO 13370, in W/K. */
export interface Coupling {
  steady: number;
  periodic: number;
  /** Of the components alone, without the soil. */
  bare: number;
  lagMonths: number;
}

type Of<Kind extends Foundation['kind']> = Extract<Foundation, { kind: Kind }>;
type Floor = Pick<Foundation, 'areaM2' | 'perimeterM' | 'floorUValue'>;

export function soilOf({ conductivity = 2, heatCapacityMJM3K = 2 }: Omit<GroundInput, 'foundations'>): Soil {
  return { conductivity, depthM: Math.sqrt((SECONDS_IN_YEAR * conductivity) / (Math.PI * heatCapacityMJM3K * 1e6)) };
}

const reach = (soil: Soil, thicknessM: number) => Math.log(soil.depthM / thicknessM + 1);

function floorOnSoil({ areaM2, perimeterM, floorUValue }: Floor, soil: Soil, belowGradeM = 0): Coupling {
  const { conductivity } = soil;
  const thicknessM = conductivity / floorUValue;
  const buriedM = thicknessM + belowGradeM / 2;
  const widthM = (2 * areaM2) / perimeterM;
  const wide = () => ((2 * conductivity) / (Math.PI * widthM + buriedM)) * Math.log((Math.PI * widthM) / buriedM + 1);
  const uValue = buriedM >= widthM ? conductivity / (0.457 * widthM + buriedM) : wide();
  return {
    steady: perimeterM > 0 ? uValue * areaM2 : 0,
    periodic: 0.37 * perimeterM * conductivity * reach(soil, thicknessM),
    bare: floorUValue * areaM2,
    lagMonths: 1.5 - 0.42 * reach(soil, thicknessM),
  };
}

function slab(foundation: Of<'slab'>, soil: Soil): Coupling {
  const plain = floorOnSoil(foundation, soil);
  const { edgeInsulation: edge, perimeterM, floorUValue } = foundation;
  if (!edge) return plain;
  const { conductivity } = soil;
  const thicknessM = conductivity / floorUValue;
  const insulatedM = thicknessM + Math.max(0, edge.thicknessM * (conductivity / edge.conductivity - 1));
  const widthM = edge.position === 'vertical' ? 2 * edge.widthM : edge.widthM;
  const saved =
    ((perimeterM * conductivity) / Math.PI) * (Math.log(widthM / thicknessM + 1) - Math.log(widthM / insulatedM + 1));
  const beyond = Math.exp(-widthM / soil.depthM);
  return {
    ...plain,
    steady: Math.max(0, plain.steady - saved),
    periodic: 0.37 * perimeterM * conductivity * (1 - beyond) * reach(soil, insulatedM) + beyond * plain.periodic,
  };
}

function basement(foundation: Of<'heated-basement' | 'unheated-basement'>, soil: Soil): Coupling {
  const { perimeterM, depthM, floorUValue, wallUValue } = foundation;
  const { conductivity } = soil;
  const floor = floorOnSoil(foundation, soil, depthM);
  const floorM = conductivity / floorUValue;
  const wallM = conductivity / wallUValue;
  const perMetre =
    ((2 * conductivity) / Math.PI) * (1 + (0.5 * floorM) / (floorM + depthM)) * Math.log(depthM / wallM + 1);
  const below = Math.exp(-depthM / soil.depthM);
  return {
    ...floor,
    steady: floor.steady + perimeterM * perMetre,
    periodic: below * floor.periodic + 0.37 * perimeterM * conductivity * 2 * (1 - below) * reach(soil, wallM),
    bare: floor.bare + wallUValue * depthM * perimeterM,
  };
}

/** The heated zone's floor, in series with a space that loses heat to the soil and to the air. */
function overSpace(
  foundation: Of<'unheated-basement' | 'crawl-space'>,
  soil: Soil,
  space: { toSoil: Coupling; contactM2: number; ventilation: number },
): Coupling {
  const { areaM2, perimeterM, ceilingUValue, wallAboveHeightM, wallAboveUValue } = foundation;
  const bare = ceilingUValue * areaM2;
  const toAir = wallAboveUValue * wallAboveHeightM * perimeterM + space.ventilation;
  const stored = (space.contactM2 * soil.conductivity) / soil.depthM;
  return {
    steady: 1 / (1 / bare + 1 / (space.toSoil.steady + toAir)),
    periodic: (bare * (space.toSoil.periodic + toAir)) / (stored + toAir + bare),
    bare,
    // Only the share that goes through the soil is late.
    lagMonths:
      toAir > 0
        ? (space.toSoil.lagMonths * space.toSoil.periodic) / (space.toSoil.periodic + toAir)
        : space.toSoil.lagMonths,
  };
}

export function couplingOf(foundation: Foundation, soil: Soil): Coupling {
  switch (foundation.kind) {
    case 'slab':
      return slab(foundation, soil);
    case 'heated-basement':
      return basement(foundation, soil);
    case 'unheated-basement':
      return overSpace(foundation, soil, {
        toSoil: basement(foundation, soil),
        contactM2: foundation.areaM2 + foundation.depthM * foundation.perimeterM,
        ventilation: AIR_WH_M3K * foundation.airChange * foundation.volumeM3,
      });
    case 'crawl-space':
      return overSpace(foundation, soil, {
        toSoil: floorOnSoil(foundation, soil),
        contactM2: foundation.areaM2,
        ventilation: VENT_COEFFICIENT * foundation.openingAreaM2 * foundation.windSpeedMS * foundation.windShield,
      });
  }
}
