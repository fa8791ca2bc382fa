import type { Message } from '../../base/messages.ts';
import { measure } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { conductionTexts as texts } from './texts.ts';
import type { FaultKind, PointMm, ProblemFault } from './types.ts';

export class ProblemRefusal extends Refusal {
  readonly fault: ProblemFault;

  constructor(kind: FaultKind, message: Message, path: (string | number)[], atMm?: PointMm) {
    super(message, { path });
    const [list, box] = path;
    const isBox = list === 'boxes' && typeof box === 'number';
    this.fault = { kind, message, path, ...(isBox && { box }), ...(atMm && { atMm }) };
  }
}

export function sayPoint(atMm: PointMm): Message {
  const [x = 0, y = 0, z] = atMm.map((value) => Number(value.toFixed(3)) + 0);
  const plane = { x: measure(x, 'mm'), y: measure(y, 'mm') };
  return z === undefined ? texts.say('point2', plane) : texts.say('point3', { ...plane, z: measure(z, 'mm') });
}

export function tooManyCells(cells: number, limit: number): ProblemRefusal {
  return new ProblemRefusal('too-many-cells', texts.say('tooManyCells', { cells, limit }), ['boxes']);
}
