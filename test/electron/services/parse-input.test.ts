import { expect, test } from 'vitest';
import { z } from 'zod';
import { parseInput } from '../../../electron/services/parse-input.ts';
import { refusalOf } from '../../fixtures/store.ts';

const kinds = z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') }), z.object({ kind: z.literal('b') })]);

test.each([
  [z.number(), undefined, 'x: Missing.'],
  [z.number(), '1,5', 'x: Must be a number, not "1,5".'],
  [z.number(), Infinity, 'x: Must be a number, not a number of that size.'],
  [z.int(), 1.5, 'x: Must be a whole number, not 1.5.'],
  [z.number().positive(), 0, 'x: Must be more than 0.'],
  [z.number().min(0.0001), 0, 'x: Must be at least 0.0001.'],
  [z.number().max(1), 2, 'x: Must be at most 1.'],
  [z.array(z.number()).min(3), [1], 'x: Needs at least 3 entries.'],
  [z.array(z.object({ flow: z.number() })), [{ flow: 1 }, { flow: null }], 'x[1].flow: Must be a number, not null.'],
  [z.enum(['si', 'us']), 'uk', 'x: Must be one of: si, us.'],
  [kinds, { kind: 'c' }, 'x.kind: Must be one of: a, b.'],
  [z.strictObject({ a: z.number() }), { A: 1 }, 'x.a: Missing.\nx.A: There is no such field. Check its spelling.'],
  [z.union([z.object({ a: z.number(), b: z.number() }), z.object({ c: z.number() })]), {}, 'x.c: Missing.'],
  [z.number().min(1, 'The schema’s own {words}.'), 0, 'x: The schema’s own {words}.'],
])('names the field at fault (%#)', (shape, x, message) => {
  expect(refusalOf(() => parseInput(z.object({ x: shape }), { x }))).toBe(message);
});

test('a long list of faults is cut short', () => {
  expect(refusalOf(() => parseInput(z.array(z.number()), Array(30).fill('')))).toMatch(/and 19 more problems\.$/);
});
