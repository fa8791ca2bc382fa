import type { Message } from '../base/messages.ts';
import { TRANSLATIONS } from '../base/translations/index.ts';
import type { Field } from './fields.ts';

function translationsOf(label: Message | undefined): string[] {
  const [namespace = '', key = ''] = label?.id.split(':') ?? [];
  return Object.values(TRANSLATIONS).flatMap((pack) => pack[namespace]?.[key] ?? []);
}

/** Beside the label on show. A sheet may be in another language than the window. */
export function otherHeadings({ pastedAs, label }: Field): string[] {
  return pastedAs ? [...pastedAs.headings, ...translationsOf(label)] : [];
}

export function otherOptionNames({ pastedAs, optionLabels }: Field, option: string): string[] {
  return pastedAs ? [...(pastedAs.options?.[option] ?? []), ...translationsOf(optionLabels[option])] : [];
}
