import { z } from 'zod';

/** A calculation's input may name a shipped set in place of spelling it out. */
export function shippedOr<Set extends z.ZodType>(set: Set, shipped: () => Readonly<Record<string, unknown>>) {
  const lookUp = (input: unknown, context: z.RefinementCtx) => {
    if (typeof input !== 'string') return input;
    if (Object.hasOwn(shipped(), input)) return shipped()[input];
    context.addIssue({ code: 'invalid_value', values: Object.keys(shipped()), input });
    return z.NEVER;
  };
  return z.preprocess(lookUp, set);
}
