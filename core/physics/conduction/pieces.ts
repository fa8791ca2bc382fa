import { AXES, placeOf, type Blocks } from './blocks.ts';
import { ProblemRefusal, sayPoint } from './faults.ts';
import { conductionTexts as texts } from './texts.ts';

function centreMm(blocks: Blocks, block: number): number[] {
  return AXES.slice(0, blocks.dimensions).map((axis) => {
    const place = placeOf(blocks, block, axis);
    return ((blocks.edgesMm[axis][place - 1] ?? 0) + (blocks.edgesMm[axis][place] ?? 0)) / 2;
  });
}

/** Every solid block must reach an air through faces, or its temperature is undefined. */
export function requireAirForEveryPiece(blocks: Blocks): void {
  const { filling, strides, owner } = blocks;
  if (!filling.some((value) => value > 0)) throw new ProblemRefusal('no-solid', texts.say('noSolid'), ['boxes']);

  const steps = strides.flatMap((stride) => [-stride, stride]);
  const reached = new Uint8Array(filling.length);
  const queue: number[] = [];
  filling.forEach((value, block) => {
    if (value <= 0 || !steps.some((step) => (filling[block + step] ?? 0) < 0)) return;
    reached[block] = 1;
    queue.push(block);
  });
  if (queue.length === 0) throw new ProblemRefusal('no-air', texts.say('noAir'), ['air']);

  for (const block of queue) {
    for (const step of steps) {
      if (reached[block + step] || (filling[block + step] ?? 0) <= 0) continue;
      reached[block + step] = 1;
      queue.push(block + step);
    }
  }
  const floating = filling.findIndex((value, block) => value > 0 && !reached[block]);
  if (floating < 0) return;
  const atMm = centreMm(blocks, floating);
  const message = texts.say('floating', { point: sayPoint(atMm) });
  throw new ProblemRefusal('floating', message, ['boxes', owner[floating] ?? 0], atMm);
}
