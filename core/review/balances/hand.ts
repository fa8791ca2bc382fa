import { meets, quantity, type Quantity } from '../../base/quantity.ts';
import { COOLING_SET_POINT_C, HEATING_SET_POINT_C } from '../../physics/balance/constants.ts';
import { CARRIERS, type BalanceInput, type Generator } from '../../physics/balance/input.ts';
import type { Assumed, BalanceOverrides } from '../energy-models/to-balance/types.ts';
import type { NumberField } from '../fields.ts';
import { BUILDING } from '../project.ts';
import type { Trace } from '../trace.ts';
import { readClimate } from './climate.ts';
import { readBridges, readFoundations, readRows, readSurfaces, readWindows } from './hand-envelope.ts';
import { generator, generators, handAir, handBuilding, handEnergy, surfaces } from './hand-fields.ts';
import { handTexts as texts } from './hand.texts.ts';

/** The coefficients e and f of the infiltration formula. */
const WIND = {
  severalSides: { e: { none: 0.1, moderate: 0.07, high: 0.04 }, f: 15 },
  oneSide: { e: { none: 0.03, moderate: 0.02, high: 0.01 }, f: 20 },
};

/** Those of `BalanceInput`, to be named where they are taken. */
const DEFAULTS = { soilWMK: 2, hotWaterL: 25 };

const asShare = (percent: number | undefined) => (percent === undefined ? undefined : percent / 100);

function readAir(trace: Trace): Pick<BalanceInput, 'infiltration' | 'ventilation'> | undefined {
  const { facts } = trace;
  const { n50, exposure, oneSide, flow, heatRecovery, summerRecovery } = handAir;
  const given = trace.needAll({ n50, exposure, oneSide, flow, heatRecovery, summerRecovery });
  if (!given) return undefined;
  const wind = given.oneSide ? WIND.oneSide : WIND.severalSides;
  return {
    infiltration: { n50: given.n50, windE: wind.e[given.exposure], windF: wind.f },
    ventilation: {
      flowM3h: given.flow,
      heatRecovery: given.heatRecovery / 100,
      moistureRecovery: asShare(facts.get(handAir.moistureRecovery)),
      exhaustAppliancesM3h: facts.get(handAir.exhaust),
      subsoilEfficiency: asShare(facts.get(handAir.subsoil)),
      summerRecovery: given.summerRecovery,
      summerDayAirChange: facts.get(handAir.dayAirChange),
      summerNightAirChange: facts.get(handAir.nightAirChange),
      fanWhM3: facts.get(handAir.fanPower),
    },
  };
}

function readSystems(trace: Trace): BalanceInput['systems'] {
  const { facts } = trace;
  const { name, ...needed } = generator;
  const rows = readRows(trace, generators, (row) => {
    const given = row.needAll(needed);
    return given && { ...given, name: row.facts.get(name), coverage: given.coverage / 100 };
  });
  if (rows.length === 0 && Object.values(handEnergy).every((one) => facts.get(one) === undefined)) return undefined;
  // An empty list would say that there is no such system, which a blank does not.
  function serving(wanted: string): Generator[] | undefined {
    const own = rows.flatMap(({ use, ...rest }) => (use === wanted ? rest : []));
    const covered = own.reduce((sum, { coverage }) => sum + coverage, 0);
    if (!meets(covered, '<=', 1)) {
      trace.lack(texts.say('generator.overCovered'), { thingId: BUILDING, list: generators.kind });
    }
    return own.length > 0 ? own : undefined;
  }
  return {
    heating: serving('heating'),
    cooling: serving('cooling') ?? (facts.get(handEnergy.uncooled) ? [] : undefined),
    hotWater: serving('hotWater'),
    dehumidificationCop: facts.get(handEnergy.dehumidificationCop),
    hotWaterLPersonDay: facts.get(handEnergy.hotWater),
    hotWaterLossesKwh: facts.get(handEnergy.hotWaterLosses),
    householdKwh: facts.get(handEnergy.household),
    householdGasKwh: facts.get(handEnergy.householdGas),
    auxiliaryKwh: facts.get(handEnergy.auxiliary),
    renewablesKwh: facts.get(handEnergy.renewables),
    sourceFactors: Object.fromEntries(
      CARRIERS.flatMap((carrier) => {
        const factor = facts.get(handEnergy[`${carrier}Factor`]);
        return factor === undefined ? [] : [[carrier, factor]];
      }),
    ),
  };
}

/** The balance as it is typed. Whatever it returns, it is whole only if the trace lacks nothing. */
export function readByHand(trace: Trace, overrides: BalanceOverrides): BalanceInput | undefined {
  const { facts } = trace;
  const { floorArea, volume, heatCapacity } = handBuilding;
  const size = trace.needAll({ floorAreaM2: floorArea, volumeM3: volume, heatCapacityWhM2K: heatCapacity });
  trace.needList(surfaces);
  const envelope = {
    surfaces: readSurfaces(trace),
    windows: readWindows(trace, { heating: overrides.shadingWinter, cooling: overrides.shadingSummer }),
    bridges: readBridges(trace),
    ground: { conductivity: facts.get(handBuilding.soilConductivity), foundations: readFoundations(trace) },
  };
  const [air, systems, climate] = [readAir(trace), readSystems(trace), readClimate(trace)];
  if (!size || !air || !climate) return undefined;
  const { internalGainsWM2: winter, summerInternalGainsWM2: summer = winter } = overrides;
  return {
    ...size,
    occupants: facts.get(handBuilding.occupants),
    heatingSetPointC: facts.get(handBuilding.heatingSetPoint),
    coolingSetPointC: facts.get(handBuilding.coolingSetPoint),
    climate,
    ...envelope,
    ...air,
    internalGains:
      winter === undefined || summer === undefined
        ? { kind: 'default' }
        : { kind: 'given', heatingW: winter * size.floorAreaM2, coolingW: summer * size.floorAreaM2 },
    systems,
  };
}

function defaultsTaken(input: BalanceInput): Assumed[] {
  const blanks: [NumberField, isTaken: boolean, value: number][] = [
    [handBuilding.heatingSetPoint, input.heatingSetPointC === undefined, HEATING_SET_POINT_C],
    [handBuilding.coolingSetPoint, input.coolingSetPointC === undefined, COOLING_SET_POINT_C],
    [
      handBuilding.soilConductivity,
      input.ground.foundations.length > 0 && input.ground.conductivity === undefined,
      DEFAULTS.soilWMK,
    ],
    [handAir.moistureRecovery, input.ventilation.moistureRecovery === undefined, 0],
    [
      handEnergy.hotWater,
      Boolean(input.systems?.hotWater?.length) && input.systems?.hotWaterLPersonDay === undefined,
      DEFAULTS.hotWaterL,
    ],
  ];
  const why = texts.say('blank');
  return blanks.flatMap(([{ key, label, unit }, isTaken, value]): Assumed | [] =>
    isTaken ? { id: key, name: label, value: quantity(value, unit), why, basis: 'default' } : [],
  );
}

export function assumedByHand(input: BalanceInput): Assumed[] {
  const assumed = defaultsTaken(input);
  const add = (id: 'bare' | 'unshaded' | 'moisture', value?: Quantity) =>
    assumed.push({ id, name: texts.say(id), value, why: texts.say(`${id}.why`), basis: 'default' });
  const outer = input.surfaces.filter(({ boundary }) => boundary === 'air');
  const bare = outer.filter((one) => one.absorptance === undefined || one.emissivity === undefined).length;
  const unshaded = outer.filter((one) => (one.absorptance ?? one.emissivity) && one.shading === undefined).length;
  if (bare > 0) add('bare', quantity(bare, 'count'));
  if (unshaded > 0) add('unshaded', quantity(unshaded, 'count'));
  if (input.climate.dewPointC) add('moisture');
  return assumed;
}
