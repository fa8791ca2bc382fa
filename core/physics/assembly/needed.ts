import { Refusal } from '../../base/refusal.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';

/** The value, or a refusal that says where it is missing. */
export function needed<Value>(value: Value | undefined, ...path: (string | number)[]): Value {
  if (value === undefined) throw new Refusal(texts.say('refusal.needed'), { path });
  return value;
}
