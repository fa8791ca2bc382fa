import { computed, reactive, ref, watch } from 'vue';
import type { Checklist } from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { List } from '../../../core/review/lists.ts';
import { filterLines, isUnsettled, linesOf, nextOpen, takesAnswer, takesCursor, type Line } from './lines.ts';
import { ALL, stepScope, type Scopes } from './scopes.ts';

export interface LinesProps {
  checklist: Checklist;
  facts: Facts;
  scopes: Scopes;
  onlyOpen: boolean;
}

/** The lines of a checklist that are on show, and the cursor among them. */
export function useLines(props: LinesProps) {
  const unfolded = reactive(new Set<string>());
  /** A line that has been on show stays when it is settled, so that nothing moves under the reviewer's hands. */
  const kept = new Set<string>();
  const linkedId = ref<string>();
  watch([() => props.onlyOpen, () => [...props.scopes.values()].join()], () => kept.clear(), { flush: 'sync' });

  const everyLine = computed(() => linesOf(props.checklist, props.facts, { scopes: props.scopes, unfolded }));
  const lines = computed(() => {
    const all = everyLine.value;
    if (!props.onlyOpen) return all;
    for (const line of all)
      if (line.id === linkedId.value || (!kept.has(line.id) && isUnsettled(line))) kept.add(line.id);
    return filterLines(all, ({ id }) => kept.has(id));
  });

  const first = Math.max(0, nextOpen(lines.value, -1));
  /** Held by id, since a blank that is filled in can bring lines above it into being. */
  const held = ref({ id: lines.value[first]?.id, index: first });
  const nearest = (index: number, stops: (line: Line) => boolean, by: number) => {
    const after = lines.value.findIndex((line, at) => at >= index && stops(line));
    const before = lines.value.findLastIndex((line, at) => at <= index && stops(line));
    return by < 0 ? (before < 0 ? after : before) : after < 0 ? before : after;
  };
  const cursor = computed(() => {
    const found = lines.value.findIndex(({ id }) => id === held.value.id);
    return nearest(found < 0 ? held.value.index : found, takesCursor, 1);
  });
  const current = computed(() => lines.value[cursor.value]);

  /** To that line, or the nearest in the direction `by` that takes the cursor. */
  function moveTo(wanted: number, by = 1): void {
    const index = nearest(wanted, takesCursor, by);
    held.value = { id: lines.value[index]?.id, index };
  }

  /** On to the next line that takes an answer, past the parts of a tally that was answered as one. False at the end. */
  function moveOn(): boolean {
    const from = current.value;
    const isOwnPart = (line: Line) => from?.kind === 'tally' && line.kind === 'item' && line.item === from.item;
    const index = lines.value.findIndex((line, at) => at > cursor.value && takesAnswer(line) && !isOwnPart(line));
    if (index >= 0) moveTo(index);
    return index >= 0;
  }

  /** Says whether there is such a line. It shows even if it is settled and only what is open is wanted. */
  function reveal(id: string): boolean {
    linkedId.value = id;
    const index = lines.value.findIndex((line) => line.id === id);
    if (index >= 0) moveTo(index);
    return index >= 0;
  }

  const setScope = ({ kind }: List, scope: string) => props.scopes.set(kind, scope);

  function toggleParts(): void {
    const line = current.value;
    if (!takesAnswer(line) || (line.kind === 'item' && !line.isPart)) return;
    if (!unfolded.delete(line.item.answerKey)) unfolded.add(line.item.answerKey);
    reveal(line.item.answerKey);
  }

  /** To the next or the previous dwelling, or with no step to all of them, at the same item. */
  function stepThing(by?: 1 | -1): void {
    const line = current.value;
    const list = line?.section.per;
    if (!list) return;
    setScope(list, by ? stepScope(list, props.facts.list(list), props.scopes, by) : ALL);
    const index = lines.value.findIndex((one) =>
      takesAnswer(line) ? takesAnswer(one) && one.item === line.item : one.id === line.id,
    );
    const lead = lines.value.findLastIndex(
      (one, at) => one.kind === 'things' && one.list === list && at <= held.value.index,
    );
    moveTo(index >= 0 ? index : lead);
  }

  return { lines, unfolded, cursor, current, moveTo, moveOn, reveal, setScope, toggleParts, stepThing };
}

export type Lines = ReturnType<typeof useLines>;
