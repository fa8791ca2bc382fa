import type { Message } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import type { Project, Target, Thing } from '../project.ts';
import { calibrationCheck, type CalibrationState } from './calibration.ts';
import { labelInstrument } from './fields.ts';
import { ringProblems } from './rings.ts';

export interface InstrumentProblem {
  /** `expired` and `after-test` are findings. `unknown` and `ring` are inputs that are missing or at odds. */
  kind: Exclude<CalibrationState, 'in-date'> | 'ring';
  /** Names the instrument, so that it can stand alone. */
  text: Message;
  target: Target;
}

/** All that speaks against an instrument in a test of that date. */
export function instrumentProblems(project: Project, thing: Thing, testDate: string | undefined): InstrumentProblem[] {
  const named = (problem: Message) => baseTexts.say('at', { place: labelInstrument(thing), problem });
  const { state, text, field } = calibrationCheck(thing, testDate);
  const rings = ringProblems(project, thing).map((one) => ({ ...one, kind: 'ring' as const, text: named(one.text) }));
  if (state === 'in-date') return rings;
  return [{ kind: state, text: named(text), target: { thingId: thing.id, key: field.key } }, ...rings];
}
