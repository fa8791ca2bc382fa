import { designWinterAiring, summerAiring } from './air.ts';
import type { Building } from './building.ts';
import { lossesW, type Conditions } from './flows.ts';
import type { DayLoad, Gains, PeakLoad } from './result.ts';
import { sum } from './series.ts';

/** Fixed, whatever the building's own gains. */
const DESIGN_GAINS_W_M2 = 1.6;

/** A design day takes no credit for a subsoil exchanger or night ventilation, and has no sky term. */
function dayLoad(building: Building, conditions: Conditions, gainsW: Gains, sign: 1 | -1): DayLoad {
  const airing = { ...conditions.airing, subsoilM3h: 0, night: undefined };
  const losses = { ...lossesW(building, { ...conditions, airing }), sky: 0 };
  const loadW = Math.max(0, sign * (sum(Object.values(losses)) - sum(Object.values(gainsW))));
  return { airC: conditions.spell.airC, lossesW: losses, gainsW, loadW };
}

function peakOf(days: DayLoad[]): PeakLoad | undefined {
  const [governing] = days.toSorted((a, b) => b.loadW - a.loadW);
  return governing && { days, governing };
}

export function heatingLoadOf(building: Building, groundC: readonly number[]): PeakLoad | undefined {
  const { input, envelope } = building;
  const shared = { airing: designWinterAiring(input), indoorC: building.heatingC, groundC: Math.min(...groundC) };
  const internal = DESIGN_GAINS_W_M2 * input.floorAreaM2;
  return peakOf(
    envelope.heatingDays.map((spell) =>
      dayLoad(building, { ...shared, spell }, { windowSolar: spell.windowSolarW, opaqueSolar: 0, internal }, 1),
    ),
  );
}

export function coolingLoadOf(building: Building, groundC: readonly number[]): PeakLoad | undefined {
  const shared = { indoorC: building.coolingC, groundC: Math.max(...groundC) };
  return peakOf(
    building.envelope.coolingDays.map((spell) => {
      const gainsW = {
        windowSolar: spell.windowSolarW,
        opaqueSolar: spell.opaqueSolarW,
        internal: building.gainsW.cooling,
      };
      return dayLoad(building, { ...shared, spell, airing: summerAiring(building.input, spell) }, gainsW, -1);
    }),
  );
}
