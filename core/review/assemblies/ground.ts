import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import { groundOf } from '../../physics/assembly/ground.ts';
import { groundRemarks } from '../../physics/assembly/remarks.ts';
import { effectiveResistance } from '../../physics/assembly/transmittance.ts';
import type { EdgeInsulation, Ground } from '../../physics/assembly/types.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { assemblies, assembly, findAssembly } from './fields.ts';
import { heldUp, Reader, worked, type Part } from './problems.ts';
import { assemblyTexts as texts } from './texts.ts';
import { assessElement, assessTransmittance } from './thermal.ts';

export interface GroundResult extends Ground {
  /** Of the assembly that was asked about, with the soil: the floor's, or the basement wall's. */
  u: number;
  /** The floor that holds the inputs. */
  floorId: string;
}

const EDGES = {
  horizontal: {
    extentM: assembly.horizontalEdgeWidth,
    resistance: assembly.horizontalEdgeResistance,
    thicknessMm: assembly.horizontalEdgeThickness,
  },
  vertical: {
    extentM: assembly.verticalEdgeDepth,
    resistance: assembly.verticalEdgeResistance,
    thicknessMm: assembly.verticalEdgeThickness,
  },
};

const transmittanceIn = (project: Project, thing: Thing) =>
  assessTransmittance(project, thing, assessElement(project, thing));

const isWallInGround = (thing: Thing) =>
  readField(thing, assembly.kind) === 'wall' && readField(thing, assembly.outside) === 'ground';

function readEdge(reader: Reader, floor: Thing, orientation: EdgeInsulation['orientation']): EdgeInsulation[] {
  const fields = Object.values(EDGES[orientation]);
  if (fields.every((one) => reader.get(floor, one) === undefined)) return [];
  const [extentM, resistance, thicknessMm] = fields.map((one) => reader.need(floor, one));
  if (extentM === undefined || resistance === undefined || thicknessMm === undefined) return [];
  return [{ orientation, extentM, resistance, thicknessMm }];
}

function readWallResistance(reader: Reader, floor: Thing): number | undefined {
  const id = reader.need(floor, assembly.basementWall);
  if (id === undefined) return undefined;
  const wall = findAssembly(reader.project, id);
  const result = wall && transmittanceIn(reader.project, wall).result;
  if (!wall) reader.add(floor, assembly.basementWall);
  else if (!isWallInGround(wall))
    reader.add(floor, assembly.basementWall, 'refused', texts.say('problem.notBasementWall'));
  else if (!result) reader.add(floor, assembly.basementWall, 'refused', texts.say('problem.wallWithoutU'));
  return result && effectiveResistance(result);
}

function assessFloor(project: Project, floor: Thing): Part<GroundResult> {
  const plain = transmittanceIn(project, floor);
  const reader = new Reader(project, plain.problems);
  if ((reader.get(floor, assembly.groundModel) ?? 'none') === 'none') {
    reader.add(floor, assembly.groundModel);
    return heldUp(reader.problems, plain.isBegun && !plain.result);
  }
  const sizes = [assembly.floorArea, assembly.perimeter, assembly.wallThickness];
  const [areaM2, perimeterM, wallThicknessMm] = sizes.map((one) => reader.need(floor, one));
  const soil = reader.get(floor, assembly.soil);
  const rest = {
    soil: soil === 'other' ? undefined : soil,
    soilConductivity: reader.need(floor, assembly.soilConductivity),
    depthM: reader.need(floor, assembly.depth),
    wallResistance: readWallResistance(reader, floor),
    edges: [...readEdge(reader, floor, 'horizontal'), ...readEdge(reader, floor, 'vertical')],
    junctionPsi: reader.get(floor, assembly.junctionPsi),
  };
  const lacksSize = areaM2 === undefined || perimeterM === undefined || wallThicknessMm === undefined;
  if (lacksSize || !plain.result || reader.problems.length > 0) return heldUp(reader.problems);
  const input = { areaM2, perimeterM, wallThicknessMm, floorResistance: effectiveResistance(plain.result), ...rest };
  const ground = attempt(() => groundOf(input));
  if (!(ground instanceof Refusal))
    return worked({ ...ground, u: ground.floorU, floorId: floor.id }, groundRemarks(input, ground));
  const [, index, name] = ground.path;
  const edge = rest.edges[Number(index)];
  reader.refuse(
    floor,
    edge ? EDGES[edge.orientation][name === 'extentM' ? name : 'resistance'] : assembly.groundModel,
    ground,
  );
  return heldUp(reader.problems);
}

/** The basement floors that name this wall. */
export function floorsOf(project: Project, wall: Thing): Thing[] {
  const reader = new Reader(project);
  return listOf(project, assemblies.kind).filter((one) => reader.get(one, assembly.basementWall) === wall.id);
}

/** A wall that several basements share takes its largest U-value. */
function assessWall(project: Project, wall: Thing): Part<GroundResult> {
  const plain = transmittanceIn(project, wall);
  const reader = new Reader(project, plain.problems);
  const parts = floorsOf(project, wall).map((floor) => assessFloor(project, floor));
  if (parts.length === 0) {
    reader.add(wall, assembly.outside, 'missing', texts.say('problem.noBasement'));
    return heldUp(reader.problems, plain.isBegun && !plain.result);
  }
  if (!plain.result) return heldUp(plain.problems);
  const worst = parts.reduce((a, b) => ((b.result?.wallU ?? Infinity) > (a.result?.wallU ?? Infinity) ? b : a));
  return worst.result?.wallU === undefined ? worst : { ...worst, result: { ...worst.result, u: worst.result.wallU } };
}

/** Only a floor or a wall against the ground has one (ISO 13370). */
export function assessGround(project: Project, thing: Thing): Part<GroundResult> | undefined {
  if (isWallInGround(thing)) return assessWall(project, thing);
  const isFloor = readField(thing, assembly.kind) === 'floor' && readField(thing, assembly.outside) === 'ground';
  return isFloor ? assessFloor(project, thing) : undefined;
}
