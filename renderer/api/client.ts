import { hc } from 'hono/client';
import type { Api } from '../../electron/api/index.ts';

/** The renderer's one door. */
export const api = hc<Api>('/').api;

/** The main process said no, or did not answer, in which case the status is 0. */
export class ApiError extends Error {
  readonly status: number;
  readonly details: readonly string[];

  constructor(status: number, message = '', details: readonly string[] = []) {
    super(message);
    this.status = status;
    this.details = details;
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
  const body = (await reply.json().catch(() => ({}))) as { error?: { message: string; details: string[] } };
  throw new ApiError(reply.status, body.error?.message, body.error?.details);
}

export async function ask<R extends Reply>(request: Promise<R>): Promise<Awaited<ReturnType<R['json']>>> {
  return (await (await accepted(request)).json()) as Awaited<ReturnType<R['json']>>;
}
