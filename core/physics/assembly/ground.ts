import { Refusal } from '../../base/refusal.ts';
import { STANDARD_RSE, STANDARD_RSI } from './build-up.ts';
import { needed } from './needed.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { EdgeInsulation, Ground, GroundInput } from './types.ts';

const SOIL_CONDUCTIVITY = { clay: 1.5, sand: 2, rock: 3.5 };

function floorU(soil: number, dimensionM: number, thicknessM: number): number {
  if (thicknessM >= dimensionM) return soil / (0.457 * dimensionM + thicknessM);
  return ((2 * soil) / (Math.PI * dimensionM + thicknessM)) * Math.log((Math.PI * dimensionM) / thicknessM + 1);
}

function edgePsi(edge: EdgeInsulation, index: number, soil: number, floorM: number): number {
  const addedM = soil * edge.resistance - edge.thicknessMm / 1000;
  if (addedM < 0) throw new Refusal(texts.say('refusal.uselessEdge'), { path: ['edges', index, 'resistance'] });
  const reachM = edge.orientation === 'vertical' ? 2 * edge.extentM : edge.extentM;
  return -(soil / Math.PI) * (Math.log1p(reachM / floorM) - Math.log1p(reachM / (floorM + addedM)));
}

function basementWall({ depthM = 0, wallResistance, edges = [] }: GroundInput, soil: number, floorM: number) {
  if (depthM === 0) {
    if (wallResistance === undefined) return undefined;
    throw new Refusal(texts.say('refusal.wallWithoutDepth'), { path: ['depthM'] });
  }
  if (edges.length > 0) throw new Refusal(texts.say('refusal.edgeOfBasement'), { path: ['edges'] });
  const wallM = soil * (STANDARD_RSI.horizontal + needed(wallResistance, 'wallResistance') + STANDARD_RSE);
  const thinnerM = Math.min(floorM, wallM);
  const wallU =
    ((2 * soil) / (Math.PI * depthM)) * (1 + (0.5 * thinnerM) / (thinnerM + depthM)) * Math.log1p(depthM / wallM);
  return { wallEquivalentThicknessM: wallM, wallU };
}

/** A slab on the ground or a heated basement in the steady state, after ISO 13370. */
export function groundOf(input: GroundInput): Ground {
  const { areaM2, perimeterM, depthM = 0, edges = [], junctionPsi = 0 } = input;
  if (input.soil && input.soilConductivity !== undefined) {
    throw new Refusal(texts.say('refusal.oneSoil'), { path: ['soilConductivity'] });
  }
  const soil = input.soilConductivity ?? SOIL_CONDUCTIVITY[input.soil ?? 'sand'];
  const dimensionM = areaM2 / (0.5 * perimeterM);
  const floorM = input.wallThicknessMm / 1000 + soil * (STANDARD_RSI.down + input.floorResistance + STANDARD_RSE);
  const wall = basementWall(input, soil, floorM);
  const basicFloorU = floorU(soil, dimensionM, floorM + depthM / 2);
  const psis = edges.map((edge, index) => ({ orientation: edge.orientation, psi: edgePsi(edge, index, soil, floorM) }));
  const bestPsi = Math.min(0, ...psis.map(({ psi }) => psi));
  const best = psis.findIndex(({ psi }) => psi === bestPsi);
  const u = basicFloorU + (2 * bestPsi) / dimensionM;
  if (u <= 0) throw new Refusal(texts.say('refusal.edgeTooLarge'), { path: ['edges', best, 'extentM'] });
  return {
    soilConductivity: soil,
    characteristicDimensionM: dimensionM,
    floorEquivalentThicknessM: floorM,
    basicFloorU,
    edges: psis.map((edge, index) => ({ ...edge, counts: index === best })),
    floorU: u,
    ...wall,
    heatTransfer: areaM2 * u + perimeterM * (depthM * (wall?.wallU ?? 0) + junctionPsi),
  };
}
