import { fingerprint } from '../../base/fingerprint.ts';
import type { Message } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { sum } from '../../physics/assembly/numbers.ts';
import { dimensionsOf, outlineOf, type BoxShape } from './boxes.ts';
import { OUTDOOR_RS, STILL_AIR_RS } from './conditions.ts';
import { envelopeSize, type End } from './ends.ts';
import type { View } from './fields.ts';
import type { Flank } from './flanks.ts';
import type { TemplateStatus } from './templates/status.ts';
import { junctionTexts as texts } from './texts.ts';

// Flanking elements do not follow the boxes, and ψ is a small difference of the two. So they are held against each other.

/** Either is worth about 0.001 W/(m·K) in a well-insulated wall. */
const SIZE_TOLERANCE = 0.005;
const U_TOLERANCE = 0.005;

export interface Compared {
  view: View;
  boxes: readonly BoxShape[];
  ends: readonly End[];
  flanks: readonly Flank[];
  template: TemplateStatus | undefined;
}

function sizeDoubts({ view, ends, flanks }: Compared): Message[] {
  const dimensions = dimensionsOf(view);
  const [drawn, listed] = [envelopeSize(ends, dimensions), sum(flanks.map(({ outside }) => outside))];
  if (drawn === undefined) return [texts.say('doubt.unmeasured')];
  if (Math.abs(drawn - listed) <= SIZE_TOLERANCE) return [];
  const size = (value: number) => (dimensions === 2 ? quantity(1000 * value, 'mm') : quantity(value, 'm2', 3));
  return [texts.say('doubt.size', { listed: size(listed), drawn: size(drawn) })];
}

function uDoubts({ view, boxes, ends, flanks }: Compared): Message[] {
  const upright = { section: 1, plan: undefined, 'three-d': 2 }[view];
  const doubts = ends.flatMap(({ axis, atMm, across, way, resistance, beyond }) => {
    const { fill, factor = 1 } = boxes[beyond] ?? {};
    if (fill === 'soil') return [];
    const still = STILL_AIR_RS[across !== upright ? 'horizontal' : way > 0 ? 'up' : 'down'];
    const u = factor / (still + resistance + (fill === 'outdoor' ? OUTDOOR_RS : fill === 'ground' ? 0 : still));
    if (flanks.some((flank) => Math.abs(flank.factor * flank.u - u) <= U_TOLERANCE * u)) return [];
    const params = { axis: 'xyz'.charAt(axis), at: quantity(atMm, 'mm'), u: quantity(u, 'W/m2K', 4) };
    return [[`${axis} ${atMm}`, texts.say('doubt.u', params)] as const];
  });
  return [...new Map(doubts).values()];
}

/** No cut plane shows the width of a frame, or the U-value of a floor with its soil. */
function hiddenDoubts({ boxes, template }: Compared): Message[] {
  const hasSoil = boxes.some(({ fill }) => fill === 'soil');
  const hidden = (shapes: readonly BoxShape[]) => outlineOf(shapes.filter(({ fill }) => hasSoil || fill === 'window'));
  return hidden(boxes) === hidden(template?.sketch?.boxes ?? [])
    ? []
    : [texts.say(hasSoil ? 'doubt.soil' : 'doubt.window')];
}

/** Why the flanking elements may not be those of the model. */
export function doubtsOf(compared: Compared): Message[] {
  return [...sizeDoubts(compared), ...uDoubts(compared), ...hiddenDoubts(compared)];
}

/** A confirmation holds for as long as this stays the same. */
export function confirmationOf({ view, boxes, flanks }: Compared): string {
  const listed = flanks.map(({ u, factor, outside }) => [u.toPrecision(6), factor, outside]);
  return JSON.stringify(fingerprint([view, outlineOf(boxes), listed]));
}
