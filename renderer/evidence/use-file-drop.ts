import type { Anchor } from '../../core/review/anchor.ts';
import { useAttaching } from './attaching.ts';
import './drop.css';

const PROJECT_FILE = /\.plumbline$/i;

function highlight(event: DragEvent, isOn: boolean): void {
  (event.currentTarget as HTMLElement).toggleAttribute('data-dropping', isOn);
}

/** Spreadsheets and word processors put a picture of the copied text beside it. In an input the text is meant. */
function isTextPaste({ target, clipboardData }: ClipboardEvent): boolean {
  const hasText = ['text/plain', 'text/html'].every((type) => clipboardData?.types.includes(type));
  return hasText && target instanceof Element && target.matches('input, textarea');
}

/** Listeners, for `v-on`, that attach the files dropped or pasted on an element. Mark it with `data-takes-files`. */
export function useFileDrop(anchor: () => Anchor) {
  const attaching = useAttaching();

  function take(event: Event, transfer: DataTransfer | null): void {
    const files = [...(transfer?.files ?? [])];
    // A project file on its own is left to be opened.
    const isProject = files.length === 1 && PROJECT_FILE.test(files[0]?.name ?? '');
    if (event.defaultPrevented || files.length === 0 || isProject) return;
    event.preventDefault();
    attaching.add(files, anchor());
  }

  return {
    dragover(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      highlight(event, (event.target as Element).closest('[data-takes-files]') === event.currentTarget);
      event.preventDefault();
    },
    dragleave: (event: DragEvent) => highlight(event, false),
    drop(event: DragEvent) {
      highlight(event, false);
      take(event, event.dataTransfer);
    },
    paste: (event: ClipboardEvent) => {
      if (!isTextPaste(event)) take(event, event.clipboardData);
    },
  };
}
