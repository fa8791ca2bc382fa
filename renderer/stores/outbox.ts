import type { Edit } from '../../core/review/changes.ts';

export interface Outgoing {
  projectId: string;
  edit: Edit;
}

export interface OutboxPorts {
  send(outgoing: Outgoing): Promise<void>;
  /** Whether an error means that the store will never take this edit. After any other, it is sent again. */
  isRefusal(error: unknown): boolean;
  onRefusal(error: unknown): void;
  /** Called whenever the queue or its trouble changes. */
  onChange(waiting: readonly Outgoing[], trouble: unknown): void;
  retryMs: number;
}

/** Sends edits to the store one at a time and in order, and holds on to each until the store has answered for it. */
export class Outbox {
  readonly #ports: OutboxPorts;
  #waiting: readonly Outgoing[] = [];
  #sending: Promise<void> | undefined;
  #trouble: unknown;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(ports: OutboxPorts) {
    this.#ports = ports;
  }

  add(outgoing: Outgoing): void {
    this.#update([...this.#waiting, outgoing], this.#trouble);
    this.#start();
  }

  /** Resolves once the store has answered for every edit. Rejects if it cannot be reached. */
  async drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      this.#start();
      await this.#sending;
      if (this.#trouble !== undefined) throw this.#trouble as Error;
    }
  }

  #start(): void {
    clearTimeout(this.#retry);
    this.#sending ??= this.#sendFirst().finally(() => {
      this.#sending = undefined;
      if (this.#waiting.length === 0) return;
      if (this.#trouble === undefined) this.#start();
      else this.#retry = setTimeout(this.#start.bind(this), this.#ports.retryMs);
    });
  }

  async #sendFirst(): Promise<void> {
    const [first] = this.#waiting;
    if (!first) return;
    try {
      await this.#ports.send(first);
      this.#update(this.#waiting.slice(1), undefined);
    } catch (error) {
      const isRefused = this.#ports.isRefusal(error);
      this.#update(this.#waiting.slice(isRefused ? 1 : 0), isRefused ? undefined : error);
      if (isRefused) this.#ports.onRefusal(error);
    }
  }

  #update(waiting: readonly Outgoing[], trouble: unknown): void {
    this.#waiting = waiting;
    this.#trouble = trouble;
    this.#ports.onChange(waiting, trouble);
  }
}
