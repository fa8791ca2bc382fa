import { ACROSS, type AxisIndex } from './blocks.ts';
import { intervalsAt } from './cells.ts';
import { firstCrossing, latticeOffsets, shapeAt, type Mesh } from './mesh.ts';
import type { TemperatureField } from './types.ts';

/** The field's lines are the elements' edges and middles, so that `sliceField` can rebuild the quadratics. */
export function fieldOf(mesh: Mesh, values: Float64Array, toC: (value: number) => number): TemperatureField {
  const { lattice, places, nodes, nodesPerCell, dimensions } = mesh;
  const linesMm = mesh.grid.slice(0, dimensions).map(({ edgesMm }) => {
    const length = 2 * edgesMm.length - 1;
    return Float64Array.from(
      { length },
      (_, line) => ((edgesMm[line >> 1] ?? 0) + (edgesMm[(line + 1) >> 1] ?? 0)) / 2,
    );
  });
  const between = [lattice[0] - 1, lattice[1] - 1, Math.max(lattice[2] - 1, 1)] as const;
  const temperaturesC = new Float32Array(lattice[0] * lattice[1] * lattice[2]);
  const solid = new Uint8Array(between[0] * between[1] * between[2]);
  const offsets = latticeOffsets(lattice, nodesPerCell);
  for (let cell = 0; cell < mesh.conductivity.length; cell++) {
    const crossing = firstCrossing(places, lattice, cell);
    for (let node = 0; node < nodesPerCell; node++) {
      temperaturesC[crossing + (offsets[node] ?? 0)] = toC(values[nodes[cell * nodesPerCell + node] ?? 0] ?? 0);
    }
    const first = firstCrossing(places, between, cell);
    for (let part = 0; part < 1 << dimensions; part++) {
      solid[first + (part & 1) + between[0] * (((part >> 1) & 1) + between[1] * (part >> 2))] = 1;
    }
  }
  return { linesMm, temperaturesC, solid };
}

export interface Plane {
  /** The axis that the plane cuts across. */
  axis: AxisIndex;
  atMm: number;
}

/** The 2-D field on a plane. On a surface, the solid of either side counts. */
function cutPlane(field: TemperatureField, { axis, atMm }: Plane): TemperatureField {
  const [nx = 0, ny = 0] = field.linesMm.map((lines) => lines.length);
  const nodeStrides = [1, nx, nx * ny] as const;
  const cellStrides = [1, nx - 1, (nx - 1) * (ny - 1)] as const;
  const [u, v] = ACROSS[axis];
  const linesMm = field.linesMm.filter((_, other) => other !== axis);
  const [nu = 0, nv = 0] = linesMm.map((lines) => lines.length);
  const temperaturesC = new Float32Array(nu * nv);
  const solid = new Uint8Array((nu - 1) * (nv - 1));
  const edgesMm = field.linesMm[axis]?.filter((_, line) => line % 2 === 0) ?? [];
  for (const { place, share } of intervalsAt(edgesMm, atMm)) {
    const shape = shapeAt(share);
    for (let cell = 0; cell < solid.length; cell++) {
      const [i, j] = [cell % (nu - 1), Math.floor(cell / (nu - 1))];
      if (!field.solid[i * cellStrides[u] + j * cellStrides[v] + 2 * place * cellStrides[axis]]) continue;
      solid[cell] = 1;
      for (let corner = 0; corner < 4; corner++) {
        const [a, b] = [i + (corner & 1), j + (corner >> 1)];
        const first = a * nodeStrides[u] + b * nodeStrides[v] + 2 * place * nodeStrides[axis];
        temperaturesC[a + b * nu] = shape.reduce((sum, weight, node) => {
          return sum + weight * (field.temperaturesC[first + node * nodeStrides[axis]] ?? 0);
        }, 0);
      }
    }
  }
  return { linesMm, temperaturesC, solid };
}

function subdivide(field: TemperatureField, parts: number): TemperatureField {
  const [nx = 1, ny = 1] = field.linesMm.map((lines) => lines.length);
  const linesMm = field.linesMm.map((lines) =>
    Float64Array.from({ length: ((lines.length - 1) / 2) * parts + 1 }, (_, line) => {
      const fromMm = lines[2 * Math.floor(line / parts)] ?? 0;
      return fromMm + (((lines[2 * Math.ceil(line / parts)] ?? 0) - fromMm) * (line % parts)) / parts;
    }),
  );
  const [mx = 1, my = 1] = linesMm.map((lines) => lines.length);
  const temperaturesC = new Float32Array(mx * my);
  const solid = new Uint8Array((mx - 1) * (my - 1));
  const shapes = Array.from({ length: parts + 1 }, (_, part) => shapeAt(part / parts));
  const known = field.temperaturesC;
  for (let j = 0; 2 * j < ny - 1; j++) {
    for (let i = 0; 2 * i < nx - 1; i++) {
      if (!field.solid[2 * (i + j * (nx - 1))]) continue;
      shapes.forEach((y, b) => {
        const column = (at: number) =>
          y[0] * (known[at] ?? 0) + y[1] * (known[at + nx] ?? 0) + y[2] * (known[at + 2 * nx] ?? 0);
        const first = 2 * (i + j * nx);
        const [left, middle, right] = [column(first), column(first + 1), column(first + 2)];
        const row = j * parts + b;
        shapes.forEach((x, a) => {
          temperaturesC[i * parts + a + row * mx] = x[0] * left + x[1] * middle + x[2] * right;
          if (a < parts && b < parts) solid[i * parts + a + row * (mx - 1)] = 1;
        });
      });
    }
  }
  return { linesMm, temperaturesC, solid };
}

/**
 * A plane of a solver's field, as a 2-D field that is fine enough to interpolate linearly. Its axes are the two that
 * remain, in order. A 2-D field needs no plane, and a 3-D one without it is cut at its first z. Each element is
 * divided into `parts` along both axes.
 */
export function sliceField(field: TemperatureField, plane?: Plane, parts = 4): TemperatureField {
  const depthsMm = field.linesMm[2];
  return subdivide(depthsMm ? cutPlane(field, plane ?? { axis: 2, atMm: depthsMm[0] ?? 0 }) : field, parts);
}
