import { doubleWindowGain, doubleWindowU } from '../../physics/window/double.ts';
import type { Trace } from '../trace.ts';
import { windowUnit as fields } from './fields.ts';
import { readSize } from './geometry.ts';
import { attempt, noteOnce, type Sun } from './read.ts';
import { windowResultTexts as texts } from './texts.ts';

export function readRatedU(trace: Trace) {
  const { outerU, innerU, innerWidth, innerHeight } = fields;
  const [size, typed] = [readSize(trace), trace.needAll({ outerU, innerU, innerWidth, innerHeight })];
  if (!size || !typed) return undefined;
  const outer = { u: typed.outerU, areaM2: size.widthM * size.heightM };
  const inner = { u: typed.innerU, areaM2: typed.innerWidth * typed.innerHeight };
  const spaceResistance = trace.optional(fields.spaceResistance);
  noteOnce(trace, 'second-hand', texts.say('note.rated'));
  const found = attempt(trace, fields.spaceResistance, () => doubleWindowU({ outer, inner, spaceResistance }));
  return found && { ...size, ...found, areaM2: outer.areaM2 };
}

export function readRatedGain(trace: Trace, { twin }: Sun): number | undefined {
  const [outer, inner] = [fields[`outerGain${twin}`], fields[`innerGain${twin}`]];
  const typed = trace.needAll({ outer, inner, isWoodOrResin: fields.isWoodOrResin });
  noteOnce(trace, 'second-hand', texts.say('note.rated'));
  return typed && attempt(trace, outer, () => doubleWindowGain(typed.outer, typed.inner, typed.isWoodOrResin));
}
