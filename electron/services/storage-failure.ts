import type { Message } from '../../core/base/messages.ts';
import { formatTexts } from '../../core/formats/texts.ts';
import { serviceTexts as texts } from './service-texts.ts';

/** By the code of SQLite or of the system. SQLite reports a quota or a limit on file size as a failed write. */
export const STORAGE_FAILURES: readonly (readonly [RegExp, Message])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, texts.say('failure.diskFull')],
  [/^(SQLITE_IOERR_(WRITE|FSYNC|DIR_FSYNC|TRUNCATE|SHMSIZE)|EFBIG)/, formatTexts.say('storage.writeFailed')],
  [/^SQLITE_BUSY/, texts.say('failure.busy')],
  [/^(SQLITE_(READONLY|CANTOPEN)|EACCES|EPERM|EROFS)/, texts.say('failure.notWritable')],
];

/** What to tell the user, if the fault lies with the disk or the folder and not with Plumbline. */
export function explainStorageFailure(error: unknown): Message | undefined {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return STORAGE_FAILURES.find(([codes]) => codes.test(code))?.[1];
}
