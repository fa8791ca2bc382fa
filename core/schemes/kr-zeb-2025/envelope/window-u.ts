// A.3: a window's U-value, after ISO 10077.

import { GLAZING_TABLE } from './glazing-tables.ts';
import { refusal, type Log } from './taking-down.ts';
import type { WindowParts, WindowType } from './window-input.ts';

const [INSIDE_M2KW, OUTSIDE_M2KW] = [0.13, 0.04];

export const partsAreaM2 = ({ glassAreaM2, frameAreaM2, panel }: WindowParts) =>
  glassAreaM2 + frameAreaM2 + (panel?.areaM2 ?? 0);

export function frameUOf(frameU: WindowParts['frameU']): number {
  if (typeof frameU === 'number') return frameU;
  return (frameU.couplingWmK - frameU.panelUWm2K * frameU.infillWidthM) / frameU.frameWidthM;
}

function fromParts(parts: WindowParts, { glass, name }: WindowType, log?: Log): number {
  const glassU = parts.glassUWm2K ?? (typeof glass === 'string' ? GLAZING_TABLE[glass].uWm2K : undefined);
  if (glassU === undefined) throw refusal('bad.glassU', name);
  const frameU = frameUOf(parts.frameU);
  if (frameU <= 0) throw refusal('bad.frame', name);
  const { edgePsi, panel } = parts;
  const psi =
    typeof edgePsi === 'number'
      ? edgePsi
      : edgePsi.couplingWmK - frameU * edgePsi.frameWidthM - glassU * edgePsi.infillWidthM;
  if (psi < 0) throw refusal('bad.edge', name);
  log?.add('glassU', glassU, 'W/m2K', parts.glassUWm2K === undefined ? 'table' : 'computed');
  log?.add('frameU', frameU, 'W/m2K');
  log?.add('edgePsi', psi, 'W/mK');
  log?.add('windowArea', partsAreaM2(parts), 'm2', 'computed', 2);
  const panelWK = panel ? panel.uWm2K * panel.areaM2 + panel.psiWmK * panel.edgeLengthM : 0;
  return (
    (glassU * parts.glassAreaM2 + frameU * parts.frameAreaM2 + psi * parts.edgeLengthM + panelWK) / partsAreaM2(parts)
  );
}

/** `uWm2K` is as installed. */
export function windowUOf(type: WindowType, log?: Log): { uWm2K: number; productUWm2K: number } {
  const { u, second, installed, name } = type;
  let productUWm2K = typeof u === 'number' ? u : fromParts(u, type, log);
  log?.add('windowU', productUWm2K, 'W/m2K');
  if (second) {
    const [outer, inner] = [1 / productUWm2K - INSIDE_M2KW, 1 / second.uWm2K - OUTSIDE_M2KW];
    if (outer + inner <= 0) throw refusal('bad.double', name);
    productUWm2K = 1 / (outer + second.gapM2KW + inner);
    log?.add('doubleU', productUWm2K, 'W/m2K');
    log?.note('own-reading', 'note.double');
  }
  if (!installed) return { uWm2K: productUWm2K, productUWm2K };
  const { psiWmK, lengthM, points, windowAreaM2 } = installed;
  const addedWm2K = (psiWmK * lengthM + (points ? points.chiWK * points.count : 0)) / windowAreaM2;
  const uWm2K = productUWm2K + addedWm2K;
  if (uWm2K <= 0) throw refusal('bad.installed', name);
  log?.add('installation', addedWm2K, 'W/m2K');
  log?.add('installedU', uWm2K, 'W/m2K');
  return { uWm2K, productUWm2K };
}
