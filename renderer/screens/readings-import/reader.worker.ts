import type { Message } from '../../../core/base/messages.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { readReadings } from '../../../core/formats/readings/read.ts';
import type { Answers, Proposal, Source } from '../../../core/formats/readings/types.ts';

export interface Request {
  source: Source;
  answers: Answers;
}

/** A refusal travels as its reason and details. */
export type Reply = { proposal: Proposal } | { refusal: Message[] };

async function answer({ source, answers }: Request): Promise<Reply> {
  try {
    return { proposal: await readReadings(source, answers) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: [error.reason, ...error.details] };
    throw error;
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  // A rejection alone would not reach the window.
  answer(data).then((reply) => postMessage(reply), reportError);
});
