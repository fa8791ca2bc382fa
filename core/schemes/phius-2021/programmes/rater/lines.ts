import { ANSWER_PREFIX, type ItemSpec, type SectionSpec } from '../../../../review/checklist.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { ChoiceField, Field } from '../../../../review/fields.ts';
import { REVIEW, type Answer, type Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { SCHEME_ID } from '../../edition.ts';
import { raterTexts as texts } from './texts.ts';

export type Condition = (facts: Facts) => boolean;
type Details = Partial<ItemSpec>;

// A line's id is its number on the form.

/** A line with no N/A box. */
export const box = (id: string, details: Details = {}): ItemSpec => ({ id, number: id, ...details });
export const boxOrNa = (id: string, details: Details = {}) => box(id, { mayNotApply: true, ...details });
export const heading = (id: string, when?: Condition) => box(id, { kind: 'heading', when });
export const unnumbered = (line: ItemSpec): ItemSpec => ({ ...line, number: '' });

/** A line that is settled by its blanks alone. */
export const blanks = (id: string, fields: readonly Field[], details: Details = {}) =>
  box(id, { kind: 'data', noMustCorrect: true, columns: [], fields, ...details });

export const allOf =
  (...conditions: Condition[]): Condition =>
  (facts) =>
    conditions.every((holds) => holds(facts));

/** The same lines as a repeated section has, for the part of the building that its list leaves out. */
export function forTheRest(checklistId: string, section: SectionSpec): SectionSpec {
  return { ...section, items: section.items.map((line) => ({ ...line, storedAs: `${checklistId}/${line.id}-rest` })) };
}

export function isMarkedNa(holder: Thing | undefined, checklistId: string, id: string): boolean {
  const answer = holder?.values[`${ANSWER_PREFIX}${SCHEME_ID}/${checklistId}/${id}`] as Answer | undefined;
  return answer?.state === 'not-applicable';
}

/** Holds for an option's lines if it is the one chosen, one of several, or none is chosen yet. */
export function mayUse<Option extends string>(choice: ChoiceField<Option>, option: NoInfer<Option>): Condition {
  return (facts) => [option, 'several', undefined].includes(facts.get(choice));
}

interface Alternatives {
  checklistId: string;
  choice: ChoiceField;
  lines: readonly ItemSpec[];
}

/** "One of the following". Every option has an N/A box, but ticking them all meets none. */
export function oneOf(id: string, { checklistId, choice, lines }: Alternatives): ItemSpec {
  function judge(trace: Trace) {
    if (!trace.need(choice)) return incomplete();
    const { facts } = trace;
    const shown = lines.filter((line) => line.kind !== 'heading' && facts.shows(line));
    const marks = shown.map((line) => isMarkedNa(facts.holder(REVIEW), checklistId, line.id));
    const isNoneMet = marks.length > 0 && marks.every(Boolean);
    return isNoneMet ? fail(texts.say('alternatives.none')) : pass();
  }
  return blanks(id, [choice], { judge });
}
