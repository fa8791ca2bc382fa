import { Hono } from 'hono';
import type { ApiContext } from './context.ts';

export function findingRoutes(_context: ApiContext) {
  return new Hono();
}
