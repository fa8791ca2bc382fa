import { LONGEST_LINE } from '../check-value.ts';
import type { Draft } from '../draft.ts';
import { openRound } from '../findings/rounds.ts';
import type { Stamp, ThingRef } from '../project.ts';
import { submissions } from './fields.ts';
import type { EnergyModel } from './model/index.ts';

export interface Provenance extends Partial<Stamp> {
  fileName: string;
  /** The SHA-256 of the file in the evidence store. */
  original?: string;
  caseName?: string;
}

/** A name from a file, as a text field takes it. */
export function asLine(text: string | undefined, longest = LONGEST_LINE): string | undefined {
  return text?.replace(/\s+/g, ' ').trim().slice(0, longest).trim().toWellFormed() || undefined;
}

/** Stores the model as the latest, in the round that is open. It fills nothing: see import/. */
export function addSubmission(draft: Draft, model: EnergyModel, from: Provenance): ThingRef {
  return draft.add(submissions, {
    fileName: asLine(from.fileName),
    original: from.original,
    caseName: asLine(from.caseName),
    importedBy: asLine(from.by),
    importedAt: from.at,
    round: openRound(draft.project)?.id,
    model: JSON.stringify(model),
  });
}
