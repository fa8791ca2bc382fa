import type { Point3 } from './types.ts';

export interface Box {
  minX: number;
  minY: number;
  minZ: number;
  maxX: number;
  maxY: number;
  maxZ: number;
}

/** A bounding volume hierarchy: a leaf holds one item, and any other node two halves. */
export interface BoxTree<Item> extends Box {
  item: Item | undefined;
  low: BoxTree<Item> | undefined;
  high: BoxTree<Item> | undefined;
}

export function boxAround(points: readonly Point3[], marginM: number): Box {
  const box = { minX: Infinity, minY: Infinity, minZ: Infinity, maxX: -Infinity, maxY: -Infinity, maxZ: -Infinity };
  for (const point of points) {
    box.minX = Math.min(box.minX, point[0] - marginM);
    box.minY = Math.min(box.minY, point[1] - marginM);
    box.minZ = Math.min(box.minZ, point[2] - marginM);
    box.maxX = Math.max(box.maxX, point[0] + marginM);
    box.maxY = Math.max(box.maxY, point[1] + marginM);
    box.maxZ = Math.max(box.maxZ, point[2] + marginM);
  }
  return box;
}

/** Every node is made here, so that the engine sees one kind of object in the tracing loop. */
function node<Item>(a: Box, b: Box, item?: Item, low?: BoxTree<Item>, high?: BoxTree<Item>): BoxTree<Item> {
  return {
    minX: Math.min(a.minX, b.minX),
    minY: Math.min(a.minY, b.minY),
    minZ: Math.min(a.minZ, b.minZ),
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
    maxZ: Math.max(a.maxZ, b.maxZ),
    item,
    low,
    high,
  };
}

const MIDDLES = [
  (box: Box) => box.minX + box.maxX,
  (box: Box) => box.minY + box.maxY,
  (box: Box) => box.minZ + box.maxZ,
];

function spreadOf(boxes: readonly Box[], middle: (box: Box) => number): number {
  let [least, most] = [Infinity, -Infinity];
  for (const box of boxes) {
    least = Math.min(least, middle(box));
    most = Math.max(most, middle(box));
  }
  return most - least;
}

function join<Item>(leaves: BoxTree<Item>[]): BoxTree<Item> | undefined {
  if (leaves.length < 2) return leaves[0];
  const { middle } = MIDDLES.map((one) => ({ middle: one, spread: spreadOf(leaves, one) })).reduce((a, b) =>
    b.spread > a.spread ? b : a,
  );
  leaves.sort((a, b) => middle(a) - middle(b));
  const half = leaves.length >> 1;
  const [low, high] = [join(leaves.slice(0, half)), join(leaves.slice(half))];
  return low && high && node(low, high, undefined, low, high);
}

export function boxTree<Item>(items: readonly Item[], boxOf: (item: Item) => Box): BoxTree<Item> | undefined {
  return join(
    items.map((item) => {
      const box = boxOf(item);
      return node(box, box, item);
    }),
  );
}

export function overlapping<Item>(tree: BoxTree<Item> | undefined, box: Box, found: Item[] = []): Item[] {
  if (!tree || tree.minX > box.maxX || tree.minY > box.maxY || tree.minZ > box.maxZ) return found;
  if (tree.maxX < box.minX || tree.maxY < box.minY || tree.maxZ < box.minZ) return found;
  if (tree.item !== undefined) found.push(tree.item);
  return overlapping(tree.high, box, overlapping(tree.low, box, found));
}
