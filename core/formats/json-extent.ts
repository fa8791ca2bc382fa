import { DEEPEST_NESTING } from './limits.ts';

/** The index of the closing quotation mark. A pattern would overflow the stack on a long text full of escapes. */
export function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** Which limit JSON goes past, found without building any of it. An empty list or object counts as holding a value. */
export function jsonExcess(text: string, mostValues: number): 'nesting' | 'values' | undefined {
  let depth = 0;
  let values = 1;
  for (let at = 0; at < text.length; at += 1) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === ']' || character === '}') depth -= 1;
    else if (character === ',' || character === '[' || character === '{') {
      if (character !== ',') depth += 1;
      values += 1;
      if (depth > DEEPEST_NESTING) return 'nesting';
      if (values > mostValues) return 'values';
    }
  }
  return undefined;
}
