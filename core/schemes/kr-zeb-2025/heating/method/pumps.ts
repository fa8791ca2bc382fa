import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { at, scaleMonths, type Monthly } from '../../common/months.ts';
import type { CirculationPump, HeatingPump } from './input.ts';
import { labelOf, refusal, type HeatUse } from './shared.ts';
import { stepTexts as texts } from './texts.ts';

type Constants = readonly [number, number];

const HEATING_CONSTANTS = { uncontrolled: [0.25, 0.75], constant: [0.75, 0.25], variable: [0.9, 0.1] } as const;
const MANAGEMENT = { external: 1, outdoor: 0.75, room: 0.45 };
const REFERENCE_INDEX = 0.25;

/** P_hydr · f_e, which is the pump's own power. */
function effectiveKw(use: HeatUse, pump: HeatingPump | CirculationPump, constants: Constants, steps?: Steps): number {
  if (pump.electricW < pump.hydraulicW) throw refusal('refuse.pump', use === 'heating' ? use : 'hotWater', 'pump');
  steps?.add(labelOf(use, 'pumpFactor'), quantity(pump.electricW / pump.hydraulicW, 'none', 2));
  steps?.add(
    labelOf(use, 'constants'),
    constants.map((constant) => quantity(constant, 'none', 2)),
    'table',
  );
  return pump.electricW / 1000;
}

export function heatingPumpKwh(
  pump: HeatingPump,
  load: { loadRatio: Monthly; hours: Monthly },
  steps?: Steps,
): Monthly {
  const [first, second] = HEATING_CONSTANTS[pump.control];
  const factors = (MANAGEMENT[pump.management] * pump.circuitFactor * pump.efficiencyIndex) / REFERENCE_INDEX;
  const powerKw = effectiveKw('heating', pump, [first, second], steps) * factors;
  // β · (C1 + C2/β), multiplied out so that no load divides nothing.
  const kwh = load.hours.map((hours, month) => powerKw * hours * (first * at(load.loadRatio, month) + second));
  steps?.add(texts.say('management'), quantity(MANAGEMENT[pump.management], 'none', 2), 'table');
  steps?.sums(texts.say('hours'), 'hours', load.hours);
  steps?.levels(texts.say('ratio.distribution'), 'none', load.loadRatio, 2);
  steps?.sums(labelOf('heating', 'pump'), 'kWh', kwh, 1);
  return kwh;
}

export function circulationPumpKwh(
  pump: CirculationPump,
  load: { useDays: Monthly; circulationHoursPerDay: number },
  steps?: Steps,
): Monthly {
  const constants: Constants = pump.isControlled ? [0.5, 0.63] : [0.25, 0.94];
  const powerKw = effectiveKw('hot-water', pump, constants, steps) * (constants[0] + constants[1]);
  const kwh = scaleMonths(load.useDays, powerKw * load.circulationHoursPerDay);
  steps?.add(texts.say('circulationHours'), quantity(load.circulationHoursPerDay, 'hours', 1));
  steps?.sums(labelOf('hot-water', 'pump'), 'kWh', kwh, 1);
  return kwh;
}
