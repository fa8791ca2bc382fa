import type { Param } from '../../core/base/messages.ts';
import { model } from '../../core/product.ts';
import { Facts } from '../../core/review/facts.ts';
import { readField } from '../../core/review/fields.ts';
import { itemsOf, labelItem } from '../../core/review/items/boxes.ts';
import type { Project, Thing } from '../../core/review/project.ts';
import { contentsOf, type VisitContents } from '../../core/review/visits/contents.ts';
import { visit } from '../../core/review/visits/fields.ts';
import { visitTexts as texts } from '../../core/review/visits/texts.ts';
import {
  describeTest,
  joinAlike,
  leaksToCorrect,
  markItem,
  markTest,
  type SeenAlike,
} from '../../core/review/visits/wording.ts';
import type { DocumentContext } from './context.ts';
import type { Block, Blocks } from './kit/box.ts';
import { panel, stack } from './kit/layout.ts';
import { mark } from './kit/mark.ts';
import { writePdf } from './kit/pdf.ts';
import { table, type Row } from './kit/table.ts';
import { heading, paragraph } from './kit/text.ts';
import { COLOUR, muted, strong, TYPE } from './kit/theme.ts';
import { factsOf, opening, projectFrame } from './parts/letterhead.ts';
import { photoAnnex } from './parts/photos.ts';
import { visitSignatures } from './parts/visit-signatures.ts';
import { createWording, type Wording } from './wording.ts';

function section(
  title: Parameters<typeof texts.say>[0],
  rows: readonly unknown[],
  block: Block,
  words: Wording,
): Blocks {
  return rows.length > 0 ? [...heading(words.text(texts.say(title))), block] : [];
}

const listed = (parts: readonly Param[], words: Wording, between = ', ') =>
  parts.map((part) => words.text(part)).join(between);

function remarksOf({ remarks }: SeenAlike, words: Wording): string {
  const lines = remarks.map(({ names, parts }) =>
    [names.length > 0 && words.label(listed(names, words)), listed(parts, words, ' · ')].filter(Boolean).join(' '),
  );
  return lines.join('\n');
}

function toCorrect(contents: VisitContents, items: readonly SeenAlike[], words: Wording): Blocks {
  const { findings } = contents;
  const described = (title: string, text: string | undefined, place: readonly string[]) =>
    stack([
      paragraph(title, strong(TYPE.body)),
      !!text && paragraph(text),
      place.length > 0 && paragraph(place.filter(Boolean).join(' · '), TYPE.small),
    ]);
  const blocks = [
    ...items
      .filter(({ first }) => first.state === 'must-correct')
      .map((alike) => {
        const { item, checklist } = alike.first;
        return described(words.text(texts.say('notMet', { item: item.text })), remarksOf(alike, words), [
          words.text(labelItem(checklist, item)),
          listed(alike.names, words),
        ]);
      }),
    ...leaksToCorrect(contents).map(({ title, text }) => described(words.text(title), words.text(text), [])),
    ...findings.map(({ number, title, text, about, blocking }) =>
      described(
        title,
        text,
        [texts.say('finding', { number }), about, blocking && texts.say('blocking')].map((part) =>
          part ? words.text(part) : '',
        ),
      ),
    ),
  ];
  const list = table(
    [{ width: 16 }, { share: 1 }],
    blocks.map((block, index) => [words.text(index + 1), block]),
  );
  const nothing = paragraph(words.text(texts.say('nothingToCorrect')), muted(TYPE.body));
  return [...heading(words.text(texts.say('toCorrect'))), blocks.length > 0 ? list : nothing];
}

function seenRow(alike: SeenAlike, words: Wording): Row {
  const { first, names } = alike;
  const { outcome, word } = markItem(first);
  const which = first.per && words.say('checklist.some', { list: first.per.title, names: listed(names, words) });
  const detail = [which, remarksOf(alike, words)].filter(Boolean).join('\n');
  return {
    cells: [first.item.number, words.text(first.item.text), mark(outcome, words.text(word))],
    detail: detail === '' ? undefined : { from: 1, block: paragraph(detail, TYPE.small) },
  };
}

function itemsSeen(items: readonly SeenAlike[], words: Wording): Blocks {
  const rows = [...Map.groupBy(items, ({ first }) => first.checklist)].flatMap(([checklist, own]): Row[] => [
    { cells: [words.text(checklist.title)], isHeading: true },
    ...itemsOf(checklist).flatMap((item) =>
      own.filter(({ first }) => first.item === item).map((one) => seenRow(one, words)),
    ),
  ]);
  return section('seen', rows, table([{}, { share: 1 }, { width: 84 }], rows), words);
}

function measurements({ tests, measured }: VisitContents, words: Wording): Blocks {
  const testRows = tests.map((one) => [
    words.text(one.label),
    describeTest(one)
      .map((part) => words.text(part))
      .join(' · '),
    mark(markTest(one).outcome, words.text(markTest(one).word)),
  ]);
  const figureRows = measured.map(({ label, value }) => [words.text(label), words.cell(value)]);
  return [
    ...section('tests', testRows, table([{ share: 1 }, { share: 3 }, { width: 84 }], testRows), words),
    ...section('measured', figureRows, table([{ share: 1 }, {}], figureRows), words),
  ];
}

export async function renderVisitReport(
  project: Project,
  visited: Thing,
  context: DocumentContext,
): Promise<Uint8Array> {
  const words = createWording(context);
  const title = words.text(texts.say('report.title'));
  const contents = contentsOf(model, project, visited);
  const items = joinAlike(project, contents.items);
  const isDraft = readField(visited, visit.endedAt) === undefined;
  const remarks = readField(visited, visit.summary);
  const facts = factsOf(
    [visit.name, visit.date, visit.inspector, visit.weather, visit.attendees],
    new Facts(project, undefined, visited),
    words,
  );
  const body = [
    ...opening(project, title, facts, words, context),
    isDraft && panel(COLOUR.incomplete, paragraph(words.text(texts.say('report.running')))),
    ...(remarks === undefined ? [] : [...heading(words.text(visit.summary.label)), paragraph(remarks)]),
    ...toCorrect(contents, items, words),
    ...itemsSeen(items, words),
    ...measurements(contents, words),
    ...visitSignatures(project, visited, words, contents.attached.length > 0),
    ...photoAnnex(project, contents.attached, words, context),
  ];
  return writePdf({ frame: projectFrame(project, title, words, context, { isDraft }), body }, context);
}
