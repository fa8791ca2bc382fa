import type { Message } from '../../core/base/messages.ts';
import type { TextField } from '../../core/review/fields.ts';

/** A cell of free text beside a field or an item, such as a source or a note, dressed as a field to be edited as one. */
export function sideField(on: string, key: string, label: Message, multiline = false): TextField {
  return { type: 'text', multiline, key, on, label, help: undefined, optionLabels: {} };
}
