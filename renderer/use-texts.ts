import type { Catalogue, Param, Params } from '../core/base/messages.ts';
import { useSettings } from './stores/settings.ts';

/** Turns a message, a figure or a date into text in the language and units of the moment. */
export function useSay(): (param: Param | undefined) => string {
  const settings = useSettings();
  return (param) => (param === undefined ? '' : settings.translator.text(param));
}

/** The same for one catalogue's keys. */
export function useTexts<Key extends string>(catalogue: Catalogue<Key>): (key: Key, params?: Params) => string {
  const say = useSay();
  return (key, params) => say(catalogue.say(key, params));
}
