import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Outbox } from '../../renderer/stores/outbox.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(failures: Record<string, string[]>) {
  const seen = { stored: [], refused: [], waiting: 0 };
  const outbox = new Outbox({
    async send({ edit }) {
      const failure = failures[edit.id]?.shift();
      if (failure) throw new Error(failure);
      seen.stored.push(edit.id);
    },
    isRefusal: (error) => error.message === 'refused',
    onRefusal: (error) => seen.refused.push(error.message),
    onChange: (waiting) => (seen.waiting = waiting.length),
    retryMs: 100,
  });
  for (const id of ['a', 'b', 'c']) outbox.add({ projectId: 'p', edit: { id, changes: [] } });
  return { outbox, seen };
}

test('an edit that cannot be sent holds back the later ones, and is sent again', async () => {
  const { outbox, seen } = setUp({ b: ['down', 'down'] });
  await expect(outbox.drain()).rejects.toThrow('down');
  expect(seen).toMatchObject({ stored: ['a'], waiting: 2 });
  await vi.advanceTimersByTimeAsync(250);
  expect(seen).toMatchObject({ stored: ['a', 'b', 'c'], waiting: 0 });
});

test('an edit that is refused is reported, and the rest go on', async () => {
  const { outbox, seen } = setUp({ b: ['refused'] });
  await outbox.drain();
  expect(seen).toEqual({ stored: ['a', 'c'], refused: ['refused'], waiting: 0 });
});
