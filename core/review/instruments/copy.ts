import { Refusal } from '../../base/refusal.ts';
import type { Draft } from '../draft.ts';
import { copyFromLibrary, type CopyPlan } from '../library.ts';
import { listOf, type Project, type ThingRef } from '../project.ts';
import { instrumentRings, instruments } from './fields.ts';
import { instrumentTexts as texts } from './texts.ts';

export const INSTRUMENT_COPY: CopyPlan = { list: instruments, parts: [instrumentRings] };

/** Gives a project its own copy, so that its file is complete and a later calibration never changes an old test. */
export function copyInstrument(draft: Draft, library: Project, instrumentId: string): ThingRef {
  const original = listOf(library, instruments.kind).find(({ id }) => id === instrumentId);
  if (!original) throw new Refusal(texts.say('notListed'));
  return copyFromLibrary(draft, library, original, INSTRUMENT_COPY);
}
