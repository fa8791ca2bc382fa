import { Hono } from 'hono';
import type { ApiContext } from './context.ts';

export function backupRoutes(_context: ApiContext) {
  return new Hono();
}
