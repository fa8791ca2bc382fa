import { answerOf, defineChecklist, type Checklist } from '../../../review/checklist.ts';
import type { Facts } from '../../../review/facts.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { SCHEME_ID } from '../edition.ts';
import { bemsTexts as texts } from './bems.texts.ts';
import { isFinal } from './fields.ts';

const ITEMS = [
  'description',
  'installation',
  'collection',
  'monitoring',
  'queries',
  'consumption',
  'efficiency',
  'conditions',
  'targets',
  'costs',
  'control',
  'upkeep',
  'extensibility',
];

/** Each stage keeps its own answers, so that what was seen on drawings never counts as installed. */
function checklistAt(stage: 'preliminary' | 'final'): Checklist {
  const id = `bems-${stage}`;
  const items = ITEMS.map((item) => ({ id: item, storedAs: `${id}/${item}`, mayNotApply: true }));
  const when = (facts: Facts) => isFinal(facts) === (stage === 'final');
  const checklist = defineChecklist(texts, SCHEME_ID, { id: 'bems', stage, when, sections: [{ id: 'all', items }] });
  return { ...checklist, id, title: texts.say(`title.${stage}`) };
}

const [planned, installed] = [checklistAt('preliminary'), checklistAt('final')];
export const BEMS_CHECKLISTS = [planned, installed];

export function isInstallationWaived(facts: Facts): boolean {
  const review = facts.holder(REVIEW);
  const item = (isFinal(facts) ? installed : planned).sections[0]?.items.find(({ id }) => id === 'installation');
  return review !== undefined && item !== undefined && answerOf(review, item)?.state === 'not-applicable';
}

export function judgeBems(trace: Trace): Verdict {
  const review = trace.facts.holder(REVIEW);
  if (!review) return incomplete();
  const { title, sections } = isFinal(trace.facts) ? installed : planned;
  const items = sections.flatMap((section) => section.items);
  const inState = (state?: string) => items.filter((item) => answerOf(review, item)?.state === state);
  const [met, unmet, [open]] = [inState('verified'), inState('must-correct'), inState(undefined)];
  if (unmet.length > 0) return fail(texts.say('unmet', { items: unmet.map(({ number }) => number) }));
  if (open) {
    trace.lack(title, { thingId: review.id, key: open.answerKey });
    return incomplete();
  }
  if (met.length === 0) return fail(texts.say('none'));
  if (met.length < items.length) trace.note('own-reading', texts.say('reading'));
  return pass(texts.say('met', { met: met.length, left: items.length - met.length }));
}
