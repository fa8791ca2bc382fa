import type { SampledUnit, SamplingState } from './sampling.ts';

/** Multiples of it, less their whole part, scatter evenly however many are taken. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

interface Storey {
  size: number;
  free: SampledUnit[];
}

const takenShare = ({ size, free }: Storey) => (size - free.length) / size;

/** Takes a suitable unit from the storey that has given the smallest share so far. */
function takeNext(storeys: readonly Storey[], suits: (unit: SampledUnit) => boolean): SampledUnit | undefined {
  let best: Storey | undefined;
  for (const storey of storeys) {
    if ((!best || takenShare(storey) < takenShare(best)) && storey.free.some(suits)) best = storey;
  }
  return best?.free.splice(best.free.findIndex(suits), 1)[0];
}

/** Untested units that would satisfy the plan, spread over the storeys. Those with a test `begun` come first. */
export function proposeUnits(
  units: readonly SampledUnit[],
  state: SamplingState,
  begun: ReadonlySet<string>,
): string[] {
  const scattered = units
    .map((unit, index) => ({ unit, rank: (index * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ unit }) => unit);
  const isUntested = ({ id }: SampledUnit) => !state.roles.has(id);
  const storeys = [...Map.groupBy(scattered, ({ storey }) => storey).values()].map((own) => ({
    size: own.length,
    free: own.filter((unit) => isUntested(unit) && !begun.has(unit.id)),
  }));
  const chosen = units.filter((unit) => isUntested(unit) && begun.has(unit.id));
  const take = (count: number, suits: (unit: SampledUnit) => boolean) => {
    for (let left = count; left > 0; left -= 1) {
      const next = takeNext(storeys, suits);
      if (next) chosen.push(next);
    }
  };
  const isByGarage = (unit: SampledUnit) => unit.byGarage === true;
  take(state.toTestByGarage - chosen.filter(isByGarage).length, isByGarage);
  take(state.toTest - chosen.length, () => true);
  return chosen.map(({ id }) => id);
}
