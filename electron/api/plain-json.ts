import type { Context, TypedResponse } from 'hono';

/** For data that is JSON already. Hono's own mapping of the type loses its way in a recursive one, such as `Message`. */
export function plainJson<Data extends object>(c: Context, data: Data): TypedResponse<Data, 200, 'json'> {
  return c.json<object>(data) as unknown as TypedResponse<Data, 200, 'json'>;
}
