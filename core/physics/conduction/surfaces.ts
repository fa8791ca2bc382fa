import { ACROSS, airOf, AXES, perAxis, type AxisIndex, type Blocks } from './blocks.ts';
import type { Spot } from './cells.ts';
import { faceNodes, valueAt, widthsM, type Mesh } from './mesh.ts';

interface Face {
  cell: number;
  axis: AxisIndex;
  /** 0 for the cell's first face across the axis, 1 for its last. */
  side: number;
}

/** Where one air touches the solid. */
export interface Surface {
  rs: number;
  faces: Face[];
  /** The nodes of each face in turn, and the area in m² that the face gives each. */
  nodes: number[];
  areas: number[];
}

/** The air that acts on a face of a solid block: the one that lies there, or its stand-in. */
function airOn(blocks: Blocks, block: number, air: number, axis: AxisIndex, side: number): number {
  const facing = axis === blocks.dimensions - 1 ? (side ? 'up' : 'down') : undefined;
  const finish = blocks.finishes[blocks.owner[block] ?? 0];
  const fitting = blocks.standIns[air]?.find(
    (one) => (one.facing ?? facing) === facing && (one.finish ?? finish) === finish,
  );
  return fitting?.air ?? air;
}

function addFacesAcross(surfaces: Surface[], blocks: Blocks, mesh: Mesh, axis: AxisIndex) {
  const { filling, strides } = blocks;
  const { grid, places, nodes, nodesPerCell } = mesh;
  const { locals, shares, step } = faceNodes(mesh.dimensions, axis);
  const widths = widthsM(mesh);
  const [u, v] = ACROSS[axis];
  for (let cell = 0; cell < mesh.conductivity.length; cell++) {
    const i = places[3 * cell + u] ?? 0;
    const j = places[3 * cell + v] ?? 0;
    const row = (grid[u].blocks[i] ?? 0) * strides[u] + (grid[v].blocks[j] ?? 0) * strides[v];
    for (let side = 0; side < 2; side++) {
      const place = (side ? grid[axis].after : grid[axis].before)[places[3 * cell + axis] ?? 0] ?? 0;
      const beyond = filling[row + place * strides[axis]] ?? 0;
      const own = row + (place + (side ? -1 : 1)) * strides[axis];
      const surface = beyond < 0 ? surfaces[airOn(blocks, own, airOf(beyond), axis, side)] : undefined;
      if (!surface) continue;
      surface.faces.push({ cell, axis, side });
      const area = (widths[u][i] ?? 0) * (widths[v][j] ?? 0);
      for (let index = 0; index < locals.length; index++) {
        surface.nodes.push(nodes[cell * nodesPerCell + (locals[index] ?? 0) + 2 * side * step] ?? 0);
        surface.areas.push(area * (shares[index] ?? 0));
      }
    }
  }
}

export function findSurfaces(blocks: Blocks, mesh: Mesh, resistances: number[]): Surface[] {
  const surfaces = resistances.map((rs): Surface => ({ rs, faces: [], nodes: [], areas: [] }));
  for (const axis of AXES.slice(0, mesh.dimensions)) addFacesAcross(surfaces, blocks, mesh, axis);
  return surfaces;
}

const SAMPLES = 8;

function spotsOn({ cell, axis, side }: Face, dimensions: number): Spot[] {
  return Array.from({ length: (SAMPLES + 1) ** (dimensions - 1) }, (_, index) => {
    const first = (index % (SAMPLES + 1)) / SAMPLES;
    const second = Math.floor(index / (SAMPLES + 1)) / SAMPLES;
    return { cell, shares: perAxis((along) => (along === axis ? side : along === ACROSS[axis][0] ? first : second)) };
  });
}

/** The warmest point of a surface for a sign of 1, the coldest for -1. It may lie between nodes. */
export function extremeOf(mesh: Mesh, { faces, nodes }: Surface, values: Float64Array, sign: 1 | -1): Spot | undefined {
  let bestNode = nodes[0] ?? 0;
  for (const node of nodes) if (sign * (values[node] ?? 0) > sign * (values[bestNode] ?? 0)) bestNode = node;

  let best: Spot | undefined;
  let bestValue = -Infinity;
  for (let at = nodes.indexOf(bestNode); at >= 0; at = nodes.indexOf(bestNode, at + 1)) {
    const face = faces[Math.floor((3 * at) / mesh.nodesPerCell)];
    for (const spot of face ? spotsOn(face, mesh.dimensions) : []) {
      const value = sign * valueAt(mesh, values, spot);
      if (value > bestValue) [best, bestValue] = [spot, value];
    }
  }
  return best;
}
