import type { Param } from '../../../base/messages.ts';
import { LONGEST_LINE, LONGEST_TEXT } from '../../check-value.ts';
import type { Hit } from './hit.ts';
import { hitTexts as texts } from './texts.ts';

export type Say = (param: Param) => string;

const MOST_ITEMS_NAMED = 20;

export function foundLines({ value, items = [] }: Hit, say: Say): string[] {
  if (items.length < 2) return [say(texts.say('found', { value }))];
  const named = items.slice(0, MOST_ITEMS_NAMED).map(({ name, value: own }) => texts.say('item', { name, value: own }));
  const count = items.length - named.length;
  const lines = count > 0 ? [...named, texts.say('moreItems', { count })] : named;
  return [say(texts.say('foundItems')), ...lines.map((line) => `– ${say(line)}`)];
}

/** A hit as the applicant reads it, in the feedback letter. */
export function wordHit(hit: Hit, say: Say): { title: string; text: string } {
  const { title, expected, request, clause } = hit;
  const closing = [texts.say('expected', { expected }), request ?? [], texts.say('reference', { clause })].flat();
  return {
    title: say(texts.say('title', { title })).slice(0, LONGEST_LINE),
    text: [...foundLines(hit, say), ...closing.map(say)].join('\n').slice(0, LONGEST_TEXT),
  };
}
