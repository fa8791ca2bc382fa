import { opinionTexts as texts } from '../../../core/physics/airtightness/opinion-texts.ts';
import { COMPARED_FIGURES, METHOD_OUTCOMES, type MethodRow } from '../../../core/review/airtightness/compare.ts';
import { test } from '../../../core/review/airtightness/fields.ts';
import { AGREEMENT_OUTCOMES, type Recomputed } from '../../../core/review/airtightness/opinion.ts';
import type { Remark } from '../../../core/review/airtightness/remarks.ts';
import { airtightnessTexts } from '../../../core/review/airtightness/texts.ts';
import type { Message } from '../../../core/base/messages.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { gap, spaced, stack } from '../kit/layout.ts';
import { mark } from '../kit/mark.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, labelled, paragraph } from '../kit/text.ts';
import { SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

const sentences = (lines: readonly Message[], words: Wording) => lines.map((line) => words.text(line)).join(' ');

function detailOf(lines: readonly Message[], words: Wording): Row['detail'] {
  return lines.length > 0 ? { from: 0, block: paragraph(sentences(lines, words), TYPE.small) } : undefined;
}

function reportedTable(figures: readonly Recomputed[], words: Wording): Block {
  const rows = figures.map(({ label, theirs, ours, state, explanation }) => ({
    cells: [
      words.text(label),
      words.show(theirs),
      ours && words.show(ours),
      mark(AGREEMENT_OUTCOMES[state], words.text(texts.say(state))),
    ],
    detail: detailOf(explanation, words),
  }));
  const columns = (['theirs', 'ours', 'agreement'] as const).map((name) => ({ title: words.text(texts.say(name)) }));
  return table([{ title: words.text(texts.say('figure')), share: 1 }, ...columns], rows);
}

/** Nothing if the tester's figures are not entered and there is nothing to remark on. */
export function secondOpinionSection(
  figures: readonly Recomputed[],
  remarks: readonly Remark[],
  words: Wording,
): Blocks {
  if (figures.length + remarks.length === 0) return [];
  const remarked = remarks.map(({ about, lines }) =>
    about ? labelled(words.label(words.text(about)), sentences(lines, words)) : paragraph(sentences(lines, words)),
  );
  return [
    ...heading(words.text(texts.say('title'))),
    spaced(SPACE.s, [figures.length > 0 && reportedTable(figures, words), ...remarked]),
  ];
}

export function methodsSection(methods: readonly MethodRow[], words: Wording): Blocks {
  const rows = methods.map(({ label, variant, isOwn, state, figures, reasons }) => ({
    cells: [
      stack([
        paragraph(words.text(label), isOwn ? strong(TYPE.body) : TYPE.body),
        variant && paragraph(words.text(variant), TYPE.small),
      ]),
      ...figures.map((figure) => figure && words.show(figure)),
      mark(METHOD_OUTCOMES[state], words.text(airtightnessTexts.say(`compare.${state}`))),
    ],
    detail: detailOf(reasons, words),
  }));
  const heads = [...COMPARED_FIGURES, airtightnessTexts.say('compare.state')].map((head) => ({
    title: words.text(head),
  }));
  return [
    ...heading(words.text(airtightnessTexts.say('compare.title'))),
    table([{ title: words.text(test.method.label), share: 1 }, ...heads], rows),
    gap(SPACE.s),
    paragraph(words.text(airtightnessTexts.say('compare.help')), TYPE.small),
  ];
}
