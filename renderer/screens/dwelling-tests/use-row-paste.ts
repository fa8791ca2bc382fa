import { Refusal } from '../../../core/base/refusal.ts';
import type { Cell } from '../../../core/formats/workbook.ts';
import { arrangeRows, splitClipboard } from '../../editing/grid.ts';
import { editingTexts } from '../../editing/texts.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useRejected } from '../../stores/rejected.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { pasteRows, type PasteSite } from './paste-rows.ts';
import { dwellingScreenTexts } from './texts.ts';

const MOST_ROWS = 2000;

/** Pastes several cells as one edit. `locate` is asked again once what was being typed is stored. */
export function useRowPaste() {
  const project = useProject();
  const rejected = useRejected();
  const notices = useNotices();
  const say = useSay();
  const t = useTexts(dwellingScreenTexts);

  function paste(site: PasteSite, rows: string[][]): void {
    if (rows.length > MOST_ROWS) throw new Refusal(editingTexts.say('pasteTooLong', { most: MOST_ROWS }));
    const room = site.columns.length;
    const tooWide = rows.find((cells) => cells.slice(room).some((cell) => cell.trim() !== ''));
    if (tooWide) throw new Refusal(editingTexts.say('pasteTooWide', { columns: tooWide.length, room }));
    const done = project.build((draft) => pasteRows(draft, site, rows));
    done.accepted.forEach(rejected.forget);
    for (const cell of done.rejected) rejected.keep(cell.target, cell.text, cell.why);
    notices.tell(t('pasted', { rows: rows.length, added: done.added, retests: done.retests }));
    const count = done.rejected.length;
    if (count > 0) notices.warn(say(editingTexts.say('pastedWithProblems', { count })));
  }

  /** Throws a `Refusal` if a row has nowhere to go. */
  function fromFile(cells: Cell[][], site: PasteSite): void {
    const { rows, columns, totals = 0 } = arrangeRows(cells, site.columns, site.translator);
    paste({ ...site, columns }, rows);
    if (totals > 0) notices.warn(say(editingTexts.say('totalsLeftOut', { count: totals })));
  }

  function fromClipboard(event: ClipboardEvent, locate: () => PasteSite): void {
    const rows = splitClipboard(event.clipboardData?.getData('text/plain') ?? '');
    if (rows.flat().length === 1) return;
    event.preventDefault();
    event.target?.dispatchEvent(new FocusEvent('blur'));
    try {
      paste(locate(), rows);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      notices.warn(say(error.reason));
    }
  }

  return { fromClipboard, fromFile };
}
