// Forms into the inputs of D.1 and D.3.

import type { Trace } from '../../../../review/trace.ts';
import { needMonthly } from '../../common/month-rows.ts';
import * as shape from '../method/generators.ts';
import { fraction, needShown, shaped, type FormValues } from './form-values.ts';
import * as fields from './generators.ts';
import { needColumns, needRows } from './months.ts';
import { heats, makesHotWater, system } from './systems.ts';

const CARRIER_OF = { boiler: 'fuel', electric: 'electricity', 'district-heat': 'district-heat' } as const;
/** At which the course's example works the Carnot value of a direct-expansion unit. */
const DIRECT_SUPPLY_C = 35;

function needCollector(trace: Trace, form: FormValues<typeof fields.solar> | undefined) {
  const rows = needRows(trace, fields.sunHours);
  const irradianceWm2 = rows && needColumns(trace, fields.sunHours.list, rows, fields.sunColumns);
  if (!form || !irradianceWm2) return undefined;
  const { conversion, incidence, linearLoss: linearWm2K, quadraticLoss: quadraticWm2K2, collector, facing } = form;
  return {
    type: collector === 'typed' ? { conversion, incidence, linearWm2K, quadraticWm2K2 } : collector,
    facing,
    irradianceWm2,
  };
}

/** Null where there is none. */
export function needSolar(trace: Trace): shape.Solar | null | undefined {
  const kind = trace.need(fields.solar.solar);
  if (kind === undefined) return undefined;
  if (kind === 'none') return null;
  const form = needShown(trace, fields.solar);
  const yieldKwhM2 =
    kind === 'typed' ? needMonthly(trace, fields.solarMonths, fields.solarMonth.yield) : needCollector(trace, form);
  if (!form || !yieldKwhM2) return undefined;
  return shaped(trace, shape.solar, {
    areaM2: form.collectorArea,
    yieldKwhM2,
    pumpKwhPerYear: form.solarPump,
    isOnSite: form.isOnSite,
  });
}

function needWeather(trace: Trace) {
  const form = needShown(trace, fields.weather);
  if (fields.usesBins(trace.facts)) {
    const temperatures = trace.needEach(fields.bins, fields.bin.outdoor);
    const hours = needColumns(trace, fields.bins, trace.facts.list(fields.bins), fields.binColumns);
    const bins = hours && temperatures?.map((outdoorC, index) => ({ outdoorC, hours: hours[index] }));
    return form && bins && { bins, heatingLimitC: Math.round(form.heatingLimit ?? NaN) };
  }
  if (!form) return undefined;
  const classes = (['cold', 'cool', 'mild'] as const).map((name) => ({
    hours: needMonthly(trace, fields.classMonths, fields.classMonth[`${name}Hours`]),
    degreeHoursKh: needMonthly(trace, fields.classMonths, fields.classMonth[`${name}Degrees`]),
  }));
  return classes.every(({ hours, degreeHoursKh }) => hours && degreeHoursKh) ? { classes } : undefined;
}

function ratingOf({ basis, output: outputKw, input: inputKw, ...form }: FormValues<typeof fields.rating>) {
  if (basis === 'table') return { basis, outputKw, age: form.age };
  if (basis === 'one') return { basis, outputKw, inputKw, sourceC: form.ratedSource, supplyC: form.ratedSupply };
  return { basis, at7C: { outputKw, inputKw }, atMinus15C: { outputKw: form.coldOutput, inputKw: form.coldInput } };
}

function needPumpHeating(trace: Trace) {
  const form = needShown(trace, fields.rating, ['highestSupply', 'engineRecovery']);
  const second = needShown(trace, fields.backup, ['switchPoint']);
  const weather = fields.usesWeather(trace.facts) ? needWeather(trace) : null;
  if (!form || !second || weather === undefined) return undefined;
  const backup = {
    mode: second.backup,
    carrier: second.backupCarrier,
    efficiency: fraction(second.backupEfficiency),
    switchC: second.switchPoint,
    cutOffC: second.cutOff,
  };
  return {
    hasInverter: form.hasInverter,
    rating: ratingOf(form),
    supplyC: form.supply ?? form.ratedSupply ?? DIRECT_SUPPLY_C,
    highestSupplyC: form.highestSupply,
    partLoadFactor: form.partLoadFactor,
    engineRecovery: fraction(form.engineRecovery),
    sourcePumpW: form.sourcePump,
    weather: weather ?? undefined,
    backup: second.backup === 'none' ? undefined : backup,
  };
}

function needPumpHotWater(trace: Trace) {
  const form = needShown(trace, fields.pumpHotWater);
  const combined = form?.combinedHours
    ? { hoursPerDay: form.combinedHours, outputKw: form.combinedOutput, cop: form.combinedCop }
    : undefined;
  return form && { seasonalCop: form.hotWaterCop, hoursPerDay: form.hotWaterHours, combined };
}

function needHeatPump(trace: Trace, drive: shape.HeatPump['drive']): shape.HeatPump | undefined {
  const form = needShown(trace, fields.heatPump);
  const heating = heats(trace.facts) ? needPumpHeating(trace) : null;
  const hotWater = makesHotWater(trace.facts) ? needPumpHotWater(trace) : null;
  if (!form || heating === undefined || hotWater === undefined) return undefined;
  return shaped(trace, shape.heatPump, {
    ...{
      kind: 'heat-pump',
      machine: form.machine,
      drive,
      heating: heating ?? undefined,
      hotWater: hotWater ?? undefined,
    },
    renewable: form.renewableCarrier && { shareOfHeat: fraction(form.renewableShare), carrier: form.renewableCarrier },
  });
}

export function needGenerator(trace: Trace): shape.Boiler | shape.HeatPump | undefined {
  const kind = trace.need(system.generator);
  if (kind === undefined) return undefined;
  if (kind === 'heat-pump' || kind === 'gas-heat-pump')
    return needHeatPump(trace, kind === 'heat-pump' ? 'electric' : 'gas');
  const form = needShown(trace, fields.boiler, ['boilerType', 'boilerOutput']);
  if (form?.efficiency === undefined) return undefined;
  const { calorificBasis, boilerType: type, boilerOutput: outputKw } = form;
  const nameplate = type && outputKw !== undefined ? { type, outputKw } : undefined;
  return {
    kind: 'boiler',
    carrier: CARRIER_OF[kind],
    seasonalEfficiency: form.efficiency / 100,
    calorificBasis,
    nameplate,
  };
}
