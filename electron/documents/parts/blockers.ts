import { BLOCKER_OUTCOMES } from '../../../core/review/blockers.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Blocks } from '../kit/box.ts';
import { mark } from '../kit/mark.ts';
import { table } from '../kit/table.ts';
import { heading, paragraph } from '../kit/text.ts';
import { muted, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

export function blockersSection({ blockers, issues }: Evaluation, words: Wording): Blocks {
  if (blockers.length === 0) return [];
  const rows = blockers.map(({ kind, text, codes }) => [
    mark(BLOCKER_OUTCOMES[kind], words.text(reviewTexts.say(`blocker.kind.${kind}`))),
    words.text(text),
    paragraph(codes.join(', '), muted(TYPE.body), { align: 'right' }),
  ]);
  return [...heading(words.say(`blockers.${issues}`)), table([{}, { share: 1 }, {}], rows)];
}
