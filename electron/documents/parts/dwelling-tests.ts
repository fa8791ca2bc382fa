import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Blocks } from '../kit/box.ts';
import type { Wording } from '../wording.ts';

/** Nothing if no dwelling or zone is tested. */
export function dwellingTestsSection(_evaluation: Evaluation, _words: Wording): Blocks {
  return [];
}
