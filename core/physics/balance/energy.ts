import type { Building } from './building.ts';
import { HOURS_IN_YEAR } from './constants.ts';
import { CARRIERS, type Carrier, type Generator } from './input.ts';
import { END_USES, type BalanceResult, type EndUse, type Energy, type Period } from './result.ts';
import { byMonth, hoursIn, inMonth, recordOf, sum } from './series.ts';

const HOT_WATER = { litresPersonDay: 25, flowC: 60, whLK: 1.16 };
/** Coverages are typed to two digits, so that three thirds make 0.99. */
const LEAST_COVERAGE = 0.985;

type Supply = Partial<Record<Carrier, number>>;

const electric = (kwh: number | undefined): Supply | undefined =>
  kwh === undefined ? undefined : { electricity: kwh };

/** Between the two ratings, and held at the nearer one outside them. */
function efficiencyAt({ efficiency }: Generator, airC: number): number {
  if (typeof efficiency === 'number') return efficiency;
  const [first, second] = efficiency;
  const share = first.airC === second.airC ? 0.5 : (airC - first.airC) / (second.airC - first.airC);
  return first.cop + Math.min(1, Math.max(0, share)) * (second.cop - first.cop);
}

function supplied(
  { envelope }: Building,
  monthsKwh: readonly number[],
  generators?: readonly Generator[],
): Supply | undefined {
  if (!generators) return undefined;
  if (sum(monthsKwh) > 0 && sum(generators.map(({ coverage }) => coverage)) < LEAST_COVERAGE) return undefined;
  const finalKwh = (generator: Generator) =>
    generator.coverage *
    sum(envelope.months.map(({ month, airC }) => inMonth(monthsKwh, month) / efficiencyAt(generator, airC)));
  return recordOf(CARRIERS, (carrier) => sum(generators.filter((one) => one.carrier === carrier).map(finalKwh)));
}

function hotWaterKwh({ input: { occupants, systems }, coldWaterC }: Building): number | undefined {
  if (occupants === undefined) return undefined;
  const litres = occupants * (systems?.hotWaterLPersonDay ?? HOT_WATER.litresPersonDay) * 365;
  return (litres * HOT_WATER.whLK * (HOT_WATER.flowC - coldWaterC)) / 1000;
}

function suppliesOf(building: Building, { heating, cooling }: Pick<BalanceResult, 'heating' | 'cooling'>) {
  const { systems = {}, ventilation, internalGains } = building.input;
  const demands = (months: readonly Period[]) => months.map(({ demandKwh }) => demandKwh);
  // An empty list says that nothing cools; no list says that we do not know.
  const isUncooled = systems.cooling?.length === 0;
  const dehumidified = () => {
    if (systems.dehumidificationCop === undefined) return isUncooled ? {} : undefined;
    return electric(cooling.latentKwh === undefined ? undefined : cooling.latentKwh / systems.dehumidificationCop);
  };
  const waterKwh = hotWaterKwh(building);
  const heatedWater = (kwh: number) =>
    byMonth((month) => ((kwh + (systems.hotWaterLossesKwh ?? 0)) * hoursIn(month)) / HOURS_IN_YEAR);
  const appliancesKwh =
    internalGains.kind === 'calculated' ? sum(internalGains.appliances.map(({ kwh }) => kwh)) : undefined;
  const household = electric(systems.householdKwh ?? appliancesKwh);
  const fanWhM3 = ventilation.flowM3h === 0 ? 0 : ventilation.fanWhM3;
  return {
    heating: supplied(building, demands(heating.months), systems.heating),
    cooling: isUncooled ? {} : supplied(building, demands(cooling.months), systems.cooling),
    dehumidification: dehumidified(),
    hotWater: waterKwh === undefined ? undefined : supplied(building, heatedWater(waterKwh), systems.hotWater),
    fans: electric(fanWhM3 === undefined ? undefined : (ventilation.flowM3h * fanWhM3 * HOURS_IN_YEAR) / 1000),
    auxiliary: electric(systems.auxiliaryKwh),
    household: household && { ...household, gas: systems.householdGasKwh ?? 0 },
  } satisfies Record<EndUse, Supply | undefined>;
}

/** Nothing where a carrier in use has no factor. */
export function sourceKwhOf(carriersKwh: Record<Carrier, number>, factors: Supply = {}): number | undefined {
  const used = CARRIERS.filter((carrier) => carriersKwh[carrier] !== 0);
  if (used.some((carrier) => factors[carrier] === undefined)) return undefined;
  return sum(used.map((carrier) => carriersKwh[carrier] * (factors[carrier] ?? 0)));
}

export function energyOf(building: Building, seasons: Pick<BalanceResult, 'heating' | 'cooling'>): Energy | undefined {
  const { systems } = building.input;
  if (!systems) return undefined;
  const supplies: Record<EndUse, Supply | undefined> = suppliesOf(building, seasons);
  const known = END_USES.filter((use) => supplies[use]);
  const renewablesKwh = systems.renewablesKwh ?? 0;
  const carriersKwh = recordOf(CARRIERS, (carrier) => sum(known.map((use) => supplies[use]?.[carrier] ?? 0)));
  carriersKwh.electricity -= renewablesKwh;
  return {
    usesKwh: recordOf(known, (use) => sum(Object.values(supplies[use] ?? {}))),
    carriersKwh,
    renewablesKwh,
    hotWaterDemandKwh: hotWaterKwh(building),
    // The method does not calculate defrost and pumps at all: a note says that they are left out.
    isComplete: END_USES.every((use) => use === 'auxiliary' || supplies[use]),
    siteKwh: sum(Object.values(carriersKwh)),
    sourceKwh: sourceKwhOf(carriersKwh, systems.sourceFactors),
  };
}
