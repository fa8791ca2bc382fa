import type { EnergyModel, Exhaust, VentilationPattern } from '../model/index.ts';
import { isConditioned, linksOf } from './links.ts';
import type { ExhaustFlow, Flow, Flows, RoomFlow } from './types.ts';
import { total } from './vectors.ts';

const MINUTES_IN_YEAR = 525_600;
/** Fitted to WUFI Passive's output. */
const DRYER_MINUTES_PER_OCCUPANT = 2257;

/** The year's mean flow as a share of the design flow. Without a pattern the fans run all the time. */
export function runningShare(pattern: VentilationPattern | undefined): number {
  if (!pattern) return 1;
  const { maximum, standard, basic, minimum, daysPerWeek = 7, weeksPerYear = 52 } = pattern;
  const fullHours = total([maximum, standard, basic, minimum], ({ hours = 0, fraction = 0 }) => hours * fraction);
  return (fullHours / 24) * (daysPerWeek / 7) * (weeksPerYear / 52);
}

const together = (flows: readonly Flow[]): Flow => ({
  designSupplyM3h: total(flows, (flow) => flow.designSupplyM3h),
  designExtractM3h: total(flows, (flow) => flow.designExtractM3h),
  supplyM3h: total(flows, (flow) => flow.supplyM3h),
  extractM3h: total(flows, (flow) => flow.extractM3h),
});

export function exhaustFlow(exhaust: Exhaust, occupants: number | undefined): ExhaustFlow {
  const isRunTimeAssumed = exhaust.minutesPerYear === undefined && exhaust.kind === 'dryer' && occupants !== undefined;
  const minutesPerYear = isRunTimeAssumed ? DRYER_MINUTES_PER_OCCUPANT * occupants : exhaust.minutesPerYear;
  const isIdle = exhaust.flowM3h === 0 || minutesPerYear === 0;
  const flowM3h = isIdle
    ? 0
    : exhaust.flowM3h && minutesPerYear && (exhaust.flowM3h * minutesPerYear) / MINUTES_IN_YEAR;
  return { id: exhaust.id, name: exhaust.name ?? exhaust.id, flowM3h, minutesPerYear, isRunTimeAssumed };
}

export function flowsOf(model: EnergyModel, occupants: number | undefined): Flows {
  const inside = ({ zoneId }: { zoneId?: string | undefined }) => isConditioned(model, zoneId);
  const rooms = model.rooms.filter(inside).map((room): RoomFlow => {
    const { id, name = id, quantity = 1, supplyM3h = 0, extractM3h = 0 } = room;
    const share = runningShare(linksOf(model).pattern(room.patternId));
    return {
      id,
      name,
      unitId: linksOf(model).device(room.deviceId)?.id,
      designSupplyM3h: quantity * supplyM3h,
      designExtractM3h: quantity * extractM3h,
      supplyM3h: quantity * supplyM3h * share,
      extractM3h: quantity * extractM3h * share,
    };
  });
  const units = [...Map.groupBy(rooms, ({ unitId }) => unitId)].map(([unitId, served]) => {
    const flow = together(served);
    return { ...flow, unitId, flowM3h: Math.max(flow.supplyM3h, flow.extractM3h) };
  });
  const exhausts = model.exhausts.filter(inside).map((exhaust) => exhaustFlow(exhaust, occupants));
  const exhaustM3h = total(exhausts, ({ flowM3h }) => flowM3h);
  const totalM3h = total(units, ({ flowM3h }) => flowM3h) + exhaustM3h;
  return { ...together(rooms), rooms, units, exhausts, exhaustM3h, totalM3h };
}
