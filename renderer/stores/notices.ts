import { defineStore } from 'pinia';
import { ref } from 'vue';
import { ApiError } from '../api/client.ts';
import { shellTexts } from '../shell/texts.ts';
import { useTexts } from '../use-texts.ts';

const SHOWN_MS = 5000;

interface Notice {
  id: string;
  tone: 'pass' | 'not-applicable' | 'fail';
  text: string;
  details: readonly string[];
}

export const useNotices = defineStore('notices', () => {
  const t = useTexts(shellTexts);
  const shown = ref<Notice[]>([]);

  function dismiss(id: string): void {
    shown.value = shown.value.filter((notice) => notice.id !== id);
  }

  /** Passing news replaces the last and goes by itself. */
  function tell(text: string, tone: Exclude<Notice['tone'], 'fail'> = 'pass'): void {
    const id = crypto.randomUUID();
    shown.value = [...shown.value.filter((notice) => notice.tone === 'fail'), { id, tone, text, details: [] }];
    setTimeout(dismiss, SHOWN_MS, id);
  }

  /** Bad news stays until it is dismissed. */
  function warn(text: string, details: readonly string[] = []): void {
    const others = shown.value.filter((notice) => notice.text !== text);
    shown.value = [...others, { id: crypto.randomUUID(), tone: 'fail', text, details }];
  }

  function describe(error: unknown): string {
    if (error instanceof ApiError) return error.message || t('noAnswer');
    console.error(error);
    return t('fault', { reason: String(error) });
  }

  function report(error: unknown): void {
    warn(describe(error), error instanceof ApiError ? error.details : []);
  }

  return { shown, dismiss, tell, warn, describe, report };
});
