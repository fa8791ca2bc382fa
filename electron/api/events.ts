import { Hono } from 'hono';
import type { AppEvent } from './host.ts';

type Listener = ReadableStreamDefaultController<Uint8Array>;

/** Events go to every listener. With none, as while the window loads, they wait for the next. */
export function createEvents() {
  const listeners = new Set<Listener>();
  const waiting: Uint8Array[] = [];

  function emit(event: AppEvent): void {
    const line = new TextEncoder().encode(`${JSON.stringify(event)}\n`);
    if (listeners.size === 0) waiting.push(line);
    for (const listener of listeners) listener.enqueue(line);
  }

  function listen(): ReadableStream<Uint8Array> {
    let own: Listener;
    return new ReadableStream({
      start(listener) {
        own = listener;
        listeners.add(listener);
        for (const line of waiting.splice(0)) listener.enqueue(line);
      },
      // The only sign that a window has gone: under Electron a request's signal never fires.
      cancel() {
        listeners.delete(own);
      },
    });
  }

  const routes = new Hono().get('/events', (c) => c.body(listen(), 200, { 'Content-Type': 'application/x-ndjson' }));
  return { routes, emit };
}
