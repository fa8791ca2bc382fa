import { defineTexts, type Params } from '../../../core/base/messages.ts';
import { createTranslator } from '../../../core/base/translator.ts';
import type { Wording } from '../wording.ts';

export const blankTexts = defineTexts('blankForms', {
  checklists: 'Checklists: {scheme}',
  noChecklists: 'No checklist applies to this review.',
  inspector: 'Inspector',
  attending: 'Also attending',
  inspectorSigns: 'Inspector’s signature',
  notes: 'Notes',
  entry: 'Entry',
  document: 'Needs a document or photo',
  copyFor: '{thing} (one copy for each)',
  legendEntry: '{letter} = {state}',
  legend: 'Tick one box for each item: {entries}. A box that is struck out is not allowed on that line.',
  matrixHelp: 'The columns are the item numbers. A dash marks an item that does not apply there.',

  testSheet: 'Airtightness test sheet',
  withUnit: '{label} ({unit})',
  readingsHelp: 'Write each building pressure with its sign, and either the fan pressure and ring or the flow.',
  testerSigns: 'Tester’s signature',
  dwellingSheet: 'Single-point tests of dwellings',
  dwellingSheetHelp:
    'One line for each test; a retest takes a new line. Write either the fan pressure and ring or the flow.',
  instrument: '{kind}: model and serial number',
  baseline: 'Baseline',
  indoor: 'Indoor',
  taped: 'Taped',
  buildingPa: 'Building pressure',
  fanPa: 'Fan pressure',
  flow: 'Flow',
});

/** The documents' wording, and the blank forms' own texts by their keys. */
export interface FormWording extends Wording {
  own(key: Parameters<typeof blankTexts.say>[0], params?: Params): string;
}

export function withFormTexts(words: Wording): FormWording {
  const translator = createTranslator([blankTexts], words);
  return { ...words, own: (key, params) => translator.text(blankTexts.say(key, params)) };
}
