import type { ClimateInput } from './climate-input.ts';
import { couplingOf, soilOf } from './foundations.ts';
import type { GroundInput } from './ground-input.ts';
import { byMonth, hoursIn, mean, sum } from './series.ts';

const RADIANS_A_MONTH = Math.PI / 6;

/** The year's wave at the surface of the ground. */
export interface Wave {
  meanC: number;
  amplitudeK: number;
  /** From 1 for January, where the air's first harmonic is lowest. */
  coldestMonth: number;
  isSouthern: boolean;
}

export function waveOf(airC: readonly number[], hemisphere?: ClimateInput['hemisphere']): Wave {
  const part = (wave: (angle: number) => number) =>
    sum(airC.map((c, month) => -c * wave(RADIANS_A_MONTH * (month + 1))));
  const coldestMonth = Math.atan2(part(Math.sin), part(Math.cos)) / RADIANS_A_MONTH;
  return {
    meanC: mean(airC) + 1,
    amplitudeK: (Math.max(...airC) - Math.min(...airC)) / 2,
    coldestMonth,
    isSouthern: hemisphere ? hemisphere === 'south' : Math.cos(RADIANS_A_MONTH * (coldestMonth - 1)) < 0,
  };
}

/** Under the building's ground components, while it is held at `indoorC`. */
export function groundSeriesC(ground: GroundInput, wave: Wave, indoorC: number, perimeterBridges = 0): number[] {
  const { meanC, amplitudeK } = wave;
  const swing = (month: number, lowest: number) => amplitudeK * Math.cos(RADIANS_A_MONTH * (month + 1 - lowest));
  if (ground.foundations.length === 0) return byMonth((month) => meanC + 0.6 - swing(month, wave.coldestMonth + 2) / 3);

  const soil = soilOf(ground);
  const perimeterM = sum(ground.foundations.map((foundation) => foundation.perimeterM));
  const couplings = ground.foundations.map((foundation) => {
    const { steady, periodic, bare, lagMonths } = couplingOf(foundation, soil);
    const share = perimeterM > 0 ? (perimeterBridges * foundation.perimeterM) / perimeterM : 0;
    // A negative bridge cannot take away more than there is.
    const bridge = Math.max(share, -Math.min(steady, periodic, bare / 2));
    return { steady: steady + bridge, periodic: periodic + bridge, bare: bare + bridge, lagMonths };
  });
  const lowest = wave.isSouthern ? 7 : 1;
  const bare = sum(couplings.map((coupling) => coupling.bare));
  return byMonth((month) => {
    const flowsW = couplings.map(
      ({ steady, periodic, lagMonths }) => steady * (indoorC - meanC) + periodic * swing(month, lowest + lagMonths),
    );
    return indoorC - sum(flowsW) / bare;
  });
}

export function degreeHoursKKh(seriesC: readonly number[], indoorC: number, counts?: readonly boolean[]): number {
  return sum(seriesC.map((c, month) => (counts?.[month] === false ? 0 : ((indoorC - c) * hoursIn(month)) / 1000)));
}

/** The same wave, raised or lowered to give these degree hours. */
export function shiftedTo(
  wantedKKh: number,
  seriesC: readonly number[],
  indoorC: number,
  counts?: readonly boolean[],
): number[] {
  const hours = sum(byMonth((month) => (counts?.[month] === false ? 0 : hoursIn(month))));
  const shiftK = hours > 0 ? (1000 * (degreeHoursKKh(seriesC, indoorC, counts) - wantedKKh)) / hours : 0;
  return seriesC.map((c) => c + shiftK);
}
