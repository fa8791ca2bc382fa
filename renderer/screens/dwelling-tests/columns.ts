import type { Message } from '../../../core/base/messages.ts';
import type { Translator } from '../../../core/base/translator.ts';
import { point, series } from '../../../core/review/airtightness/fields.ts';
import { dwelling } from '../../../core/review/building.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import { day, shell } from '../../../core/review/dwelling-tests/fields.ts';
import type { OwnSample } from '../../../core/review/dwelling-tests/testing.ts';
import { dwellingTestTexts } from '../../../core/review/dwelling-tests/texts.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Field } from '../../../core/review/fields.ts';
import { dwellingScreenTexts as texts } from './texts.ts';

export interface DwellingColumn {
  field: Field;
  head: Message;
  /** Whose cell it is: the dwelling's, or that of a part of its test. */
  of: 'dwelling' | 'series' | 'point';
}

export function columnsFor(facts: Facts, sample?: OwnSample): DwellingColumn[] {
  const own = [dwelling.name, dwelling.storey, ...(sample?.fields ?? [shell.shellArea, shell.byGarage])]
    .filter((field) => facts.shows(field))
    .map((field): DwellingColumn => ({ field, head: field.label, of: 'dwelling' }));
  if (sample) return own;
  const spread: DwellingColumn = { field: series.baselineSpreadPa, head: texts.say('spread'), of: 'series' };
  return [
    ...own,
    { field: series.baselineBeforePa, head: texts.say('baseline'), of: 'series' },
    ...(facts.get(day.dayMethod) === 'resnet-chapter-8' ? [spread] : []),
    { field: point.buildingPa, head: texts.say('pressure'), of: 'point' },
    { field: point.flow, head: texts.say('flow'), of: 'point' },
  ];
}

/** "Flat 2B, test 2", cut to what a name may hold. */
export function nameTest(translator: Translator, name: Message | string, number: number): string {
  return translator.text(dwellingTestTexts.say('testName', { name, number })).slice(0, LONGEST_LINE).toWellFormed();
}
