/** A project file may come from anywhere, so a JSON cell may hold anything. */
export function parseCell(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}
