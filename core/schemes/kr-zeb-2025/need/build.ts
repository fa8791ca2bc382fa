// For samples. The figures are made up.

import type { Draft, Entries } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import {
  coolingPeak,
  designSuns,
  fanning,
  heatingControl,
  heatingPeak,
  leaks,
  services,
  transfer,
  windows,
} from './fields.ts';

const ON_ZONE = {
  ...fanning,
  ...leaks,
  ...windows,
  ...transfer,
  ...services,
  ...heatingControl,
  ...heatingPeak,
  ...coolingPeak,
};

const OFFICE: Entries<typeof ON_ZONE> = {
  fans: 'supply-extract',
  hasRecovery: true,
  recoveryHeating: 75,
  recoveryCooling: 55,
  leakageBasis: 'table',
  sealing: 'perimeter-full',
  hasInlets: false,
  isHeated: true,
  isCooled: true,
  hasHotWater: true,
  nights: 'setback',
  nonUseDays: 'shutdown',
  automation: 'C',
};

/** A heated and cooled office with heat recovery, but for what `others` says. A cooled zone needs `fillDesignSun`. */
export function fillZoneNeed(draft: Draft, zone: ThingRef, others: Entries<typeof ON_ZONE> = {}): void {
  const entries = { ...OFFICE, ...others };
  const unused = { hasRecovery: null, recoveryHeating: null, recoveryCooling: null };
  const given = Object.entries(entries.fans === 'supply-extract' ? entries : { ...entries, ...unused });
  draft.set(zone, ON_ZONE, Object.fromEntries(given.filter(([, value]) => value !== null)));
}

/** Once for the building: an early afternoon and a noon in Seoul. */
export function fillDesignSun(draft: Draft): void {
  const suns = {
    S: [420, 400],
    SE: [310, 340],
    SW: [460, 340],
    E: [310, 200],
    W: [420, 200],
    NE: [310, 200],
    NW: [310, 200],
    N: [310, 200],
  } as const;
  for (const orientation of designSuns.fields.orientation.options) {
    const [hottest, sunniest] = suns[orientation];
    draft.add(designSuns, { orientation, hottest, sunniest });
  }
}
