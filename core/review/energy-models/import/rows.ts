import type { Message, Param } from '../../../base/messages.ts';
import type { Change } from '../../changes.ts';
import type { ModelResult } from '../model/index.ts';
import type { Identity } from './written.ts';

/**
 * What stands in the project now. `blank`, `new` and `imported` (by an earlier import, and untouched since) are safe to
 * take. `removed` was imported and then removed by somebody; `gone` is no longer in the model.
 */
export type RowState = 'blank' | 'new' | 'imported' | 'typed' | 'removed' | 'gone';

/** A value, or one of several, each with its name. */
export interface Line {
  name?: Message;
  values: Param[];
}

/** One thing that the reviewer takes or leaves. */
export interface Row {
  id: string;
  /** A scheme's name, or a list's title. */
  group: Message;
  label: Message;
  state: RowState;
  now: Line[];
  next: Line[];
  changes: Change[];
  result?: ModelResult;
  doubt?: Message;
}

/** What an import would do. Nothing has happened yet. */
export interface Plan {
  rows: Row[];
  /** Values that the project already holds. */
  agreeing: number;
  notes: Message[];
  identities: Map<string, Identity>;
}

export function isTickedAtFirst({ state, result, doubt }: Row): boolean {
  return ['blank', 'new', 'imported'].includes(state) && !result && !doubt;
}
