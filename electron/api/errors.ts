import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Message } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import type { TranslatorOptions } from '../../core/base/translator.ts';
import { formatTexts } from '../../core/formats/texts.ts';
import type { Store } from '../../db/store.ts';
import { storeTexts } from '../../db/texts.ts';
import { serviceTexts as texts } from '../services/service-texts.ts';
import { readSettings } from '../services/settings.ts';
import { explainStorageFailure, STORAGE_FAILURES } from '../services/storage-failure.ts';
import { describeRefusal } from '../services/texts.ts';

/** The body of every answer that is not a success. */
export interface ApiError {
  error: { code: string; message: string; details: string[] };
}

const STATUSES: [ContentfulStatusCode, Message[]][] = [
  [
    404,
    [
      storeTexts.say('projectNotFound'),
      storeTexts.say('certificateNotFound'),
      storeTexts.say('evidenceMissing'),
      texts.say('review.notFound'),
      texts.say('thing.notFound'),
      texts.say('request.notFound'),
      texts.say('upload.notFound'),
    ],
  ],
  [
    409,
    [
      storeTexts.say('projectExists'),
      storeTexts.say('evidenceDamaged'),
      texts.say('export.filesLost'),
      texts.say('import.cancelled'),
      texts.say('issue.blocked'),
      texts.say('issue.noSigner'),
      texts.say('issue.unchanged'),
      texts.say('issue.overtaken'),
    ],
  ],
  [
    413,
    [formatTexts.say('project.oversized'), storeTexts.say('evidenceTooLarge'), formatTexts.say('request.tooLarge')],
  ],
  // The window sends an edit again after this status, and gives it up after a refusal.
  [500, STORAGE_FAILURES.map(([, reason]) => reason)],
];

function statusOf({ reason }: Refusal): ContentfulStatusCode {
  return STATUSES.find(([, reasons]) => reasons.some(({ id }) => id === reason.id))?.[0] ?? 400;
}

/** The store itself may be what failed. */
function preferences(store: Store): TranslatorOptions {
  try {
    return readSettings(store);
  } catch {
    return {};
  }
}

export function answerError(store: Store, error: Error, c: Context): Response {
  const answer = (refusal: Refusal, status = statusOf(refusal)) => {
    const body: ApiError = { error: { code: refusal.reason.id, ...describeRefusal(refusal, preferences(store)) } };
    return c.json(body, status);
  };
  if (error instanceof Refusal) return answer(error);
  if (error instanceof HTTPException && error.status < 500) return answer(new Refusal(texts.say('request.malformed')));
  console.error(error);
  return answer(new Refusal(explainStorageFailure(error) ?? texts.say('failure.unexpected')), 500);
}
