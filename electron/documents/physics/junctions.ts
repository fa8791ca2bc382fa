import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Blocks } from '../kit/box.ts';
import type { Wording } from '../wording.ts';

/** Nothing where the project has none. */
export function junctionsAnnex(_evaluation: Evaluation, _words: Wording): Blocks {
  return [];
}
