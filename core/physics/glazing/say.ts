import type { Param, Params } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import type { GlazingNote, GlazingStep } from './result.ts';
import { glazingMethodTexts as texts } from './texts.ts';

type Key = keyof typeof texts.patterns.en;
type Under<Prefix extends string, Each = Key> = Each extends `${Prefix}.${infer Id}` ? Id : never;
export type Path = readonly (string | number)[];

export function refuse(id: Under<'refusal'>, path: Path, params?: Params): never {
  throw new Refusal(texts.say(`refusal.${id}`, params), { path });
}

export function needed<Value>(value: Value | undefined, path: Path): Value {
  return value ?? refuse('needed', path);
}

export function needOneOf(fields: Record<string, unknown>, path: Path): void {
  const given = Object.values(fields).filter((value) => value !== undefined);
  if (given.length !== 1) refuse('oneOf', path, { fields: Object.keys(fields).join(', ') });
}

export function noteIf(holds: boolean, kind: GlazingNote['kind'], id: Under<'note'>): GlazingNote[] {
  return holds ? [{ kind, text: texts.say(`note.${id}`) }] : [];
}

export function step(id: Under<'step'>, value: Param, params?: Params): GlazingStep {
  return { label: texts.say(`step.${id}`, params), value, origin: 'computed' };
}

export const asShare = (value: number) => quantity(value, 'none', 3);
export const asResistance = (value: number) => quantity(value, 'm2K/W', 4);
