import { glaserDiagram, tellingMonth, waterChart } from '../../../core/charts/assembly/glaser.ts';
import type { Remark } from '../../../core/physics/assembly/remarks.ts';
import type { Condensation } from '../../../core/physics/assembly/types.ts';
import type { Chapter } from '../../../core/review/assemblies/chapters.ts';
import { monthName } from '../../../core/review/assemblies/problems.ts';
import { assemblyReportTexts as texts } from '../../../core/review/assemblies/report.texts.ts';
import {
  labelSection,
  planesTable,
  profileTable,
  waterTable,
  type Table,
} from '../../../core/review/assemblies/tables.ts';
import { within } from '../../../core/review/lists.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { columns, gap, keepWithNext, spaced, stack, together } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { labelled, paragraph } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { tableBlock } from './assemblies-layers.ts';

/** Up to about half a page, a part moves whole to the next one. */
export const TALLEST_WHOLE = 360;
const DIAGRAM_HEIGHT = 160;
const MOST_PROBLEMS = 6;

export const title = (text: string) => keepWithNext(paragraph(text, coloured(strong(TYPE.body), COLOUR.accent)));

function remarkLine({ kind, text }: Remark, words: Wording): Block {
  const style = kind === 'warning' ? coloured(TYPE.small, COLOUR.incomplete) : TYPE.small;
  return labelled(words.label(reviewTexts.say(`note.${kind}`)), words.text(text), style);
}

function whyNotCalculated({ problems, isBegun }: Chapter, words: Wording): string {
  if (!isBegun) return words.text(problems.find(({ kind }) => kind === 'unsuited')?.reason ?? texts.say('notBegun'));
  const named = problems.slice(0, MOST_PROBLEMS).map(({ text }) => words.text(text));
  return [...named, ...(problems.length > named.length ? ['…'] : [])].join(' ');
}

export function chapterBlock(chapter: Chapter, words: Wording, more: Blocks = []): Block {
  const { finding, lines, problems, remarks } = chapter;
  const rows = lines.map(({ label, value }) => {
    const cell = words.cell(value);
    return [words.text(label), typeof cell === 'string' ? paragraph(cell, TYPE.body, { align: 'right' }) : cell];
  });
  const findingStyle = coloured(strong(TYPE.body), finding?.isHarmful ? COLOUR.fail : COLOUR.ink);
  const content = spaced(SPACE.s, [
    title(words.text(chapter.title)),
    finding && paragraph(words.text(finding.text), findingStyle),
    rows.length > 0 && table([{ share: 1 }, { width: valueWidth(words) }], rows),
    problems.length > 0 &&
      labelled(words.label(texts.say('notCalculated')), whyNotCalculated(chapter, words), TYPE.small),
    ...more,
    remarks.length > 0 && stack(remarks.map((remark) => remarkLine(remark, words))),
  ]);
  return together(content, TALLEST_WHOLE);
}

/** Room for a figure with the longest unit. */
const valueWidth = ({ units }: Wording) => (units === 'si' ? 82 : 100);

/** Of the worst path, in its most telling month. */
export function glaserBlocks({ sections, worstSection }: Condensation, words: Wording): Blocks {
  const section = sections[worstSection];
  const month = section?.months[tellingMonth(section) - 1];
  if (!section || !month) return [];
  const titled = (one: Table) => stack([title(words.text(one.title)), tableBlock(one, words, true)]);
  const caption = texts.say('diagram', { month: monthName(month.month) });
  const heading = [
    title(words.text(sections.length > 1 ? within(caption, labelSection(section)) : caption)),
    gap(SPACE.s),
  ];
  const diagram = chart(DIAGRAM_HEIGHT, (size) => glaserDiagram(month, 'sd', words, size));
  const profile = titled(profileTable(month));
  if (section.planes.length === 0) return [together(columns([stack([...heading, diagram]), profile]), TALLEST_WHOLE)];
  const bars = chart(DIAGRAM_HEIGHT, (size) => waterChart(section, month.month, words, size));
  const places = spaced(SPACE.m, [profile, titled(planesTable(section))]);
  return [
    together(stack([...heading, columns([diagram, bars], [3, 2])])),
    together(columns([places, titled(waterTable(section))], [3, 2]), TALLEST_WHOLE),
  ];
}
