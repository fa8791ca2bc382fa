import { meets } from '../../base/quantity.ts';
import { sum } from '../assembly/numbers.ts';
import type { StackOptics } from './result.ts';
import { refuse, type Path } from './say.ts';

/** Of one layer, or of several taken as one. */
export interface Optics {
  transmittance: number;
  transmittanceBack: number;
  reflectanceFront: number;
  reflectanceBack: number;
}

const NOTHING: Optics = { transmittance: 1, transmittanceBack: 1, reflectanceFront: 0, reflectanceBack: 0 };

export function checkFace(transmittance: number | undefined, reflectance: number | undefined, path: Path): void {
  if (meets((transmittance ?? 0) + (reflectance ?? 0), '>', 1)) refuse('overOne', path);
}

/** Sums the bounces between two faces. Where no light gets in, even two mirrors give none. */
function bounced(light: number, outer: Optics, inner: Optics): number {
  return light === 0 ? 0 : light / (1 - outer.reflectanceBack * inner.reflectanceFront);
}

function joined(a: Optics, b: Optics): Optics {
  return {
    transmittance: bounced(a.transmittance * b.transmittance, a, b),
    transmittanceBack: bounced(a.transmittanceBack * b.transmittanceBack, a, b),
    reflectanceFront: a.reflectanceFront + bounced(a.transmittance * a.transmittanceBack * b.reflectanceFront, a, b),
    reflectanceBack: b.reflectanceBack + bounced(b.transmittance * b.transmittanceBack * a.reflectanceBack, a, b),
  };
}

/** Multiple reflection in a single band, for layers from outdoors. */
export function stackOptics(layers: readonly Optics[]): StackOptics {
  const part = (from: number, to?: number) => layers.slice(from, to).reduce(joined, NOTHING);
  const absorptances = layers.map((layer, index) => {
    const [before, through, behind] = [part(0, index), part(0, index + 1), part(index + 1)];
    const onFront = bounced(before.transmittance, before, part(index));
    const onBack = bounced(through.transmittance * behind.reflectanceFront, through, behind);
    return (
      onFront * Math.max(0, 1 - layer.transmittance - layer.reflectanceFront) +
      onBack * Math.max(0, 1 - layer.transmittanceBack - layer.reflectanceBack)
    );
  });
  const { transmittance, reflectanceFront: reflectance } = part(0);
  if (!Number.isFinite(transmittance + reflectance + sum(absorptances))) refuse('trapped', ['panes']);
  return { transmittance, reflectance, absorptances };
}
