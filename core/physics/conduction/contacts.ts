import { airOf, AXES, placeOf, type Blocks } from './blocks.ts';
import { ProblemRefusal, sayPoint } from './faults.ts';
import { conductionTexts as texts } from './texts.ts';

/*
 * Two good conductors that touch only diagonally, with poor ones between them, share nodes there. That lets too much
 * heat through, and the error falls so slowly with the cell size that the refinement check would overlook it.
 */

/** The error that is allowed in the heat that passes a contact. */
const CONTACT_ERROR = 0.01;
/** A contrast of about 150 to 1. Beyond it no grid will do, and a hair's breadth in the drawing decides the flow. */
const LEAST_POWER = 0.104;
/** At a mere corner in 3-D, the contrasts from which the cells must shrink and from which it is refused. */
const CORNER_CONTRAST = { slight: 3, most: 150 };

/** A surface without resistance acts as a perfect conductor. */
const conducting = (filling: number, rs: number[]) =>
  filling < 0 && rs[airOf(filling)] === 0 ? Infinity : Math.max(filling, 0);

/** `around` are the blocks that meet at the contact, from the lowest to the highest. */
function contactRefusal(blocks: Blocks, around: number[], touching: number[]): ProblemRefusal {
  const atMm = AXES.slice(0, blocks.dimensions).map((axis) => {
    const [first = 0, last = 0] = [around[0], around.at(-1)].map((block = 0) => placeOf(blocks, block, axis));
    return ((blocks.edgesMm[axis][first] ?? 0) + (blocks.edgesMm[axis][last - 1] ?? 0)) / 2;
  });
  const solids = touching.filter((block) => (blocks.filling[block] ?? 0) > 0);
  const box = Math.max(...solids.map((block) => blocks.owner[block] ?? 0));
  return new ProblemRefusal('bare-contact', texts.say('bareContact', { point: sayPoint(atMm) }), ['boxes', box], atMm);
}

/**
 * The first cell as a share of the parts, for four blocks in two rows of two: Infinity unless they hold a contact.
 * The temperature varies there as the distance to a small power (Kellogg's checkerboard), and the error as its square.
 */
export function edgeContactShare(blocks: Blocks, four: number[], rs: number[]): number {
  const values = four.map((block) => blocks.filling[block] ?? 0);
  const ends = values.map((value) => conducting(value, rs));
  for (const first of [0, 1]) {
    const [a = 0, d = 0] = [ends[first], ends[3 - first]];
    const sides = [first ^ 1, first ^ 2];
    const between = sides.reduce((sum, side) => sum + Math.max(values[side] ?? 0, 0), 0);
    const isContact = between > 0 && sides.every((side) => (ends[side] ?? 0) < Math.min(a, d));
    if (!isContact || Math.min(a, d) === Infinity) continue;
    const power = (4 / Math.PI) * Math.atan(Math.sqrt(between * (1 / a + 1 / d)) / 2);
    if (power < LEAST_POWER) throw contactRefusal(blocks, four, [four[first] ?? 0, four[3 - first] ?? 0]);
    return CONTACT_ERROR ** (1 / (2 * power));
  }
  return Infinity;
}

/** The points in 3-D at which two good conductors touch, each with the block before it and its cells' share of the usual. */
export function cornerContacts(blocks: Blocks, rs: number[]): { block: number; touching: number[]; share: number }[] {
  const { strides } = blocks;
  const ends = blocks.filling.map((value) => conducting(value, rs));
  const offsets = [0, strides[2]].flatMap((z) => [z, z + 1, z + strides[1], z + strides[1] + 1]);
  const diagonal = offsets[7] ?? 0;
  const contacts = [];
  for (let block = 0; block + diagonal < ends.length; block++) {
    for (let octant = 0; octant < 4; octant++) {
      const near = block + (offsets[octant] ?? 0);
      const far = 2 * block + diagonal - near;
      const weaker = Math.min(ends[near] ?? 0, ends[far] ?? 0);
      if (weaker === Infinity || weaker <= CORNER_CONTRAST.slight * (ends[block + (offsets[octant ^ 1] ?? 0)] ?? 0))
        continue;
      const eight = offsets.map((offset) => block + offset);
      const between = Math.max(...eight.map((other) => (other === near || other === far ? 0 : (ends[other] ?? 0))));
      if (between === 0 || weaker <= CORNER_CONTRAST.slight * between) continue;
      if (weaker > CORNER_CONTRAST.most * between) throw contactRefusal(blocks, eight, [near, far]);
      contacts.push({ block, touching: [near, far], share: between / weaker });
    }
  }
  return contacts;
}
