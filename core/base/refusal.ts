import type { Message } from './messages.ts';

/** Input or a request that we will not take, with the reason for the user. Any other error is our own fault. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly reason: Message;
  /** Where in the input, such as ['series', 0, 'points', 2, 'flowM3h']. */
  readonly path: readonly (string | number)[];
  /** Further lines, such as what blocks a certificate. */
  readonly details: readonly Message[];

  constructor(reason: Message, where: { path?: readonly (string | number)[]; details?: readonly Message[] } = {}) {
    super(reason.id);
    this.reason = reason;
    this.path = where.path ?? [];
    this.details = where.details ?? [];
  }
}
