import { Refusal } from '../../core/base/refusal.ts';
import { causeOf } from '../serve/words.ts';
import { describeRefusal } from '../services/texts.ts';

/** An error as plain lines, for a terminal or a native box. */
export function refusalText(error: unknown): string {
  if (!(error instanceof Refusal)) return causeOf(error);
  const { message, details } = describeRefusal(error);
  return [message, ...details.map((line) => `  - ${line}`)].join('\n');
}
