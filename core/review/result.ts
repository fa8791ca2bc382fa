import type { Message, Param } from '../base/messages.ts';
import type { Quantity, Relation } from '../base/quantity.ts';
import type { Decision, Target } from './project.ts';
import { reviewTexts } from './texts.ts';

export const OUTCOMES = ['fail', 'needs-decision', 'incomplete', 'pass', 'not-applicable'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Comparison {
  value: Quantity;
  relation: Relation;
  limit: Quantity;
  /** The room left, in the value's unit: negative when the limit is missed. */
  margin: Quantity;
  /** The same as a share of the limit, unless the limit is zero. */
  marginPercent?: Quantity;
}

/** What a rule concludes. */
export interface Verdict {
  outcome: Outcome;
  /** Why, in a sentence, where the figures do not say it. */
  summary?: Message;
  comparison?: Comparison;
  /** A figure that has no limit of its own. */
  figure?: Quantity;
  /** A class, a grade or a number of stars. */
  rating?: Message;
}

export interface Step {
  label: Message;
  value: Param;
  /** `table`: read from the standard. */
  origin: 'computed' | 'table';
}

export interface UsedInput {
  label: Message;
  value: Param;
  /** The reviewer's note of where it came from. */
  source?: string;
  target: Target;
}

export interface MissingInput {
  label: Message;
  target: Target;
}

/** The first four say how far a rule can be trusted, and print beside its result. */
export type NoteKind = 'unconfirmed' | 'own-reading' | 'second-hand' | 'general-knowledge' | 'warning' | 'information';

export interface Note {
  kind: NoteKind;
  text: Message;
}

/** A verdict with its whole trace, for the screen and the page alike. */
export interface Result extends Verdict {
  /** The rule's id, followed for a repeated rule by `@` and the thing's id. */
  id: string;
  code: string;
  title: Message;
  section: Message;
  citation: Message;
  binding: boolean;
  /** Set on a rule that does not bind yet: the stage from which it will. */
  bindsFrom?: Message;
  /** Set on a requirement that does not block: what a miss leads to instead. */
  ifMissed?: Message;
  headline: boolean;
  /** `pass` says only that the figure could be worked out, as under a method without a pass rule. */
  isFigureOnly?: true;
  inputs: UsedInput[];
  steps: Step[];
  missing: MissingInput[];
  notes: Note[];
  /** Set where the rule asked for a decision: a fingerprint of all that the decision would rest on. */
  decisionBasis?: string;
  /** The decision that gave the outcome. */
  decision?: Decision;
}

export const DECISION_PREFIX = 'decision:';

/** The cell of the review that holds the decision on a result. */
export function decisionKey(resultId: string): string {
  return DECISION_PREFIX + resultId;
}

/** A test that belongs to a later stage is no headline until it has been made. */
export function isHeadline({ headline, outcome, bindsFrom }: Result): boolean {
  return headline && outcome !== 'not-applicable' && !(bindsFrom && outcome === 'incomplete');
}

/** More than advice, whether or not it blocks now. */
export function isRequired({ binding, bindsFrom, ifMissed }: Result): boolean {
  return binding || bindsFrom !== undefined || ifMissed !== undefined;
}

export function describeOutcome({ outcome, isFigureOnly }: Pick<Result, 'outcome' | 'isFigureOnly'>): Message {
  return reviewTexts.say(isFigureOnly && outcome === 'pass' ? 'outcome.calculated' : `outcome.${outcome}`);
}
