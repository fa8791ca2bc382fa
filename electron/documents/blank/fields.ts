import { baseTexts } from '../../../core/base/texts.ts';
import type { Field } from '../../../core/review/fields.ts';
import type { Block } from '../kit/box.ts';
import { columns, gap, spaced, stack, together } from '../kit/layout.ts';
import { paragraph } from '../kit/text.ts';
import { SPACE, TYPE } from '../kit/theme.ts';
import { tickOptions, writeIns, writingLines } from './handwriting.ts';
import type { FormWording } from './texts.ts';

const isTicked = ({ type }: Field) => type === 'choice' || type === 'yes-no';
export const isLong = (field: Field) => field.type === 'text' && field.multiline === true;

export function caption(field: Field, words: FormWording): string {
  const label = words.text(field.label);
  const unit = field.type === 'number' ? words.unit(field.unit) : '';
  return unit ? words.own('withUnit', { label, unit }) : label;
}

export function tickLine(field: Field, words: FormWording): Block {
  const options =
    field.type === 'yes-no' ? [baseTexts.say('yes'), baseTexts.say('no')] : Object.values(field.optionLabels);
  const label = stack([gap(SPACE.xs), paragraph(caption(field, words), TYPE.small)]);
  return together(columns([label, tickOptions(options.map((option) => words.text(option)))], [1, 4], SPACE.m));
}

/** Room to write or tick each field's value. */
export function fieldBlocks(fields: readonly Field[], words: FormWording, across = 4): Block {
  const short = fields.filter((field) => !isTicked(field) && !isLong(field)).map((field) => caption(field, words));
  return spaced(SPACE.s, [
    short.length > 0 && writeIns(short, across),
    stack(fields.filter(isTicked).map((field) => tickLine(field, words))),
    fields.some(isLong) && columns(fields.filter(isLong).map((field) => writingLines(caption(field, words), 3))),
  ]);
}
