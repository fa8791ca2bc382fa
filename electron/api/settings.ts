import { Hono } from 'hono';
import { readSettings, settingsPatchShape, updateSettings } from '../services/settings.ts';
import type { ApiContext } from './context.ts';
import { validate } from './validate.ts';

export function settingsRoutes({ store }: ApiContext) {
  return new Hono()
    .get('/settings', (c) => c.json(readSettings(store)))
    .patch('/settings', validate('json', settingsPatchShape), async (c) =>
      c.json(await updateSettings(store, c.req.valid('json'))),
    );
}
