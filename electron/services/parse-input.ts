import type { z } from 'zod';
import type { Message, Param } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import { baseTexts, verbatim } from '../../core/base/texts.ts';
import { FIRST_FAULT_ONLY } from '../../core/formats/limits.ts';
import { serviceTexts as texts } from './service-texts.ts';

type Issue = z.core.$ZodIssue;

/** Takes the place of zod's stock messages, so that one which a schema wrote itself can be told from them. */
const STOCK_MESSAGE = '\0';
const MOST_LISTED = 10;
const LONGEST_QUOTE = 40;
/** In characters of JSON. Longer input is searched only as far as its first fault. */
const LONGEST_SEARCHED = 100_000;

/** "series[0].points[2].flowM3h". */
export function writePath(path: readonly (string | number)[]): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join('');
}

function describeFound(input: unknown): Param {
  if (Array.isArray(input)) return texts.say('input.aList');
  if (typeof input === 'object' && input !== null) return texts.say('input.anObject');
  if (typeof input === 'number' && !Number.isFinite(input)) return texts.say('input.outOfRange');
  return JSON.stringify(input).slice(0, LONGEST_QUOTE);
}

const oneOf = (options: readonly unknown[]) => texts.say('input.oneOf', { options: options.map(String).join(', ') });

function describeBound(key: 'least' | 'most' | 'above' | 'below', origin: string, limit: number | bigint): Message {
  return texts.say(`input.${key}`, { origin, limit: Number(limit), figure: String(limit) });
}

function describeIssue(issue: Issue): Message {
  if (issue.message !== STOCK_MESSAGE) return verbatim(issue.message);
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return texts.say('input.missing');
      return texts.say('input.expected', { expected: issue.expected, found: describeFound(issue.input) });
    case 'too_small':
      return describeBound(issue.inclusive === false ? 'above' : 'least', issue.origin, issue.minimum);
    case 'too_big':
      return describeBound(issue.inclusive === false ? 'below' : 'most', issue.origin, issue.maximum);
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return 'options' in issue && issue.options ? oneOf(issue.options) : texts.say('input.invalid');
    default:
      return texts.say('input.invalid');
  }
}

interface Problem {
  path: (string | number)[];
  reason: Message;
}

function problemsOf(issue: Issue, outer: Problem['path'] = []): Problem[] {
  const path = [...outer, ...issue.path.map((step) => (typeof step === 'number' ? step : String(step)))];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: [...path, key], reason: texts.say('input.unknownField') }));
  }
  if (issue.code === 'invalid_union' && issue.message === STOCK_MESSAGE) {
    // The alternative with the fewest faults is most likely the one that was meant.
    const [nearest] = issue.errors.toSorted((a, b) => a.length - b.length);
    if (nearest) return nearest.flatMap((inner) => problemsOf(inner, path));
  }
  return [{ path, reason: describeIssue(issue) }];
}

/** Throws a `Refusal` that names the first field at fault, with the others as its details. */
export function parseInput<Shape extends z.ZodType>(shape: Shape, input: unknown): z.output<Shape> {
  const options = { reportInput: true, error: () => STOCK_MESSAGE };
  const parsed = shape.safeParse(input, { ...FIRST_FAULT_ONLY, ...options });
  if (parsed.success) return parsed.data;
  const isShort = JSON.stringify([input]).length <= LONGEST_SEARCHED;
  const { issues } = (isShort ? shape.safeParse(input, options).error : undefined) ?? parsed.error;
  const [first, ...others] = issues.flatMap((issue) => problemsOf(issue));
  const details = others
    .slice(0, MOST_LISTED)
    .map(({ path, reason }) => baseTexts.say('at', { place: writePath(path), problem: reason }));
  if (others.length > MOST_LISTED) details.push(texts.say('input.more', { count: others.length - MOST_LISTED }));
  throw new Refusal(first?.reason ?? texts.say('input.invalid'), { path: first?.path, details });
}
