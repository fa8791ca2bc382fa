import { Refusal } from '../../base/refusal.ts';

/** The result, or the refusal in its place. */
export function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
