import { sayRequired, type Catalogue, type Message } from '../../../base/messages.ts';
import { nameTexts } from './names.texts.ts';

/**
 * A catalogue for `defineFields`, in which some texts are another's: a profile, a month or an orientation is worded
 * once, however many fields offer it.
 */
export function borrowing(texts: Catalogue, borrowed: Readonly<Record<string, Message>>): Catalogue {
  const placeholders = Object.fromEntries(Object.keys(borrowed).map((key) => [key, '']));
  return {
    namespace: texts.namespace,
    patterns: { en: { ...texts.patterns.en, ...placeholders } },
    say: (key, params) => borrowed[key] ?? texts.say(key, params),
  };
}

type Group = 'profile' | 'city' | 'month' | 'orientation';

export const nameIn = (group: Group, id: string): Message => sayRequired(nameTexts, `${group}.${id}`);

/** The texts `prefix` + id, for `borrowing`. */
export const namesAs = (prefix: string, group: Group, ids: readonly string[]): Record<string, Message> =>
  Object.fromEntries(ids.map((id) => [prefix + id, nameIn(group, id)]));
