import type { Message } from '../../base/messages.ts';
import { verbatim } from '../../base/texts.ts';
import { FAN_IDS } from '../../physics/airtightness/types.ts';
import { test } from '../../review/airtightness/fields.ts';
import { readingsTexts as texts } from './texts.ts';
import type { Choice, Question, UnitId } from './types.ts';

const SYMBOLS: Partial<Record<UnitId, string>> = { C: '°C', F: '°F', inH2O: 'in H₂O', mmH2O: 'mm H₂O' };

export const unitLabel = (id: UnitId) => verbatim(SYMBOLS[id] ?? id.replace('3', '³'));
export const namedChoices = (names: string[]): Choice[] =>
  names.map((name) => ({ value: name, label: verbatim(name) }));

export function askForFan(text: Message): Question {
  const known = FAN_IDS.map((id) => ({ value: id, label: test.fan.optionLabels[id] ?? verbatim(id) }));
  return { answer: 'fan', text, choices: [...known, { value: 'other', label: texts.say('fan.other') }] };
}
