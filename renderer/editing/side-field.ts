import type { Message } from '../../core/base/messages.ts';
import { sourceKey, type Field, type TextField } from '../../core/review/fields.ts';
import { editingTexts } from './texts.ts';

/** A cell of free text beside a field or an item, such as a source or a note, dressed as a field to be edited as one. */
export function sideField(on: string, key: string, label: Message, multiline = false): TextField {
  return { type: 'text', multiline, key, on, label, help: undefined, optionLabels: {} };
}

/** Where a field's value came from, for the fields that record it. */
export function sourceField(field: Field): TextField | undefined {
  if (!field.sourced) return undefined;
  const label = editingTexts.say('sourceOf', { field: field.label });
  return { ...sideField(field.on, sourceKey(field), label), when: field.when };
}
