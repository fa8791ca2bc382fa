import { model } from '../../core/product.ts';
import { Facts } from '../../core/review/facts.ts';
import { readField } from '../../core/review/fields.ts';
import type { Project, Thing } from '../../core/review/project.ts';
import { contentsOf, type VisitContents } from '../../core/review/visits/contents.ts';
import { visit } from '../../core/review/visits/fields.ts';
import { visitTexts as texts } from '../../core/review/visits/texts.ts';
import { describeTest, leaksToCorrect, markItem, markTest } from '../../core/review/visits/wording.ts';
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

function toCorrect(contents: VisitContents, words: Wording): Blocks {
  const { items, findings } = contents;
  const described = (title: string, text: string | undefined, place: readonly string[]) =>
    stack([
      paragraph(title, strong(TYPE.body)),
      !!text && paragraph(text),
      place.length > 0 && paragraph(place.filter(Boolean).join(' · '), TYPE.small),
    ]);
  const blocks = [
    ...items
      .filter(({ state }) => state === 'must-correct')
      .map(({ item, group, note }) =>
        described(words.text(texts.say('notMet', { item: item.text })), note, [
          words.text(texts.say('itemOf', { group, number: item.number })),
        ]),
      ),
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

function itemsSeen({ items }: VisitContents, words: Wording): Blocks {
  const rows = [...Map.groupBy(items, ({ group }) => words.text(group))].flatMap(([group, own]): Row[] => [
    { cells: [group], isHeading: true },
    ...own.map((seen) => ({
      cells: [
        seen.item.number,
        words.text(seen.item.text),
        mark(markItem(seen).outcome, words.text(markItem(seen).word)),
      ],
      detail: seen.note === undefined ? undefined : { from: 1, block: paragraph(seen.note, muted(TYPE.body)) },
    })),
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
    ...toCorrect(contents, words),
    ...itemsSeen(contents, words),
    ...measurements(contents, words),
    ...visitSignatures(project, visited, words, contents.attached.length > 0),
    ...photoAnnex(project, contents.attached, words, context),
  ];
  return writePdf({ frame: projectFrame(project, title, words, context, { isDraft }), body }, context);
}
