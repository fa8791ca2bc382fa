import { strFromU8 } from 'fflate';
import { Refusal } from '../../base/refusal.ts';
import { looksLikeWorkbook, readWorkbook, type Sheet } from '../workbook.ts';
import { readXml } from '../xml.ts';
import { decodeAs, detectEncoding } from './decode.ts';
import { isFullHeading, looksLikeReading } from './headings.ts';
import { readHot2000 } from './hot2000.ts';
import { readHpxml } from './hpxml.ts';
import { namedChoices } from './questions.ts';
import { splitText } from './split.ts';
import { readTable } from './table.ts';
import { readingsTexts as texts } from './texts.ts';
import { LARGEST_FILE_BYTES, type Answers, type Proposal, type Source } from './types.ts';

const OPENING = 2000;
/** We have seen no file of these programs, so they are known only by an extension or by their name in the file. */
const PROGRAMS = [
  { program: 'TECTITE', extension: /\.bld$/i },
  { program: 'FanTestic', extension: /\.fxml$/i },
  { program: 'TECLOG', extension: /\.teclog\w*$/i },
];

function foreignFile(content: string): Refusal {
  const maker = PROGRAMS.find(({ program }) => content.slice(0, OPENING).toLowerCase().includes(program.toLowerCase()));
  return new Refusal(
    maker ? texts.say('refuse.program', { program: maker.program }) : texts.say('refuse.unknownFormat'),
  );
}

function readText(text: string, answers: Answers): Proposal {
  const opening = text.slice(0, OPENING);
  if (text.trim() === '') throw new Refusal(texts.say('refuse.empty'));
  if (/^\s*<[?!\w]/.test(opening)) {
    const root = readXml(text);
    if (root.name === 'HouseFile') return readHot2000(root, answers);
    if (root.name === 'HPXML') return readHpxml(root, answers);
    throw foreignFile(text);
  }
  const isBinary = (opening.match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0) * 20 > opening.length;
  // A log holds a sample for every second, which must not be taken for the points of a test.
  if (isBinary || /^\W*teclog/i.test(opening)) throw foreignFile(text);
  return readTable(splitText(text, answers.separator), answers);
}

function readSheets(all: Sheet[], answers: Answers): Proposal {
  const tables = all.map(({ name, rows }) => ({
    sheet: name,
    rows: rows.map((cells, at) => ({ line: at + 1, cells })),
  }));
  const numeric = tables.filter(({ rows }) => rows.some(looksLikeReading));
  const headed = numeric.filter(({ rows }) => rows.some(isFullHeading));
  const likely = headed.length > 0 ? headed : numeric;
  const sheets = (numeric.length > 0 ? numeric : tables).map(({ sheet }) => sheet);
  if (answers.sheet === undefined && likely.length === 0) throw new Refusal(texts.say('refuse.noReadings'));
  const [chosen, another] =
    answers.sheet === undefined ? likely : tables.filter(({ sheet }) => sheet === answers.sheet);
  if (!chosen || another) {
    const question = {
      answer: 'sheet',
      text: texts.say('ask.sheet', { names: sheets }),
      choices: namedChoices(sheets),
    } as const;
    return { format: 'table', sheets, columns: [], rows: [], questions: [question], notes: [] };
  }
  const proposal = readTable(chosen, answers);
  const others = tables.filter((table) => table !== chosen && table.rows.length > 0).map(({ sheet }) => sheet);
  const unread = others.length > 0 ? [texts.say('note.otherSheets', { name: chosen.sheet, others })] : [];
  return { ...proposal, sheets, notes: [...unread, ...proposal.notes] };
}

/** Reads a tester's file or pasted text as far as it and the answers go. Throws a `Refusal` where no answer would help. */
export async function readReadings(source: Source, answers: Answers = {}): Promise<Proposal> {
  if (('text' in source ? source.text : source.bytes).length > LARGEST_FILE_BYTES) {
    throw new Refusal(texts.say('refuse.tooManyBytes', { megabytes: LARGEST_FILE_BYTES / 2 ** 20 }));
  }
  if ('text' in source) return readText(source.text.toWellFormed(), answers);
  const { name, bytes } = source;
  const maker = PROGRAMS.find(({ extension }) => extension.test(name));
  if (maker) throw new Refusal(texts.say('refuse.program', { program: maker.program }));
  if (strFromU8(bytes.subarray(0, 5), true) === '%PDF-') throw new Refusal(texts.say('refuse.pdf'));
  if (looksLikeWorkbook(bytes)) return readSheets(await readWorkbook(bytes, name), answers);
  const encoding = answers.encoding ?? detectEncoding(bytes);
  return { ...readText(decodeAs(bytes, encoding), answers), encoding };
}
