import { fingerprint } from '../../base/fingerprint.ts';
import type { Message } from '../../base/messages.ts';

/** A calculation that is too slow for the window's thread. Its input and output must survive `structuredClone`. */
export interface JobKind<Input = never, Output = unknown> {
  name: string;
  /** Changes whenever the same input would give another output. */
  version: number;
  /** Throws a `Refusal` for an input that it cannot solve. */
  run(input: Input, onProgress: (share: number) => void): Output;
}

declare const output: unique symbol;

export interface Job<Output = unknown> {
  /** A hash of the kind, its version and the input. */
  key: string;
  kind: string;
  input: unknown;
  readonly [output]?: Output;
}

export type Solution<Output = unknown> = { ok: true; output: Output } | { ok: false; reason: Message };

export function defineJob<Input, Output>({ name, version }: JobKind<Input, Output>, input: Input): Job<Output> {
  return { key: fingerprint({ name, version, input }), kind: name, input };
}
