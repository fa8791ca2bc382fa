import type { Draft, Entries } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { zoneProfile } from '../data/fields.ts';
import type { ProfileId } from '../data/shipped-profiles.ts';
import { use } from './fields.ts';

export function fillUse(
  draft: Draft,
  zone: ThingRef,
  profile: ProfileId,
  lightingDensity: number,
  more: Entries<typeof use> = {},
): void {
  draft.set(zone, zoneProfile, { profile });
  draft.set(zone, use, { lightingDensity, hasPresenceSensors: false, hasDimming: false, ...more });
}
