import { DIRECTIONS, type Direction } from '../../../core/physics/airtightness/types.ts';
import {
  FIVE_BASELINES,
  point,
  series,
  test,
  TEST_FORMS,
  testPoints,
} from '../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../core/review/building.ts';
import type { Field } from '../../../core/review/fields.ts';
import { instrument, INSTRUMENT_KINDS, instruments } from '../../../core/review/instruments/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { listOf, type Project } from '../../../core/review/project.ts';
import type { Form } from '../../../core/review/scheme.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { columns, gap, spaced, stack, together } from '../kit/layout.ts';
import { bookmarked, paragraph, subheading } from '../kit/text.ts';
import { SPACE, strong, TYPE } from '../kit/theme.ts';
import { caption, fieldBlocks, isLong, tickLine } from './fields.ts';
import { signatureLines, tickBoxes, writeIns, writingTable } from './handwriting.ts';
import type { FormWording } from './texts.ts';

const READING_ROWS = 10;
const DWELLING_ROWS = { fewest: 18, spare: 5 };

const formBlocks = ({ title, fields }: Form, words: FormWording): Blocks => [
  ...subheading(words.text(title)),
  fieldBlocks(fields, words),
];

function instrumentBlocks(words: FormWording): Blocks {
  const { kind, name, serial, calibratedOn, validUntil } = instrument;
  const heads = [name, serial, calibratedOn, validUntil].map((field) => ({ title: caption(field, words), share: 1 }));
  const rows = INSTRUMENT_KINDS.flatMap((one) => [one, one]).map((one) => [words.text(kind.optionLabels[one] ?? one)]);
  return [...subheading(words.text(instruments.title)), together(writingTable([{ width: 52 }, ...heads], rows))];
}

/** A column's head, with the unit on a line of its own. */
function head(field: Field, words: FormWording, label = words.text(field.label)) {
  return { title: field.type === 'number' ? `${label}\n${words.unit(field.unit)}` : label, share: 1 };
}

/** The columns are too narrow for the fields' own labels in some languages. */
const readingHeads = (words: FormWording) => [
  head(point.buildingPa, words, words.own('buildingPa')),
  head(point.fanPa, words, words.own('fanPa')),
  head(point.ring, words),
  head(point.flow, words, words.own('flow')),
];

function seriesBlock(direction: Direction, words: FormWording): Block {
  const conditions = [series.indoorC, series.outdoorC, series.baselineBeforePa, series.baselineAfterPa];
  const heads = readingHeads(words);
  return spaced(SPACE.s, [
    paragraph(words.text(series.direction.optionLabels[direction] ?? direction), strong(TYPE.body)),
    writeIns(
      conditions.map((field) => caption(field, words)),
      2,
    ),
    writingTable(
      [{ width: 12 }, ...heads],
      Array.from({ length: READING_ROWS }, (_, index) => [words.text(index + 1)]),
    ),
  ]);
}

/** Drawn from the test's own forms, so that the sheet asks for what the screen will. */
export function multipointSheet(words: FormWording): Blocks {
  const forms = TEST_FORMS.filter(({ id }) => id !== 'instruments');
  const isNotes = ({ fields }: Form) => fields.some(isLong);
  const readings = stack([
    ...subheading(words.text(testPoints.title), words.own('readingsHelp')),
    columns(DIRECTIONS.map((direction) => seriesBlock(direction, words))),
    gap(SPACE.s),
    writeIns(
      FIVE_BASELINES.map((field) => caption(field, words)),
      FIVE_BASELINES.length,
    ),
  ]);
  return [
    ...forms.filter((form) => !isNotes(form)).flatMap((form) => formBlocks(form, words)),
    ...instrumentBlocks(words),
    together(readings, Infinity),
    ...forms.filter(isNotes).flatMap((form) => formBlocks(form, words)),
    signatureLines(words.own('testerSigns'), words.say('date')),
  ];
}

/** A line for each of the project's dwellings, and spare ones for retests. */
export function dwellingSheet(project: Project, words: FormWording): Blocks {
  const title = words.own('dwellingSheet');
  const names = listOf(project, dwellings.kind).map((one) => words.text(labelThing(project, dwellings, one)));
  const length = Math.max(DWELLING_ROWS.fewest, names.length + DWELLING_ROWS.spare);
  const shared = [test.date, test.tester, series.outdoorC].map((field) => caption(field, words));
  const kinds = Object.values(instrument.kind.optionLabels).map((kind) =>
    words.own('instrument', { kind: words.text(kind) }),
  );
  const heads = [
    { title: words.text(dwellings.one), share: 1.7 },
    { title: words.own('taped'), width: 28 },
    head(test.envelopeArea, words),
    head(series.indoorC, words, words.own('indoor')),
    head(series.baselineBeforePa, words, words.own('baseline')),
    ...readingHeads(words),
  ];
  return [
    bookmarked(title, 1, paragraph(title, TYPE.heading)),
    paragraph(words.own('dwellingSheetHelp'), TYPE.small),
    gap(SPACE.m),
    spaced(SPACE.s, [
      writeIns([...shared, ...kinds, caption(test.elevation, words)], 3),
      stack([series.direction, test.pressures, test.flows].map((field) => tickLine(field, words))),
    ]),
    gap(SPACE.m),
    writingTable(
      heads,
      Array.from({ length }, (_, index) => [names[index] ?? '', tickBoxes([''])]),
    ),
    signatureLines(words.own('testerSigns'), words.say('date')),
  ];
}
