import { drawTornado } from '../../../core/charts/what-if/tornado.ts';
import { isScenarioSet } from '../../../core/review/energy-models/what-if/scenario.ts';
import { whatIfTexts as texts } from '../../../core/review/energy-models/what-if/texts.ts';
import { projectWhatIf, type WhatIf } from '../../../core/review/energy-models/what-if/what-if.ts';
import * as said from '../../../core/review/energy-models/what-if/wording.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { drawingBlock } from '../kit/chart.ts';
import { keepWithNext, spaced, stack, together } from '../kit/layout.ts';
import { mark, markColour } from '../kit/mark.ts';
import { table } from '../kit/table.ts';
import { heading, paragraph } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

const CHART_WIDTH = 700;
const TALLEST_WHOLE = 320;
const FIGURE_WIDTH = 44;
const BLANK = { number: '–', unit: '' };

function airTable(whatIf: WhatIf, words: Wording): Block {
  const heads = (['input', 'modelled', 'built'] as const).map((head) => words.text(texts.say(`head.${head}`)));
  const rows = said.airLines(whatIf).map(({ label, modelled, built }) => ({
    cells: [words.text(label), words.show(modelled), built ? words.show(built) : BLANK],
  }));
  return table(
    heads.map((title, at) => ({ title, share: at === 0 ? 1 : undefined })),
    rows,
  );
}

function criteriaTable(whatIf: WhatIf, words: Wording): Block {
  const figureHeads = [...said.FIGURE_HEADS, texts.say('head.lostAt')];
  const columns = [
    { title: words.text(texts.say('head.criterion')), share: 6 },
    ...figureHeads.map((head) => ({ title: words.text(head), width: FIGURE_WIDTH, align: 'right' as const })),
    { title: words.text(texts.say('head.state')), share: 5 },
  ];
  const rows = said.criterionLines(whatIf).map(({ label, unit, figures, lostAt, outcome, state, reasons }) => ({
    cells: [
      stack([paragraph(words.text(label)), paragraph(words.unit(unit), TYPE.small)]),
      ...figures.map((figure) => (figure ? words.show(figure).number : BLANK.number)),
      lostAt === undefined ? BLANK.number : words.text(lostAt),
      mark(outcome, words.text(state)),
    ],
    detail: reasons[0] && { from: 1, block: paragraph(reasons.map((one) => words.text(one)).join(' '), TYPE.small) },
  }));
  return table(columns, rows);
}

function tightestBlock(whatIf: WhatIf, words: Wording): Block | undefined {
  if (!whatIf.tightest) return undefined;
  const drawing = drawTornado(whatIf.tightest, CHART_WIDTH, words);
  const sentences = said.tightestSentences(whatIf).map((one) => words.text(one));
  const chart =
    whatIf.tightest.effects.length > 0
      ? [paragraph(drawing.description, strong(TYPE.body)), drawingBlock(drawing)]
      : [];
  return together(spaced(SPACE.m, [paragraph(sentences.join(' ')), ...chart]), TALLEST_WHOLE);
}

export function whatIfPart({ facts, scheme }: Evaluation, words: Wording): Blocks {
  const whatIf = projectWhatIf(facts, scheme);
  const title = heading(words.text(texts.say('title')));
  if (!whatIf) return isScenarioSet(facts) ? [...title, paragraph(words.text(texts.say('noBalance')))] : [];
  const { scenario, rows, tightest } = whatIf;
  if (!scenario.isSet && !tightest) return [];
  const { outcome, text } = said.summaryOf(whatIf);
  return [
    ...title,
    spaced(SPACE.m, [
      keepWithNext(paragraph(words.text(text), coloured(strong(TYPE.lead), markColour(outcome)))),
      keepWithNext(paragraph(words.text(texts.say('help')))),
      ...scenario.lacking.map((one) => paragraph(words.text(one), coloured(TYPE.body, COLOUR.incomplete))),
      together(airTable(whatIf, words)),
      scenario.notes.length > 0 && paragraph(scenario.notes.map((one) => words.text(one)).join(' '), TYPE.small),
      rows.length > 0 && together(criteriaTable(whatIf, words), TALLEST_WHOLE),
      rows.length > 0 && paragraph(words.text(texts.say('columns')), TYPE.small),
      tightestBlock(whatIf, words),
    ]),
  ];
}
