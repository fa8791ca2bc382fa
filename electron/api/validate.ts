import { zValidator } from '@hono/zod-validator';
import type { z } from 'zod';
import { parseInput } from '../services/parse-input.ts';

/** Bad input leaves as a `Refusal`, like any other, so a route's type holds only its good answer. */
export function validate<Target extends 'json' | 'query', Shape extends z.ZodType>(target: Target, shape: Shape) {
  return zValidator(target, shape, () => undefined, {
    validationFunction: (_shape, input) => ({ success: true, data: parseInput(shape, input) }) as never,
  });
}
