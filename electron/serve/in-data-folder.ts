import { Refusal } from '../../core/base/refusal.ts';
import { serveTexts } from './texts.ts';
import { causeOf, wordsOf } from './words.ts';

/** Runs something that opens the data folder. If the system or SQLite says no, the refusal names the folder. */
export function inDataFolder<Result>(folder: string, open: () => Result): Result {
  try {
    return open();
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error && 'code' in error)) throw error;
    throw wordsOf(serveTexts).refusal('dataFolderUnusable', { folder, cause: causeOf(error) });
  }
}
