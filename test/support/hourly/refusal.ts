import { Refusal } from '../../../core/base/refusal.ts';
import { translatorFor } from '../../../electron/services/texts.ts';

/** The words with which some work is refused. */
export function refusalOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return translatorFor().text(error.reason);
    throw error;
  }
}
