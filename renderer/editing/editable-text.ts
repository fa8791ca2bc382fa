import { showMeasure } from '../../core/base/format-number.ts';
import { parseNumber } from '../../core/base/parse-number.ts';
import type { Measure } from '../../core/base/quantity.ts';
import type { Translator } from '../../core/base/translator.ts';
import type { Unit } from '../../core/base/units.ts';
import type { Value } from '../../core/review/project.ts';

/** A figure as its field shows it. "1,174" loses its separator, lest a small correction bring a question. */
export function editableNumber(translator: Translator, typed: Measure, unit?: Unit): string {
  const { number } = showMeasure(translator, typed, unit);
  const reading = parseNumber(number);
  if (reading.kind !== 'ambiguous') return number;
  const groupMark = new Intl.NumberFormat(translator.locale).formatToParts(1e6).find(({ type }) => type === 'group');
  return groupMark ? number.replace(groupMark.value, '') : number;
}

export function editableText(translator: Translator, value: Value | undefined, unit?: Unit): string {
  if (typeof value === 'string') return value;
  return typeof value === 'object' && 'decimal' in value ? editableNumber(translator, value, unit) : '';
}
