import type { Message } from '../../base/messages.ts';
import { readField, type Field } from '../fields.ts';
import type { Thing } from '../project.ts';
import { instrument } from './fields.ts';
import { instrumentTexts as texts } from './texts.ts';

export type CalibrationState = 'in-date' | 'expired' | 'after-test' | 'unknown';

export interface CalibrationCheck {
  state: CalibrationState;
  text: Message;
  /** The instrument's date that the state turns on. */
  field: Field;
}

/** Whether the calibration covers a day, "2026-03-01". Both the day it was made and its last valid day count. */
export function calibrationCheck(thing: Thing, testDate: string | undefined): CalibrationCheck {
  const { calibratedOn, validUntil } = instrument;
  const from = readField(thing, calibratedOn);
  const until = readField(thing, validUntil);
  const days = { from: { day: from ?? '' }, until: { day: until ?? '' }, day: { day: testDate ?? '' } };
  const params = Object.fromEntries(Object.entries(days).filter(([, { day }]) => day !== ''));

  if (from !== undefined && until !== undefined && until < from) {
    return { state: 'unknown', text: texts.say('calibration.reversed', params), field: validUntil };
  }
  if (testDate === undefined) return { state: 'unknown', text: texts.say('calibration.noDay'), field: validUntil };
  if (until !== undefined && until < testDate) {
    return { state: 'expired', text: texts.say('calibration.expired', params), field: validUntil };
  }
  if (from !== undefined && testDate < from) {
    return { state: 'after-test', text: texts.say('calibration.afterTest', params), field: calibratedOn };
  }
  if (from === undefined || until === undefined) {
    const field = from === undefined ? calibratedOn : validUntil;
    return { state: 'unknown', text: texts.say('calibration.missing', { field: field.label }), field };
  }
  return { state: 'in-date', text: texts.say('calibration.inDate', params), field: validUntil };
}
