import type { Message } from '../../../../core/base/messages.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { modelFilesTexts } from './texts.ts';

/** A stored warning may come from a later version, whose texts this one lacks. */
export function useSayWarning(): (warning: Message) => string {
  const say = useSay();
  const t = useTexts(modelFilesTexts);
  return (warning) => {
    try {
      return say(warning);
    } catch {
      return t('unknownWarning');
    }
  };
}
