import { buildingOf } from '../../../physics/balance/building.ts';
import { figuresOf } from '../../../physics/balance/compute.ts';
import type { Envelope } from '../../../physics/balance/envelope.ts';
import type { BalanceInput, Generator } from '../../../physics/balance/input.ts';
import type { Figures } from '../../../physics/balance/result.ts';
import { sum } from '../../../physics/balance/series.ts';

export const LEVER_SHARE = 0.1;
/** As a share of the figure. */
const NOISE = 1e-6;

type Lever = (input: BalanceInput, factor: number) => Partial<BalanceInput>;

const times = (value: number | undefined, factor: number, most = Infinity) =>
  value === undefined ? undefined : Math.min(most, value * factor);

const ofVentilation =
  (key: 'flowM3h' | 'heatRecovery' | 'moistureRecovery' | 'fanWhM3', most?: number): Lever =>
  ({ ventilation }, factor) => ({ ventilation: { ...ventilation, [key]: times(ventilation[key], factor, most) } });

const ofSystems =
  (key: 'householdKwh' | 'renewablesKwh'): Lever =>
  ({ systems }, factor) => ({ systems: systems && { ...systems, [key]: times(systems[key], factor) } });

const bettered = ({ efficiency, ...rest }: Generator, factor: number): Generator => {
  if (typeof efficiency === 'number') return { ...rest, efficiency: efficiency * factor };
  const rated = ({ airC, cop }: (typeof efficiency)[0]) => ({ airC, cop: cop * factor });
  return { ...rest, efficiency: [rated(efficiency[0]), rated(efficiency[1])] };
};

const ofGenerators =
  (key: 'heating' | 'cooling' | 'hotWater'): Lever =>
  ({ systems }, factor) => ({
    systems: systems && { ...systems, [key]: systems[key]?.map((one) => bettered(one, factor)) },
  });

const surfacesBy = ({ surfaces }: BalanceInput, factor: number, isGround: boolean) =>
  surfaces.map((one) => ((one.boundary === 'ground') === isGround ? { ...one, uValue: one.uValue * factor } : one));

const ground: Lever = (input, factor) => {
  const foundations = input.ground.foundations.map((one) => {
    if ('ceilingUValue' in one) return { ...one, ceilingUValue: one.ceilingUValue * factor };
    const floored = { ...one, floorUValue: one.floorUValue * factor };
    return 'wallUValue' in floored ? { ...floored, wallUValue: floored.wallUValue * factor } : floored;
  });
  return { surfaces: surfacesBy(input, factor, true), ground: { ...input.ground, foundations } };
};

const gains: Lever = ({ internalGains: given }, factor) =>
  given.kind === 'given'
    ? { internalGains: { ...given, heatingW: given.heatingW * factor, coolingW: times(given.coolingW, factor) } }
    : {};

const LEVERS = {
  leakage: ({ infiltration }, factor) => ({ infiltration: { ...infiltration, n50: infiltration.n50 * factor } }),
  flow: ofVentilation('flowM3h'),
  heatRecovery: ofVentilation('heatRecovery', 1),
  moistureRecovery: ofVentilation('moistureRecovery', 1),
  opaque: (input, factor) => ({ surfaces: surfacesBy(input, factor, false) }),
  ground,
  windows: ({ windows }, factor) => ({ windows: windows.map((one) => ({ ...one, uValue: one.uValue * factor })) }),
  solar: ({ windows }, factor) => ({ windows: windows.map((one) => ({ ...one, gValue: one.gValue * factor })) }),
  bridges: ({ bridges }, factor) => ({ bridges: bridges.map((one) => ({ ...one, psi: one.psi * factor })) }),
  gains,
  mass: ({ heatCapacityWhM2K }, factor) => ({ heatCapacityWhM2K: heatCapacityWhM2K * factor }),
  fans: ofVentilation('fanWhM3'),
  heating: ofGenerators('heating'),
  cooling: ofGenerators('cooling'),
  hotWater: ofGenerators('hotWater'),
  household: ofSystems('householdKwh'),
  renewables: ofSystems('renewablesKwh'),
} satisfies Record<string, Lever>;

export type LeverId = keyof typeof LEVERS;

/** The change of a figure with one input a tenth lower, and a tenth higher. */
export interface Effect {
  id: LeverId;
  lower: number;
  higher: number;
}

/** The same building, with its gains and its appliances' energy as plain numbers that can be moved apart. */
function pinned(input: BalanceInput, envelope: Envelope): BalanceInput {
  const { heating, cooling } = buildingOf(input, envelope).gainsW;
  const { internalGains: own, systems } = input;
  const appliancesKwh = own.kind === 'calculated' ? sum(own.appliances.map(({ kwh }) => kwh)) : undefined;
  return {
    ...input,
    internalGains: { kind: 'given', heatingW: heating, coolingW: cooling },
    systems: systems && { ...systems, householdKwh: systems.householdKwh ?? appliancesKwh },
  };
}

/** The strongest first. Inputs without any effect are left out. */
export function rankLevers(input: BalanceInput, envelope: Envelope, read: (figures: Figures) => number): Effect[] {
  const base = pinned(input, envelope);
  const before = read(figuresOf(base, envelope));
  const changeBy = (lever: Lever, factor: number) => {
    const changes = lever(base, factor);
    const keepsEnvelope = !changes.surfaces && !changes.windows && !changes.bridges;
    return read(figuresOf({ ...base, ...changes }, keepsEnvelope ? envelope : undefined)) - before;
  };
  const swing = ({ lower, higher }: Effect) => Math.abs(lower) + Math.abs(higher);
  return (Object.keys(LEVERS) as LeverId[])
    .map((id) => ({ id, lower: changeBy(LEVERS[id], 1 - LEVER_SHARE), higher: changeBy(LEVERS[id], 1 + LEVER_SHARE) }))
    .filter((effect) => swing(effect) > NOISE * Math.abs(before))
    .sort((a, b) => swing(b) - swing(a));
}
