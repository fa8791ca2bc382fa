import { z } from 'zod';
import type { Message } from '../base/messages.ts';
import { Refusal } from '../base/refusal.ts';
import { baseTexts } from '../base/texts.ts';
import { applyChanges, type Change } from './changes.ts';
import { checkText, checkValue, LONGEST_LINE, LONGEST_TEXT, thingIdShape } from './check-value.ts';
import { allowsAnswer } from './checklist.ts';
import { withoutChoices } from './conflicts/settle.ts';
import { labelCell } from './describe-change.ts';
import type { Cell, Model } from './model.ts';
import { ANSWER_STATES, BUILDING, REVIEW, type Project, type Value } from './project.ts';
import { reviewTexts as texts } from './texts.ts';

const stamp = { by: z.string().max(LONGEST_LINE), at: z.iso.datetime() };
const answerShape = z.strictObject({ state: z.enum(ANSWER_STATES), column: z.string().optional(), ...stamp });
const placeShape = z.strictObject({ parentId: z.string(), position: z.number() });
const decisionShape = z.strictObject({
  outcome: z.enum(['pass', 'fail']),
  reason: z.string(),
  basis: z.hex().length(64),
  ...stamp,
});

/** The shape of a change that arrives as JSON. Whether its value suits its cell is for `checkChanges`. */
export const changeShape: z.ZodType<Change, Change> = z.object({
  thingId: thingIdShape,
  kind: z.string().max(64),
  key: z.string().max(LONGEST_LINE),
  to: z.custom<Value | null>((value) => value !== undefined),
});

function checkCell(model: Model, after: Project, cell: Cell, { kind, to }: Change): Message | undefined {
  switch (cell.role) {
    case 'field':
      return checkValue(cell.field, to);
    case 'source':
      return checkText(to, LONGEST_LINE);
    case 'note':
      return checkText(to, LONGEST_TEXT);
    case 'answer': {
      const answer = answerShape.safeParse(to).data;
      if (!answer) return texts.say('value.malformed');
      if (allowsAnswer(cell.item, answer)) return undefined;
      return texts.say(answer.state === 'not-applicable' ? 'value.alwaysApplies' : 'value.noSuchBox');
    }
    case 'decision': {
      const decision = decisionShape.safeParse(to).data;
      if (!decision) return texts.say('value.malformed');
      return decision.reason.trim() === '' ? texts.say('value.needsReason') : checkText(decision.reason, LONGEST_TEXT);
    }
    case 'place': {
      const parent = after.things.get(placeShape.safeParse(to).data?.parentId ?? '');
      const parentKind = kind === REVIEW ? BUILDING : model.list(kind)?.parent;
      return parent && parent.kind === parentKind ? undefined : texts.say('value.malformed');
    }
  }
}

/** The project after the changes. Throws a `Refusal` that names the field if any one of them cannot be stored. */
export function checkChanges(model: Model, project: Project, changes: readonly Change[]): Project {
  const after = applyChanges(project, changes);
  for (const change of changes) {
    const thing = after.things.get(change.thingId);
    const cell = thing?.kind === change.kind ? model.cell(thing, change.key) : undefined;
    if (!thing || !cell) throw new Refusal(texts.say('change.unknown', { key: change.key, kind: change.kind }));
    const problem = change.to === null ? undefined : checkCell(model, after, cell, change);
    if (!problem) continue;
    // Labelled from the project as it was: the new one may hold a name or a place that is itself the fault.
    const place = labelCell(model, project, change);
    throw new Refusal(baseTexts.say('at', { place, problem }));
  }
  return after;
}

/** Throws a `Refusal` if a new edit touches what is frozen. */
export function checkAllowed(model: Model, project: Project, changes: readonly Change[]): void {
  const own = withoutChoices(project, changes);
  for (const feature of model.features) {
    const reason = feature.forbids?.(project, own);
    if (reason) throw new Refusal(reason);
  }
}
