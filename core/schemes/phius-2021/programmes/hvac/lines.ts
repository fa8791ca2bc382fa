import { verbatim } from '../../../../base/texts.ts';
import { building } from '../../../../review/building.ts';
import type { ItemSpec } from '../../../../review/checklist.ts';
import type { Field } from '../../../../review/fields.ts';
import { incomplete, pass } from '../../../../review/verdicts.ts';

// The shapes that a line of these forms can have.

type More = Omit<ItemSpec, 'id'>;

export const box = (id: string, more: More = {}): ItemSpec => ({ id, ...more });

/** Also a requirement without a box of its own, which the box above it covers. */
export const heading = (id: string, more: More = {}): ItemSpec => ({ id, kind: 'heading', ...more });

export function data(id: string, fields: readonly Field[], more: More = {}): ItemSpec {
  return { id, kind: 'data', fields, ...more };
}

/** A line that is one blank, and takes that field's name, text and condition. */
export function blank(only: Field, more: More = {}): ItemSpec {
  return data(only.key.slice(only.key.indexOf('.') + 1), [only], { when: only.when, ...more });
}

export function derived(id: string, judge: ItemSpec['judge'], more: More = {}): ItemSpec {
  return data(id, [], { judge, ...more });
}

/** Gives a line the form's N/A box. */
export const orNa = (line: ItemSpec): ItemSpec => ({ ...line, mayNotApply: true });

/** The same for several lines, which show under one condition. */
export const naWhen = (when: ItemSpec['when'], ...lines: ItemSpec[]) => lines.map((line) => orNa({ ...line, when }));

/** Numbers lines in sequence: 2.7, 2.8, or 2c.1, 2c.2. */
export function from(first: string, ...lines: ItemSpec[]): ItemSpec[] {
  const cut = first.lastIndexOf('.') + 1;
  return lines.map((line, index) => ({ ...line, number: `${first.slice(0, cut)}${Number(first.slice(cut)) + index}` }));
}

/** Lines that the form does not number go under the number of the line or section that they belong to. */
export function under(number: string, ...lines: ItemSpec[]): ItemSpec[] {
  return lines.map((line) => ({ ...line, number: `(${number})` }));
}

export const addressLine = derived('address', (trace) => {
  const address = trace.need(building.address);
  return address === undefined ? incomplete() : pass(verbatim(address.replaceAll('\n', ', ')));
});
