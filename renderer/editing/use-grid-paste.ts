import { Refusal } from '../../core/base/refusal.ts';
import type { Cell } from '../../core/formats/workbook.ts';
import { model } from '../../core/product.ts';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useRejected } from '../stores/rejected.ts';
import { useSettings } from '../stores/settings.ts';
import { useTexts } from '../use-texts.ts';
import { arrangeRows, planPaste, splitClipboard, wholeTable, type Column, type GridAddress } from './grid.ts';
import { editingTexts } from './texts.ts';

const MOST_ROWS = 5000;

/**
 * Pastes a block of cells as one edit, and says whether it did. A single cell is left to the input that has the focus.
 * A file's cells come without an event.
 */
export function useGridPaste() {
  const project = useProject();
  const settings = useSettings();
  const rejected = useRejected();
  const notices = useNotices();
  const t = useTexts(editingTexts);

  return (
    event: ClipboardEvent | undefined,
    address: GridAddress,
    row: number,
    offered: readonly Column[],
    copied: readonly (readonly Cell[])[] = splitClipboard(event?.clipboardData?.getData('text/plain') ?? ''),
  ): boolean => {
    if (event && copied.length === 1 && copied[0]?.length === 1) return false;
    // Headings may name a column that another grid of the same list shows.
    const spare = Object.values(model.list(address.kind)?.fields ?? {}).flatMap((field) =>
      field.pastedAs ? { field } : [],
    );
    event?.preventDefault();
    let whole;
    try {
      whole = wholeTable(project.stored, model.list(address.kind), address, copied);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      notices.warn(settings.translator.text(error.reason));
      return false;
    }
    const { rows, columns, skipped, totals = 0 } = whole ?? arrangeRows(copied, offered, settings.translator, spare);
    if (rows.length > MOST_ROWS) {
      notices.warn(t('pasteTooLong', { most: MOST_ROWS }));
      return false;
    }
    const width = Math.max(...rows.map((cells) => cells.findLastIndex((cell) => cell.trim() !== '') + 1));
    if (width > columns.length) {
      notices.warn(t('pasteTooWide', { columns: width, room: columns.length }));
      return false;
    }
    // Leaving the cell stores what was being typed there, so that the paste comes after it.
    const focused = document.activeElement as HTMLElement | null;
    focused?.blur();
    const tools = { translator: settings.translator, newId: () => crypto.randomUUID() };
    const paste = planPaste(project.stored, address, { row: whole ? 0 : row, columns }, rows, tools);
    project.commit(paste.changes);
    for (const target of paste.accepted) rejected.forget(target);
    for (const { target, text, why } of paste.rejected) rejected.keep(target, text, why);
    if (paste.rejected.length > 0) notices.warn(t('pastedWithProblems', { count: paste.rejected.length }));
    else notices.tell(t('pasted', { rows: rows.length, headings: whole ? 0 : copied.length - rows.length - totals }));
    if (totals > 0) notices.warn(t('totalsLeftOut', { count: totals }));
    if (skipped) notices.warn(t('pasteSkipped', { headings: skipped }));
    return true;
  };
}
