import { Refusal } from '../base/refusal.ts';
import { decodeText, lineAt } from './decode-text.ts';
import { formatTexts as texts } from './texts.ts';

const QUOTED_CHARACTERS = 20;
/** In valid JSON: a string, with its colon if it names a field, or a brace. */
const TOKENS = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/** Whether this is JSON, or the start of some. */
function couldContinue(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
    return message === 'Unexpected end of JSON input' || Number(position) >= start.length;
  }
}

/** `JSON.parse` gives no position for the commonest faults, so look for the longest start that it would accept. */
function locateFault(text: string): Refusal {
  if (couldContinue(text))
    return new Refusal(texts.say('json.cutShort', { line: lineAt(text, text.trimEnd().length) }));
  let [good, bad] = [0, text.length];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (couldContinue(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  const column =
    (text
      .slice(0, good)
      .split(/[\r\n]/)
      .at(-1)?.length ?? 0) + 1;
  const [near = ''] = text.slice(good, good + QUOTED_CHARACTERS).split(/\p{Cc}/u);
  return new Refusal(
    texts.say(near ? 'json.unexpectedNear' : 'json.unexpected', { line: lineAt(text, good), column, near }),
  );
}

/** `JSON.parse` would silently keep the later of two values. */
function refuseRepeatedNames(text: string): void {
  const openObjects: Set<string>[] = [];
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(TOKENS)) {
    if (token === '{') openObjects.push(new Set());
    if (token === '}') openObjects.pop();
    if (quoted === undefined || colon === undefined) continue;
    const name = JSON.parse(quoted) as string;
    if (openObjects.at(-1)?.has(name)) throw new Refusal(texts.say('json.twice', { name, line: lineAt(text, index) }));
    openObjects.at(-1)?.add(name);
  }
}

/** JSON as people and their editors save it. Throws a `Refusal` that names the line. */
export function readJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new Refusal(texts.say('json.empty'));
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw locateFault(text);
  }
  refuseRepeatedNames(text);
  return data;
}
