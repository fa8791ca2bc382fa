import type { Delivery } from '../../electron/api/host.ts';

/** The desktop shell saves and prints by itself; under `serve` the last step falls to the browser. */
export function deliver(delivery: Delivery): void {
  if (delivery.kind !== 'download' && delivery.kind !== 'open') return;
  const link = document.createElement('a');
  link.href = delivery.url;
  if (delivery.kind === 'download') link.download = delivery.name;
  else link.target = '_blank';
  link.click();
}
