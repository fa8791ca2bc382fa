import { anchoredAt } from './anchor.ts';
import type { ChecklistItem, ItemGroup } from './checklist.ts';
import { attachments } from './evidence/fields.ts';
import type { Facts } from './facts.ts';
import type { Answer, AnswerState, Target, Thing } from './project.ts';
import type { Verdict } from './result.ts';
import { judgeQuietly } from './rule.ts';

export type ItemState = AnswerState | 'open';

/** Whether the form has that box on this line. */
export function allowsAnswer(item: ChecklistItem, { state, column }: Pick<Answer, 'state' | 'column'>): boolean {
  if (item.kind === 'heading') return false;
  if (state === 'verified') return item.kind !== 'data' && (column === undefined || !!item.columns?.includes(column));
  if (column !== undefined) return false;
  return state === 'not-applicable' ? item.mayNotApply === true : !item.noMustCorrect;
}

export function answerOf(holder: Thing, item: ChecklistItem): Answer | undefined {
  const answer = holder.values[item.answerKey] as Answer | undefined;
  return answer && allowsAnswer(item, answer) ? answer : undefined;
}

export function noteOf(holder: Thing, item: ChecklistItem): string | undefined {
  return holder.values[item.noteKey] as string | undefined;
}

/** Where an item stands, which is its answer unless its figures or its document say otherwise. */
export interface Assessment {
  state: ItemState;
  /** What its own figures come to. */
  verdict?: Verdict;
  /** What keeps it open, whatever is ticked. */
  lacks?: 'values' | 'document';
}

function hasDocument({ project }: Facts, holder: Thing, item: ChecklistItem): boolean {
  const anchor = { thingId: holder.id, key: item.answerKey };
  return (noteOf(holder, item) ?? '').trim() !== '' || anchoredAt(project, attachments, anchor).length > 0;
}

export function assessItem({ facts, holder }: Pick<ItemGroup, 'facts' | 'holder'>, item: ChecklistItem): Assessment {
  const answered = answerOf(holder, item)?.state;
  const verdict = item.judge && judgeQuietly(facts, item.judge);
  if (verdict?.outcome === 'fail') return { state: 'must-correct', verdict };
  if (answered === 'must-correct' || answered === 'not-applicable') return { state: answered, verdict };
  const isUnjudged = verdict?.outcome === 'incomplete' || verdict?.outcome === 'needs-decision';
  if (isUnjudged || item.fields?.some((blank) => facts.get(blank) === undefined && facts.shows(blank))) {
    return { state: 'open', verdict, lacks: 'values' };
  }
  if (item.document && !hasDocument(facts, holder, item)) return { state: 'open', verdict, lacks: 'document' };
  return { state: item.kind === 'data' ? 'verified' : (answered ?? 'open'), verdict };
}

/** What an item's figures and document come to, whatever has been ticked so far. */
export function assessUnanswered(
  { facts, holder }: Pick<ItemGroup, 'facts' | 'holder'>,
  item: ChecklistItem,
): Assessment {
  const values = item.noteKey in holder.values ? { [item.noteKey]: noteOf(holder, item) ?? '' } : {};
  return assessItem({ facts, holder: { ...holder, values } }, item);
}

export interface Progress {
  total: number;
  /** Verified, or not applicable. */
  settled: number;
  open: number;
  mustCorrect: number;
  firstOpen?: Target;
  firstMustCorrect?: Target;
}

/** Of the items that bind. Headings and recommendations are not counted. */
export function progressOf(groups: readonly ItemGroup[]): Progress {
  const progress: Progress = { total: 0, settled: 0, open: 0, mustCorrect: 0 };
  for (const group of groups) {
    for (const item of group.items) {
      if (item.kind === 'heading' || item.advice) continue;
      const { state } = assessItem(group, item);
      progress.total += 1;
      if (state === 'open') {
        progress.open += 1;
        progress.firstOpen ??= { thingId: group.holder.id, key: item.answerKey };
      } else if (state === 'must-correct') {
        progress.mustCorrect += 1;
        progress.firstMustCorrect ??= { thingId: group.holder.id, key: item.answerKey };
      } else progress.settled += 1;
    }
  }
  return progress;
}
