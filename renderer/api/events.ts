import type { AppEvent } from '../../electron/api/host.ts';
import { accepted, api } from './client.ts';

const RECONNECT_MS = 2000;

async function readEvents(handle: (event: AppEvent) => void): Promise<void> {
  const reply = await accepted(api.events.$get());
  const reader = reply.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) if (line.trim() !== '') handle(JSON.parse(line) as AppEvent);
  }
}

/** Listens for as long as the window lives. */
export function listen(handle: (event: AppEvent) => void): void {
  const again = () => setTimeout(listen, RECONNECT_MS, handle);
  void readEvents(handle).then(again, again);
}
