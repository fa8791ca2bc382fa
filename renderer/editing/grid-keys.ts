export interface GridPosition {
  row: number;
  /** Counts a row's inputs and then its buttons. */
  stop: number;
}

function caretIsAt(edge: 'start' | 'end', control: EventTarget | null): boolean {
  if (!(control instanceof HTMLInputElement)) return true;
  return edge === 'start' ? control.selectionStart === 0 : control.selectionEnd === control.value.length;
}

/** Where a key leads. Enter reads on through the inputs, so that a table can be typed on the number pad alone. */
export function positionAfter(
  event: KeyboardEvent,
  { row, stop }: GridPosition,
  inputs: number,
): GridPosition | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return undefined;
  switch (event.key) {
    case 'ArrowUp':
      return { row: row - 1, stop };
    case 'ArrowDown':
      return { row: row + 1, stop };
    case 'ArrowLeft':
      return caretIsAt('start', event.target) ? { row, stop: stop - 1 } : undefined;
    case 'ArrowRight':
      return caretIsAt('end', event.target) ? { row, stop: stop + 1 } : undefined;
    case 'Enter':
      if (stop >= inputs) return undefined;
      return stop + 1 < inputs ? { row, stop: stop + 1 } : { row: row + 1, stop: 0 };
    default:
      return undefined;
  }
}
