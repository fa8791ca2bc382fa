import { hc } from 'hono/client';
import type { Api, ApiError as Refused } from '../../electron/api/index.ts';

/** The renderer's one door. */
export const api = hc<Api>('/').api;

/** The main process said no, or did not answer, in which case the status is 0. */
export class ApiError extends Error {
  readonly status: number;
  /** The id of the refusal's message. */
  readonly code: string | undefined;
  readonly details: readonly string[];

  constructor(status: number, refused?: Refused['error']) {
    super(refused?.message ?? '');
    this.status = status;
    this.code = refused?.code;
    this.details = refused?.details ?? [];
  }
}

interface Reply {
  ok: boolean;
  status: number;
  json(): Promise<unknown>;
}

export async function accepted<R extends Reply>(request: Promise<R>): Promise<R> {
  const reply = await request.catch(() => {
    throw new ApiError(0);
  });
  if (reply.ok) return reply;
  const body = (await reply.json().catch(() => ({}))) as Partial<Refused>;
  throw new ApiError(reply.status, body.error);
}

export async function ask<R extends Reply>(request: Promise<R>): Promise<Awaited<ReturnType<R['json']>>> {
  return (await (await accepted(request)).json()) as Awaited<ReturnType<R['json']>>;
}
