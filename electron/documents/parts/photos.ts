import { verbatim } from '../../../core/base/texts.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { model } from '../../../core/product.ts';
import {
  describeDate,
  describeSize,
  describeSubject,
  fileNameOf,
  isPhoto,
  isReported,
  titleOf,
} from '../../../core/review/evidence/describe.ts';
import { attachment } from '../../../core/review/evidence/fields.ts';
import { attachmentTexts as texts } from '../../../core/review/evidence/texts.ts';
import { readField, type TextField } from '../../../core/review/fields.ts';
import type { Project, Thing } from '../../../core/review/project.ts';
import type { DocumentContext } from '../context.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { image } from '../kit/image.ts';
import { columns, gap, stack, together } from '../kit/layout.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, labelled, paragraph } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

/** Three rows with their captions fill a page of either paper. */
const PICTURE_HEIGHT = 160;
const TALLEST_ROW = 400;
/** A longer annex takes the small pictures, which still print at over 200 dpi. */
const MOST_LARGE_PICTURES = 24;
const WARNING = coloured(TYPE.small, COLOUR.fail);

interface Annex {
  project: Project;
  words: Wording;
  readFile: DocumentContext['readFile'];
}

function read(attached: Thing, file: TextField, { readFile }: Annex): Uint8Array | undefined {
  const sha256 = readField(attached, file);
  try {
    return sha256 === undefined ? undefined : readFile?.(sha256);
  } catch {
    // Whatever the cause, the annex says that the file is missing.
    return undefined;
  }
}

function absence(attached: Thing, { words, readFile }: Annex): string {
  return words.text(texts.say(readFile ? 'annex.missing' : 'annex.notShown', { name: fileNameOf(attached) }));
}

function picture(attached: Thing, size: TextField, annex: Annex): Block {
  const bytes = read(attached, size, annex) ?? read(attached, attachment.picture, annex);
  const name = verbatim(fileNameOf(attached));
  const quarterTurns = readField(attached, attachment.quarterTurns);
  const options = { name, height: PICTURE_HEIGHT, mostWidth: Infinity, align: 'centre', quarterTurns } as const;
  const notice = paragraph(absence(attached, annex), WARNING, { align: 'centre', mostLines: 6 });
  return (width) => ({
    height: PICTURE_HEIGHT,
    draw(pen, x, y) {
      pen.fill(x, y, width, PICTURE_HEIGHT, COLOUR.tint);
      try {
        if (bytes) {
          image(bytes, options)(width).draw(pen, x, y);
          return;
        }
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      const box = notice(width - 2 * SPACE.l);
      box.draw(pen, x + SPACE.l, y + (PICTURE_HEIGHT - box.height) / 2);
    },
  });
}

function figure(attached: Thing, size: TextField, annex: Annex): Block {
  const { project, words } = annex;
  const { label, wording } = describeSubject(model, project, attached);
  const date = describeDate(attached);
  return stack([
    picture(attached, size, annex),
    gap(SPACE.s),
    labelled(words.text(titleOf(project, attached)), readField(attached, attachment.caption) ?? ''),
    paragraph(wording ? `${words.label(label)} ${words.text(wording)}` : words.text(label), TYPE.small, {
      mostLines: 2,
    }),
    date && paragraph(words.text(date), TYPE.small),
  ]);
}

function photoRows(photos: readonly Thing[], annex: Annex): Blocks {
  const size = photos.length > MOST_LARGE_PICTURES ? attachment.smallPicture : attachment.picture;
  const pairs = Map.groupBy(photos, (_, index) => Math.floor(index / 2));
  return [...pairs.values()].flatMap(([left, right]) => {
    const figures = [left, right].map((photo) => photo && figure(photo, size, annex));
    return [together(columns(figures), TALLEST_ROW), gap(SPACE.m)];
  });
}

function documentRow(attached: Thing, annex: Annex): Row {
  const { project, words, readFile } = annex;
  const caption = readField(attached, attachment.caption);
  const isMissing = readFile !== undefined && !read(attached, attachment.original, annex);
  const hash = texts.say('annex.hash', { hash: readField(attached, attachment.original) ?? '' });
  return {
    cells: [
      stack([paragraph(fileNameOf(attached)), caption !== undefined && paragraph(caption, TYPE.small)]),
      words.text(describeSubject(model, project, attached).label),
      words.text(describeSize(attached)),
    ],
    detail: {
      from: 0,
      block: stack([
        paragraph(words.text(hash), TYPE.small),
        isMissing && paragraph(absence(attached, annex), WARNING),
      ]),
    },
  };
}

function documentTable(documents: readonly Thing[], annex: Annex): Block {
  const title = (key: 'document' | 'about' | 'size') => annex.words.text(texts.say(`annex.${key}`));
  return table(
    [
      { title: title('document'), share: 1 },
      { title: title('about'), share: 1 },
      { title: title('size'), align: 'right' },
    ],
    documents.map((one) => documentRow(one, annex)),
  );
}

/** Nothing if there are no attachments. Photos keep the numbers that they have in the project. */
export function photoAnnex(
  project: Project,
  attached: readonly Thing[],
  words: Wording,
  { readFile }: DocumentContext,
): Blocks {
  const annex = { project, words, readFile };
  const reported = attached.filter(isReported);
  const photos = reported.filter(isPhoto);
  const documents = reported.filter((one) => !isPhoto(one));
  const count = attached.length - reported.length;
  return [
    ...(photos.length > 0 ? [...heading(words.text(texts.say('annex.photos'))), ...photoRows(photos, annex)] : []),
    ...(documents.length > 0
      ? [...heading(words.text(texts.say('annex.documents'))), documentTable(documents, annex)]
      : []),
    ...(count > 0 ? [gap(SPACE.m), paragraph(words.text(texts.say('annex.leftOut', { count })), TYPE.small)] : []),
  ];
}
