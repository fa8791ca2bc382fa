// From a system's outputs to what its meters show.

import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { ratio } from '../../common/arithmetic.ts';
import { addMonths, at, NO_MONTHS, scaleMonths, yearOf, type Monthly } from '../../common/months.ts';
import { CARRIERS, type Carrier, type Service } from '../../common/types.ts';
import { boilerInputKwh, checkBoiler, showDelivered } from './boiler.ts';
import type { Boiler, HeatPump, Solar } from './generators.ts';
import { heatPumpHeating } from './heat-pump.ts';
import { labelOf, refusal, type HeatUse, type Load } from './shared.ts';
import { solarHeat, type HotWaterLoad } from './solar.ts';
import { stepTexts as texts } from './texts.ts';

export interface Loads {
  heating?: Load | undefined;
  hotWater?: (HotWaterLoad & { solar?: Solar | undefined }) | undefined;
}

/** For one use. */
export interface Generation {
  deliveredKwh: Service['deliveredKwh'];
  auxiliaryKwh: Monthly;
  /** The heat pump's heat that counts as production. */
  renewableKwh: Monthly;
}

export interface Generations {
  heating?: Generation | undefined;
  hotWater?: Generation | undefined;
  solar?: ReturnType<typeof solarHeat> | undefined;
}

export const carrierOf = (generator: Boiler | HeatPump): Carrier =>
  generator.kind === 'boiler' ? generator.carrier : generator.drive === 'gas' ? 'fuel' : 'electricity';

function byBoiler(boiler: Boiler, { heating, hotWater }: Loads, steps?: Steps): Generations {
  checkBoiler(boiler, steps);
  const of = (use: HeatUse, outputKwh: Monthly): Generation => ({
    deliveredKwh: { [boiler.carrier]: boilerInputKwh(boiler, use, outputKwh, steps) },
    auxiliaryKwh: NO_MONTHS,
    renewableKwh: NO_MONTHS,
  });
  return {
    heating: heating && of('heating', heating.outputKwh),
    hotWater: hotWater && of('hot-water', hotWater.outputKwh),
  };
}

function showHeatPump(use: HeatUse, generation: Generation, outputKwh: Monthly, steps: Steps): void {
  for (const carrier of CARRIERS) {
    const kwh = generation.deliveredKwh[carrier];
    if (kwh) showDelivered(use, carrier, kwh, steps);
  }
  const deliveredKwh = yearOf(addMonths(Object.values(generation.deliveredKwh)));
  steps.add(labelOf(use, 'seasonalCop'), quantity(ratio(yearOf(outputKwh), deliveredKwh), 'none', 2));
  if (yearOf(generation.auxiliaryKwh) > 0) steps.sums(labelOf(use, 'auxiliary'), 'kWh-heat', generation.auxiliaryKwh);
  if (yearOf(generation.renewableKwh) > 0) steps.sums(labelOf(use, 'renewable'), 'kWh-heat', generation.renewableKwh);
  steps.note('own-reading', texts.say('note.pumpShares'));
}

function byHeatPump(pump: HeatPump, loads: Loads, outdoorC: Monthly, steps?: Steps): Generations {
  const [carrier, renewableShare, backup] = [carrierOf(pump), pump.renewable?.shareOfHeat ?? 0, pump.heating?.backup];
  const made: Generations = {};
  const run =
    loads.heating && heatPumpHeating(pump, loads.heating, outdoorC, loads.hotWater?.useDays ?? NO_MONTHS, steps);
  if (loads.heating && run) {
    const deliveredKwh: Service['deliveredKwh'] = { [carrier]: run.inputKwh };
    if (backup) {
      if (backup.efficiency > 1 && backup.carrier !== 'fuel')
        throw refusal('refuse.efficiency', 'generator', 'heating', 'backup');
      const backupKwh = scaleMonths(run.restKwh, 1 / backup.efficiency);
      deliveredKwh[backup.carrier] = addMonths([deliveredKwh[backup.carrier] ?? NO_MONTHS, backupKwh]);
    }
    made.heating = {
      deliveredKwh,
      auxiliaryKwh: run.sourcePumpKwh,
      renewableKwh: scaleMonths(run.ownHeatKwh, renewableShare),
    };
    if (steps) showHeatPump('heating', made.heating, loads.heating.outputKwh, steps);
  }
  if (loads.hotWater) {
    if (!pump.hotWater) throw refusal('refuse.heatPump', 'generator', 'hotWater');
    const { outputKwh } = loads.hotWater;
    const inputKwh = addMonths([
      scaleMonths(outputKwh, 1 / pump.hotWater.seasonalCop),
      run?.halfCombinedKwh ?? NO_MONTHS,
    ]);
    made.hotWater = {
      deliveredKwh: { [carrier]: inputKwh },
      auxiliaryKwh: NO_MONTHS,
      renewableKwh: scaleMonths(outputKwh, renewableShare),
    };
    if (steps) showHeatPump('hot-water', made.hotWater, outputKwh, steps);
  }
  return made;
}

export function generate(
  generator: Boiler | HeatPump,
  { heating, hotWater }: Loads,
  outdoorC: Monthly,
  steps?: Steps,
): Generations {
  if (heating) steps?.sums(labelOf('heating', 'output'), 'kWh-heat', heating.outputKwh);
  if (hotWater) steps?.sums(labelOf('hot-water', 'output'), 'kWh-heat', hotWater.outputKwh);
  const solar = hotWater?.solar && solarHeat(hotWater.solar, hotWater, steps);
  const lessSun = (kwh: number, month: number) => kwh - at(solar?.usedKwh ?? NO_MONTHS, month);
  const rest = { heating, hotWater: hotWater && { ...hotWater, outputKwh: hotWater.outputKwh.map(lessSun) } };
  const made =
    generator.kind === 'boiler' ? byBoiler(generator, rest, steps) : byHeatPump(generator, rest, outdoorC, steps);
  return { ...made, solar };
}
