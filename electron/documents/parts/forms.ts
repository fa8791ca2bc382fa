import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Form, ListUse } from '../../../core/review/scheme.ts';
import { isListUse } from '../../../core/review/topic.ts';
import { worksheetWith } from '../../../core/review/worksheets.ts';
import type { Blocks } from '../kit/box.ts';
import { keepWithNext } from '../kit/layout.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { gridBlock, thingsOf } from './grids.ts';
import { entriesTable, entryOf, fieldsTable } from './inputs.ts';

/** A form or a grid under its title, with what is derived from it. A worksheet's gaps are named by its results. */
export function partSection(part: Form | ListUse, facts: Facts, words: Wording, namesGaps = false): Blocks {
  if (!facts.shows(part)) return [];
  if (isListUse(part)) {
    if (part.isPrinted?.(facts) === false) return [];
    return [...subheading(words.text(part.title ?? part.list.title)), gridBlock(part, facts, words, namesGaps)];
  }
  const typed = part.fields.filter((field) => facts.shows(field)).map((field) => entryOf(field, facts, words));
  const derived = (part.derived ?? []).map((one) => ({ label: one.label, value: one.value(facts) }));
  const entries = [
    ...typed.filter(({ value }) => namesGaps || value !== undefined),
    ...derived.filter(({ value }) => value !== undefined),
  ];
  if (entries.length === 0) return [];
  const help = part.help && part.derived && paragraph(words.text(part.help), TYPE.small);
  return [...subheading(words.text(part.title)), help && keepWithNext(help), entriesTable(entries, words)];
}

function isUsed(part: Form | ListUse, facts: Facts): boolean {
  const holders = isListUse(part) ? thingsOf(part.list, facts).map((thing) => facts.at(thing)) : [facts];
  return holders.some((here) => part.fields.some((field) => here.get(field) !== undefined));
}

/** The building's forms and lists in full, and of the worksheets what has been used. */
export function inputsSection({ scheme, facts }: Evaluation, words: Wording): Blocks {
  const own = [...scheme.forms, ...scheme.lists].filter((part) => !worksheetWith(part, scheme));
  const sheets = (scheme.worksheets ?? []).filter((sheet) => facts.shows(sheet));
  const used = new Set(sheets.flatMap(({ parts }) => parts).filter((part) => isUsed(part, facts)));
  const inForms = new Set(scheme.forms.filter((form) => facts.shows(form)).flatMap(({ fields }) => fields));
  const setup = [scheme.stage, ...scheme.setup].filter((field) => !inForms.has(field));
  return [
    ...heading(words.say('review.inputs')),
    ...(setup.length > 0 ? [...subheading(words.say('review.setup')), fieldsTable(setup, facts, words)] : []),
    ...own.flatMap((part) => partSection(part, facts, words, true)),
    ...[...used].flatMap((part) => partSection(part, facts, words)),
  ];
}
