import type { z } from 'zod';
import type { Message } from './messages.ts';

/** A method that `plumbline calc` runs on its own, without a project. */
export interface Calculation<Input = unknown> {
  name: string;
  title: Message;
  input: z.ZodType<Input>;
  /** Returns plain data. Throws a `Refusal` for input that has the right shape but cannot be calculated. */
  run(input: Input): unknown;
}
