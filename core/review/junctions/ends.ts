import type { AxisIndex } from '../../physics/conduction/blocks.ts';

/** A line through the envelope, from the room outwards, where the model cuts it off. */
export interface End {
  /** The cut plane, and which way it faces. */
  axis: AxisIndex;
  step: 1 | -1;
  atMm: number;
  /** The axis along which the line runs, and which way. */
  across: AxisIndex;
  way: 1 | -1;
  /** Where it leaves the element. */
  outerMm: number;
  /** Of the solids alone, in m²K/W. */
  resistance: number;
  /** The index of the box beyond it: a colder space, or soil. */
  beyond: number;
}

function distinct(ends: readonly End[]): End[] {
  return [...new Map(ends.map((end) => [[end.axis, end.step, end.atMm, end.outerMm].join(), end])).values()];
}

function girthM(ends: readonly End[]): number | undefined {
  const [a, b, third] = distinct(ends);
  if (!a || !b || third) return undefined;
  if (a.axis !== b.axis) return (Math.abs(a.atMm - b.outerMm) + Math.abs(b.atMm - a.outerMm)) / 1000;
  return a.step === b.step ? undefined : Math.abs(a.atMm - b.atMm) / 1000;
}

/** On outside dimensions, in m or m². Only an envelope that is straight or turns one corner can be measured. */
export function envelopeSize(ends: readonly End[], dimensions: 2 | 3): number | undefined {
  if (dimensions === 2) return girthM(ends);
  for (const axis of new Set(ends.map((end) => end.axis))) {
    const [near, far, third] = new Set(ends.filter((end) => end.axis === axis).map(({ atMm }) => atMm));
    const girth = girthM(ends.filter((end) => end.axis !== axis));
    if (near === undefined || far === undefined || third !== undefined || girth === undefined) continue;
    return (girth * Math.abs(far - near)) / 1000;
  }
  return undefined;
}
