import type { Evaluation } from '../../../core/review/evaluate.ts';
import { ILLUSTRATION_WIDTH, type Illustration } from '../../../core/review/scheme.ts';
import type { Block } from '../kit/box.ts';
import { drawingBlock } from '../kit/chart.ts';
import type { Wording } from '../wording.ts';

export function illustrationBlock(illustration: Illustration, evaluation: Evaluation, words: Wording): Block {
  const size = { width: ILLUSTRATION_WIDTH, height: illustration.height(evaluation.facts) };
  return drawingBlock(illustration.draw(evaluation, size, words));
}
