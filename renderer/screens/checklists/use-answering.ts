import { ref, type Ref } from 'vue';
import { setCell } from '../../../core/review/changes.ts';
import { answerOf } from '../../../core/review/checklist.ts';
import type { AnswerState } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { isNewToVisit } from '../../../core/review/visits/record.ts';
import { useAside, type AsideIntent } from '../../stores/aside.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import { nextOpen, type Line } from './lines.ts';

const PAGE_LINES = 8;

/** The cursor in a checklist, and what each key does at it. */
export function useAnswering(lines: Readonly<Ref<readonly Line[]>>, on: { note(): void; end(): void }) {
  const project = useProject();
  const aside = useAside();
  const notices = useNotices();
  const say = useSay();
  const cursor = ref(Math.max(0, nextOpen(lines.value, -1)));

  function moveTo(index: number): void {
    cursor.value = Math.max(0, Math.min(lines.value.length - 1, index));
  }

  function answer(index: number, state: AnswerState | undefined): boolean {
    const line = lines.value[index];
    if (!line) return false;
    if (state === 'not-applicable' && !line.item.mayNotApply) {
      notices.tell(say(reviewTexts.say('value.alwaysApplies')), 'not-applicable');
      return false;
    }
    // The same answer again keeps the name and date of whoever first gave it, unless a new visit has seen it anew.
    const isSeenAnew = isNewToVisit(project.stored, project.stamp().by, {
      thingId: line.holder.id,
      key: line.item.answerKey,
    });
    if (answerOf(line.holder, line.item)?.state === state && !isSeenAnew) return true;
    project.commit([setCell(line.holder, line.item.answerKey, state ? { state, ...project.stamp() } : null)]);
    return true;
  }

  const answerAndMoveOn = (state: AnswerState) => (event: KeyboardEvent) => {
    // A key held down must not attest a whole list.
    if (event.repeat || !answer(cursor.value, state)) return;
    if (cursor.value === lines.value.length - 1) on.end();
    else moveTo(cursor.value + 1);
  };
  const move = (by: number) => () => moveTo(cursor.value + by);
  const clear = () => answer(cursor.value, undefined);

  const openAside = (intent: AsideIntent) => () => {
    const line = lines.value[cursor.value];
    if (line) aside.open({ thingId: line.holder.id, key: line.item.answerKey }, intent);
  };

  const keys: Record<string, (event: KeyboardEvent) => unknown> = {
    v: answerAndMoveOn('verified'),
    c: answerAndMoveOn('must-correct'),
    n: answerAndMoveOn('not-applicable'),
    '1': answerAndMoveOn('verified'),
    '2': answerAndMoveOn('must-correct'),
    '3': answerAndMoveOn('not-applicable'),
    p: openAside('evidence'),
    f: openAside('finding'),
    delete: clear,
    backspace: clear,
    enter: () => on.note(),
    o() {
      const open = nextOpen(lines.value, cursor.value);
      if (open >= 0) moveTo(open);
    },
    arrowdown: move(1),
    arrowup: move(-1),
    pagedown: move(PAGE_LINES),
    pageup: move(-PAGE_LINES),
    home: move(-Infinity),
    end: move(Infinity),
  };

  function onKey(event: KeyboardEvent): void {
    const act = keys[event.key.toLowerCase()];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act(event);
  }

  return { cursor, moveTo, answer, onKey };
}
