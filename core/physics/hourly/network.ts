import { Refusal } from '../../base/refusal.ts';
import type { Face, HourlyInput, Layer } from './input.ts';
import { hourlyMethodTexts as texts } from './texts.ts';

export const STEFAN_BOLTZMANN = 5.670374419e-8;
const BLACK_FACE_WM2K = 4 * STEFAN_BOLTZMANN * 293.15 ** 3;
const SLICE_SECONDS = 900;
const MOST_NODES = 100_000;

/** Where a wall or a window meets a room. */
export interface RoomFace {
  node: number;
  room: number;
  convectionWK: number;
  /** To the room's star node. That is the same as h·A·h·A / Σ h·A between each pair of faces. */
  radiationWK: number;
  areaShare: number;
  sunShare: number;
}

/** The nodes of a wall or a window in a row, from its far side to its room. */
export interface Chain {
  first: number;
  near: RoomFace;
  /** A partition's other face. */
  far: RoomFace | undefined;
  /** From the first node to the outdoors or the ground. */
  boundaryWK: number;
}

/** The rooms' air comes first among the nodes. The surfaces' chains come before the windows'. */
export interface Network {
  rooms: number;
  capacityJK: Float64Array;
  /** To the node before, within a chain. */
  linkWK: Float64Array;
  chains: Chain[];
  faces: RoomFace[];
}

interface Slice {
  conductanceWM2K: number;
  capacityJM2K: number;
}

function slicesOf(layer: Layer): Slice[] {
  if ('resistance' in layer) return [{ conductanceWM2K: 1 / layer.resistance, capacityJM2K: 0 }];
  const resistance = layer.thicknessMm / 1000 / layer.conductivity;
  const capacity = (layer.density * layer.specificHeat * layer.thicknessMm) / 1000;
  const count = Math.max(1, Math.ceil(Math.sqrt((resistance * capacity) / SLICE_SECONDS)));
  const slice = { conductanceWM2K: count / resistance, capacityJM2K: capacity / count };
  return new Array<Slice>(Math.min(count, MOST_NODES)).fill(slice);
}

export function networkOf({ rooms, surfaces, windows = [], air }: HourlyInput): Network {
  const capacities = rooms.map((room) => (room.furnitureJK ?? 0) + air.density * air.specificHeat * room.volumeM3);
  const links = rooms.map(() => 0);
  const roomAreasM2 = rooms.map(() => 0);
  const faces: RoomFace[] = [];

  function addFace(node: number, { room, face }: { room: number; face: Face }, areaM2: number): RoomFace {
    roomAreasM2[room] = (roomAreasM2[room] ?? 0) + areaM2;
    const convectionWK = face.convection * areaM2;
    const radiationWK = face.emittance * BLACK_FACE_WM2K * areaM2;
    const added = { node, room, convectionWK, radiationWK, areaShare: areaM2, sunShare: face.sunShare ?? 0 };
    faces.push(added);
    return added;
  }

  /** A node on each boundary of the slices, from the boundary `from` on. Returns the first. */
  function addNodes(slices: Slice[], areaM2: number, from = 0): number {
    const first = capacities.length;
    if (first + slices.length >= MOST_NODES) throw new Refusal(texts.say('tooLarge', { most: MOST_NODES }));
    for (let at = from; at <= slices.length; at++) {
      capacities.push((((slices[at - 1]?.capacityJM2K ?? 0) + (slices[at]?.capacityJM2K ?? 0)) * areaM2) / 2);
      links.push(at > from ? (slices[at - 1]?.conductanceWM2K ?? 0) * areaM2 : 0);
    }
    return first;
  }

  const chains = surfaces.map((surface): Chain => {
    const { areaM2, beyond } = surface;
    const slices = surface.layers.toReversed().flatMap(slicesOf);
    // The ground holds the last face at its own temperature, so that face is no node.
    const first = addNodes(slices, areaM2, beyond.kind === 'ground' ? 1 : 0);
    const toGround = beyond.kind === 'ground' ? (slices[0]?.conductanceWM2K ?? 0) : 0;
    return {
      first,
      near: addFace(capacities.length - 1, surface, areaM2),
      far: beyond.kind === 'room' ? addFace(first, beyond, areaM2) : undefined,
      boundaryWK: areaM2 * (beyond.kind === 'outdoors' ? beyond.coefficient : toGround),
    };
  });
  for (const window of windows) {
    const { areaM2, outside } = window;
    const gaps = window.gaps.map((conductanceWM2K) => ({ conductanceWM2K, capacityJM2K: 0 }));
    const first = addNodes(gaps, areaM2);
    const near = addFace(capacities.length - 1, window, areaM2);
    chains.push({ first, near, far: undefined, boundaryWK: outside.coefficient * areaM2 });
  }
  for (const face of faces) face.areaShare /= roomAreasM2[face.room] ?? 1;
  const [capacityJK, linkWK] = [Float64Array.from(capacities), Float64Array.from(links)];
  return { rooms: rooms.length, capacityJK, linkWK, chains, faces };
}
