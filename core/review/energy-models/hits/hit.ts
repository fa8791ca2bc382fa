import type { Message, Param } from '../../../base/messages.ts';
import type { Facts } from '../../facts.ts';
import type { Target } from '../../project.ts';
import type { Note, Outcome } from '../../result.ts';
import type { EnergyModel } from '../model/index.ts';
import { hitTexts as texts } from './texts.ts';

/** F breaks the protocol, and its finding blocks. Q is allowed with documents, so it is asked about. N is a note. */
export const GRADES = ['F', 'Q', 'N'] as const;
export type Grade = (typeof GRADES)[number];

/** One thing in the model that a hit is about, such as a window type. */
export interface HitItem {
  name: Param;
  value: Param;
  inputs: readonly string[];
}

/** Something in an energy model that the applicant should hear of. */
export interface Hit {
  /** The same for the same matter in every submission: it holds no value, and no position in a list. */
  id: string;
  grade: Grade;
  title: Message;
  value: Param;
  expected: Param;
  clause: Message;
  /** What the applicant is asked to do, in whole sentences. */
  request?: Message;
  /** Keys or key prefixes of `listInputs(model)`. */
  inputs: readonly string[];
  /** Fifty windows with one fault make one hit, and one finding. Where there are items, they are shown for `value`. */
  items?: readonly HitItem[];
}

/** What keeps a rule from being checked. A `target` is where the reviewer can supply it. */
export interface Gap {
  label: Message;
  target?: Target;
}

export const AUDIT_STATES = ['raised', 'not-checkable', 'met', 'not-applicable'] as const;
export type AuditState = (typeof AUDIT_STATES)[number];

/** One rule, checked against one model. A raised rule may have gaps as well; a rule that is met has none. */
export interface AuditCheck {
  /** The ids of its hits begin with this and a slash. */
  id: string;
  number: number;
  section: Message;
  title: Message;
  clause: Message;
  /** For a narrow column. */
  clauseNumbers: readonly string[];
  state: AuditState;
  hits: readonly Hit[];
  gaps: readonly Gap[];
  /** What was found, or why the rule does not apply. */
  remarks: readonly Message[];
  notes: readonly Note[];
}

export interface ModelAudit {
  /** Which rules these are, and whose the grading is. */
  basis: Message;
  /** Every rule, in order. The answer is the same object until the model or a fact that it reads changes. */
  check(model: EnergyModel, facts: Facts): readonly AuditCheck[];
}

/** The marks that grades and states are shown with. */
export const GRADE_OUTCOMES: Readonly<Record<Grade, Outcome>> = { F: 'fail', Q: 'needs-decision', N: 'not-applicable' };
const AUDIT_OUTCOMES: Readonly<Record<AuditState, Outcome>> = {
  raised: 'fail',
  'not-checkable': 'incomplete',
  met: 'pass',
  'not-applicable': 'not-applicable',
};

export const labelGrade = (grade: Grade): Message => texts.say(`grade.${grade}`);
export const labelAuditState = (state: AuditState): Message => texts.say(`state.${state}`);

export const hitsOf = (checks: readonly AuditCheck[]): Hit[] => checks.flatMap(({ hits }) => hits);

/** A raised rule is marked by the gravest of its hits. */
export function outcomeOf({ state, hits }: AuditCheck): Outcome {
  const gravest = GRADES.find((grade) => hits.some((hit) => hit.grade === grade));
  return gravest ? GRADE_OUTCOMES[gravest] : AUDIT_OUTCOMES[state];
}
