import type { Message } from '../../base/messages.ts';
import { submissionTexts as texts } from './texts.ts';

/** A stored warning may come from a later version, whose texts this one lacks. */
export function wordWarning(say: (message: Message) => string, warning: Message): string {
  try {
    return say(warning);
  } catch {
    return say(texts.say('unknownWarning'));
  }
}
