import type { Steps } from '../../../review/working.ts';
import { lightingOf } from './lighting.ts';
import { occupancyOf } from './occupancy.ts';
import type { Usage, ZoneUse } from './types.ts';

/** B.1 and B.2 together, as the balance needs them. */
export function useOf(input: ZoneUse, steps?: Steps): Usage {
  const [occupancy, lighting] = [occupancyOf(input, steps), lightingOf(input, steps)];
  const gainsWhPerDay = occupancy.peopleWhPerDay + occupancy.equipmentWhPerDay + lighting.lightingWhPerDay;
  return { ...occupancy, ...lighting, gainsWhPerDay };
}
