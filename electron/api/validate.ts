import { zValidator } from '@hono/zod-validator';
import type { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { checkJsonExtent } from '../../core/formats/json.ts';
import { MEGABYTE } from '../../core/formats/project-file/limits.ts';
import { formatTexts } from '../../core/formats/texts.ts';
import { parseInput } from '../services/parse-input.ts';
import { readBody } from './read-body.ts';

const LARGEST_JSON_MEGABYTES = 32;

function checkJsonSize(sizeBytes: number): void {
  if (sizeBytes <= LARGEST_JSON_MEGABYTES * MEGABYTE) return;
  throw new Refusal(formatTexts.say('request.tooLarge', { megabytes: LARGEST_JSON_MEGABYTES }));
}

/** The same request, once its body has been found to be within the limits. */
async function withinLimits(request: Request): Promise<Request> {
  const body = new TextDecoder().decode(await readBody(request, checkJsonSize));
  checkJsonExtent(body);
  const { url, method, headers, signal } = request;
  return new Request(url, { method, headers, signal, body });
}

/** Bad input leaves as a `Refusal`, like any other, so a route's type holds only its good answer. */
export function validate<Target extends 'json' | 'query', Shape extends z.ZodType>(target: Target, shape: Shape) {
  const parse = zValidator(target, shape, () => undefined, {
    validationFunction: (_shape, input) => ({ success: true, data: parseInput(shape, input) }) as never,
  });
  const limitAndParse: typeof parse = async (c, next) => {
    if (target === 'json') c.req.raw = await withinLimits(c.req.raw);
    return parse(c, next);
  };
  return limitAndParse;
}
