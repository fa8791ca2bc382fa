import type { Box } from '../../../core/review/items/boxes.ts';
import { shortcutKey } from '../../editing/ime.ts';
import { useAside, type AsideIntent } from '../../stores/aside.ts';
import { nextOpen, takesAnswer } from './lines.ts';
import type { Lines } from './use-lines.ts';

/** The letters that no column may take as its key. */
export const COMMAND_LETTERS = 'AFHOP';
const PAGE_LINES = 8;

/** A head of the form's boxes, with its key. */
export interface Head {
  box: Box;
  name: string;
  key: string;
}

interface Commands {
  /** Says whether the line has had its answer. */
  answer(box: Box | undefined): boolean;
  note(): void;
  help(): void;
  many(): void;
  search(): void;
  end(): void;
  /** Focuses a control of the line that matches, and says whether there was one. */
  enter(selector: string): boolean;
  /** Of the whole checklist. */
  hasBlanks(): boolean;
}

/** What each key does at the cursor. Returns a listener that says whether it took the key. */
export function useKeys(list: Lines, heads: () => readonly Head[], on: Commands): (event: KeyboardEvent) => boolean {
  const aside = useAside();
  const { lines, cursor, current, moveTo } = list;

  const tick = (box: Box) => (event: KeyboardEvent) => {
    // A key held down must not attest a whole list.
    if (!event.repeat && on.answer(box) && !list.moveOn()) on.end();
  };
  const move = (by: number) => () => moveTo(cursor.value + by, by);
  const clear = () => on.answer(undefined);
  const openAside = (intent: AsideIntent) => () => {
    const line = current.value;
    if (line?.kind === 'item') aside.open({ thingId: line.group.holder.id, key: line.item.answerKey }, intent);
    else list.toggleParts();
  };

  const keys: Record<string, (event: KeyboardEvent) => unknown> = {
    v: tick({ state: 'verified' }),
    c: tick({ state: 'must-correct' }),
    n: tick({ state: 'not-applicable' }),
    '1': tick({ state: 'verified' }),
    '2': tick({ state: 'must-correct' }),
    '3': tick({ state: 'not-applicable' }),
    p: openAside('evidence'),
    f: openAside('finding'),
    a: () => on.many(),
    h: () => on.help(),
    '/': () => on.search(),
    delete: clear,
    backspace: clear,
    enter() {
      if (current.value?.kind === 'item') on.note();
      else if (takesAnswer(current.value)) list.toggleParts();
      else on.enter('select, button, a');
    },
    ' ': list.toggleParts,
    o() {
      const open = nextOpen(lines.value, cursor.value);
      if (open >= 0) moveTo(open);
    },
    escape: () => list.stepThing(),
    arrowright: () => list.stepThing(1),
    arrowleft: () => list.stepThing(-1),
    arrowdown: move(1),
    arrowup: move(-1),
    pagedown: move(PAGE_LINES),
    pageup: move(-PAGE_LINES),
    home: move(-Infinity),
    end: move(Infinity),
  };

  return (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    const key = shortcutKey(event);
    const column = heads().find((head) => head.key.toLowerCase() === key);
    // On a form with blanks a digit begins a value. One that is typed a line too late must not answer that line.
    if (/^\d$/.test(key) && on.hasBlanks() && (on.enter('.blanks input') || !column)) return false;
    const isTaken =
      key === 'tab'
        ? !event.shiftKey && on.enter(':is(input, select, textarea, a, button):not([tabindex="-1"])')
        : (column ?? keys[key]) !== undefined;
    if (!isTaken) return false;
    event.preventDefault();
    (keys[key] ?? (column && tick(column.box)))?.(event);
    return true;
  };
}
