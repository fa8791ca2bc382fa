// Each `read…` of this folder takes a trace that stands at a window or one of its parts. It gives nothing exactly when
// it has named a gap.

import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { baseTexts } from '../../base/texts.ts';
import type { BoundarySetId } from '../../physics/glazing/boundary-sets.ts';
import type { Season } from '../../physics/window/seasons.ts';
import type { Field } from '../fields.ts';
import { labelThing, within, type List } from '../lists.ts';
import type { Thing } from '../project.ts';
import type { NoteKind } from '../result.ts';
import type { Trace } from '../trace.ts';
import { PART_LISTS, windows, type GainStandard } from './fields.ts';

/** A boundary set of solar gain, and whether typed figures for it are the winter twins. */
export interface Sun {
  standard: GainStandard;
  season: Season;
  set: BoundarySetId;
  twin: '' | 'Winter';
}

export function sunOf(standard: GainStandard, season: Season): Sun {
  if (standard === 'en-410') return { standard, season, set: standard, twin: '' };
  if (standard === 'nfrc') return { standard, season, set: 'nfrc-200', twin: '' };
  return { standard, season, set: `${standard}-${season}`, twin: season === 'winter' ? 'Winter' : '' };
}

export function thingAt({ facts }: Trace): Thing {
  if (!facts.thing) throw new Error('A window’s figure is read outside any window');
  return facts.thing;
}

/** Names what is wrong with a field or a list of the thing that the trace stands at. */
export function refuse(trace: Trace, part: Field | List, problem: Message): void {
  const thing = thingAt(trace);
  const list = PART_LISTS.find(({ kind }) => kind === thing.kind) ?? windows;
  const place = within(labelThing(trace.facts.project, list, thing), 'key' in part ? part.label : part.title);
  const target = 'key' in part ? { key: part.key } : { list: part.kind };
  trace.lack(baseTexts.say('at', { place, problem }), { thingId: thing.id, ...target });
}

/** Puts a method's refusal at a field. */
export function attempt<Result>(trace: Trace, part: Field | List, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuse(trace, part, error.reason);
    return undefined;
  }
}

export function noteOnce(trace: Trace, kind: NoteKind, text: Message): void {
  if (!trace.record.notes.some((note) => note.text.id === text.id)) trace.note(kind, text);
}

export function allOf<Item>(items: readonly (Item | undefined)[]): Item[] | undefined {
  const present = items.filter((item) => item !== undefined);
  return present.length === items.length ? present : undefined;
}
