import { Refusal } from '../base/refusal.ts';
import { decodeText, lineAt } from './decode-text.ts';
import { endOfString, jsonExcess } from './json-extent.ts';
import { DEEPEST_NESTING, MOST_JSON_VALUES } from './limits.ts';
import { formatTexts as texts } from './texts.ts';

const QUOTED_CHARACTERS = 20;
const COLON = /\s*:/y;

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
  for (let at = 0; at < text.length; at += 1) {
    if (text[at] === '{') openObjects.push(new Set());
    if (text[at] === '}') openObjects.pop();
    if (text[at] !== '"') continue;
    const index = at;
    at = endOfString(text, index);
    COLON.lastIndex = at + 1;
    if (!COLON.test(text)) continue;
    const name = JSON.parse(text.slice(index, at + 1)) as string;
    if (openObjects.at(-1)?.has(name)) throw new Refusal(texts.say('json.twice', { name, line: lineAt(text, index) }));
    openObjects.at(-1)?.add(name);
  }
}

/** Throws a `Refusal` for JSON that is too deep or too long to be worth parsing. */
export function checkJsonExtent(text: string): void {
  const excess = jsonExcess(text, MOST_JSON_VALUES);
  if (excess) throw new Refusal(texts.say(`json.${excess}`, { levels: DEEPEST_NESTING, values: MOST_JSON_VALUES }));
}

/** JSON as people and their editors save it. Throws a `Refusal` that names the line. */
export function readJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new Refusal(texts.say('json.empty'));
  checkJsonExtent(text);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw locateFault(text);
  }
  refuseRepeatedNames(text);
  return data;
}
