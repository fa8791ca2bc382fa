import { shallowRef } from 'vue';
import { setCell } from '../../../core/review/changes.ts';
import { allowsAnswer, type ChecklistItem, type ChecklistSection } from '../../../core/review/checklist.ts';
import { assessUnanswered } from '../../../core/review/item-state.ts';
import { isSameBox, resolveBox, tickedBox, type Box } from '../../../core/review/items/boxes.ts';
import { planBulk, type BulkAnswer, type BulkPlan } from '../../../core/review/items/bulk.ts';
import { describeReason } from '../../../core/review/items/explain.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { isNewToVisit } from '../../../core/review/visits/record.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import type { ItemLine, TallyLine } from './lines.ts';
import { checklistTexts } from './texts.ts';

/** What the dialog for many answers starts from. Without an item it is the whole section. */
export interface BulkStart {
  section: ChecklistSection;
  item?: ChecklistItem;
  box: Box | undefined;
  holderIds: readonly string[];
}

/** What a bulk answer leaves undone or overrides, in sentences. */
export function useBulkRemarks(): (plan: BulkPlan, request: BulkAnswer) => string[] {
  const t = useTexts(checklistTexts);
  return (plan, { replacesMustCorrect }) =>
    (
      [
        [replacesMustCorrect ? 'bulk.replacedWrong' : 'bulk.keptWrong', plan.mustCorrect],
        ['bulk.failing', plan.failing],
        ['bulk.withoutBox', plan.withoutBox],
        ['bulk.lacking', plan.stillOpen],
      ] as const
    ).flatMap(([key, count]) => (count > 0 ? t(key, { count }) : []));
}

/** What a box does on a line. */
export function useAnswering() {
  const project = useProject();
  const notices = useNotices();
  const say = useSay();
  const t = useTexts(checklistTexts);
  const remarksOn = useBulkRemarks();
  const bulk = shallowRef<BulkStart>();

  function refuse(item: ChecklistItem, { state }: Box): void {
    const problem = reviewTexts.say(state === 'not-applicable' ? 'value.alwaysApplies' : 'value.noSuchBox');
    notices.tell(item.kind === 'data' && state === 'verified' ? t('isData') : say(problem), 'not-applicable');
  }

  function answerOne({ group, item }: ItemLine, box: Box | undefined): void {
    const { holder } = group;
    const unanswered = assessUnanswered(group, item);
    // The same answer again keeps the name and date of whoever first gave it, unless a new visit has seen it anew.
    const isSeenAnew = isNewToVisit(project.stored, project.stamp().by, { thingId: holder.id, key: item.answerKey });
    if (!isSameBox(tickedBox(holder, item), box) || isSeenAnew) {
      project.commit([setCell(holder, item.answerKey, box ? { ...box, ...project.stamp() } : null)]);
    }
    const isFailing = unanswered.state === 'must-correct';
    const reason = describeReason(unanswered);
    if (reason && box && box.state !== 'must-correct' && (isFailing || box.state === 'verified')) {
      notices.tell(t(isFailing ? 'staysWrong' : 'staysOpen', { number: item.number, reason }), 'not-applicable');
    }
  }

  function answerMany(request: BulkAnswer): void {
    const plan = planBulk(request, project.stamp());
    const remarks = remarksOn(plan, request);
    project.commit(plan.changes);
    const said = [t('bulk.done', { count: plan.changes.length }), ...remarks].join(' ');
    notices.tell(said, remarks.length > 0 ? 'not-applicable' : 'pass');
  }

  /** Says whether the line has had its answer. A defect or a clearing in many dwellings first asks in which. */
  function answer(line: ItemLine | TallyLine, wanted: Box | undefined): boolean {
    const { section, item, groups } = line;
    const box = wanted && resolveBox(item, wanted);
    if (box && !allowsAnswer(item, box)) {
      refuse(item, box);
      return false;
    }
    if (line.kind === 'item') answerOne(line, box);
    else if (box && box.state !== 'must-correct') answerMany({ groups, items: [item], box });
    else bulk.value = { section, item, box, holderIds: box ? [] : groups.map(({ holder }) => holder.id) };
    return bulk.value === undefined;
  }

  return { bulk, answer, answerMany };
}
