import { basename } from 'node:path';
import { Refusal } from '../../core/base/refusal.ts';
import type { Store } from '../../db/store.ts';
import type { AppEvent } from '../api/host.ts';
import { wordsOf } from '../serve/words.ts';
import { openProjectFile } from '../services/project-files.ts';
import { refusalText } from './refusal-text.ts';
import { shellTexts } from './texts.ts';

/** Takes a file that the system handed us into the store, and says how that went. */
export async function takeOpenedFile(store: Store, path: string): Promise<AppEvent> {
  const file = basename(path);
  try {
    return { type: 'file-opened', ...(await openProjectFile(store, path, file)) };
  } catch (error) {
    const cause = refusalText(error);
    const message = error instanceof Refusal ? cause : wordsOf(shellTexts).text('cannotOpen', { file, cause });
    return { type: 'file-refused', message };
  }
}
