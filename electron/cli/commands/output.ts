const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/gu;

/** A project's own text must not be able to move the cursor or start a line of its own. */
const inert = (text: string) => text.replace(/[\p{Cc}\p{Bidi_Control}\u00a0]+/gu, ' ');

/** In terminal columns, of which a Chinese, Japanese or Korean character takes two. */
const widthOf = (text: string) => text.replace(/\p{M}/gu, '').replace(WIDE, '..').length;

export function joinLines(lines: readonly string[]): string {
  return lines.map(inert).join('\n');
}

export function bullets(lines: readonly string[]): string[] {
  return lines.map((line) => `  - ${line}`);
}

export function printJson(data: unknown): void {
  console.log(JSON.stringify(data, undefined, 2));
}

export function tableLines(headings: readonly string[], body: readonly (readonly string[])[]): string[] {
  const rows = body.map((row) => row.map(inert));
  const widths = headings.map((heading, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), widthOf(heading)),
  );
  const pad = (cell: string, column: number) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
  const rule = widths.map((width) => '-'.repeat(width));
  return [headings, rule, ...rows].map((row) => row.map(pad).join('  ').trimEnd());
}
