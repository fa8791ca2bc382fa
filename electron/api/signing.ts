import { Hono } from 'hono';
import type { ApiContext } from './context.ts';

export function signingRoutes(_context: ApiContext) {
  return new Hono();
}
