// D.5.

import { z } from 'zod';
import type { Steps } from '../../../review/working.ts';
import type { Chapter } from '../common/chapter.ts';
import { at, byMonth, DAYS, NO_MONTHS, scaleMonths, yearOf, type Monthly } from '../common/months.ts';
import type { Production, Supply } from '../common/types.ts';
import { climate as climateInput, type Climate } from '../data/climate.ts';
import { photovoltaicKwh } from './photovoltaic.ts';
import { renewableTexts as texts } from './texts.ts';
import { energyKwh, renewableSystem, type RenewableSystem } from './types.ts';
import { windKwh } from './wind.ts';

export interface RenewablesSupply extends Supply {
  /** Where it makes electricity and the use is known. For information only. */
  selfUseKwh?: Monthly;
}

function spread(kwh: Monthly | number, steps?: Steps): Monthly {
  if (typeof kwh !== 'number') return kwh;
  steps?.note('own-reading', texts.say('spread'));
  return scaleMonths(DAYS, kwh / yearOf(DAYS));
}

function productionOf(system: RenewableSystem, climate: Climate | undefined, steps?: Steps): Production {
  const { source, isOnSite } = system;
  if (system.source === 'other') {
    const [producedKwh, spentKwh] = [spread(system.producedKwh, steps), spread(system.spentKwh, steps)];
    steps?.sums(texts.say('kr-renewable.spent'), 'kWh', spentKwh, 0);
    return { source, isOnSite, carrier: system.carrier, producedKwh, spentKwh };
  }
  const producedKwh =
    system.source === 'wind' ? windKwh(system, climate, steps) : photovoltaicKwh(system, climate, steps);
  return { source, isOnSite, carrier: 'electricity', producedKwh, spentKwh: NO_MONTHS };
}

/** ISO 52000-1's monthly factor. It tends to 1 as either side tends to nothing. */
export function matchingFactor(producedKwh: number, usedKwh: number): number {
  if (producedKwh <= 0 || usedKwh <= 0) return 1;
  return 1 - 1 / (producedKwh / usedKwh + usedKwh / producedKwh);
}

function selfUseOf(system: RenewableSystem, producedKwh: Monthly, usedKwh: Monthly, steps?: Steps): Monthly {
  const battery = system.source === 'photovoltaic' && !system.isOnGrid ? (system.batteryFactor ?? 1) : 1;
  const match = byMonth((month) => matchingFactor(at(producedKwh, month), at(usedKwh, month)));
  const selfUseKwh = byMonth(
    (month) => Math.min(1, battery * at(match, month)) * Math.min(at(producedKwh, month), at(usedKwh, month)),
  );
  steps?.sums(texts.say('kr-renewable.electricityUse'), 'kWh', usedKwh, 0);
  steps?.levels(texts.say('match'), 'none', match);
  steps?.sums(texts.say('selfUse'), 'kWh', selfUseKwh, 0);
  steps?.sums(
    texts.say('surplus'),
    'kWh',
    byMonth((month) => at(producedKwh, month) - at(selfUseKwh, month)),
    0,
  );
  steps?.note('own-reading', texts.say('selfUseReading'));
  return selfUseKwh;
}

/** The climate is needed only by a system that takes its sun or wind from it. */
export function renewablesSupply(
  system: RenewableSystem,
  climate: Climate | undefined,
  electricityUseKwh?: Monthly | number,
  steps?: Steps,
): RenewablesSupply {
  const production = productionOf(system, climate, steps);
  steps?.sums(texts.say('kr-renewable.produced'), 'kWh', production.producedKwh, 0);
  const supply = { services: [], productions: [production] };
  if (electricityUseKwh === undefined || production.carrier !== 'electricity') return supply;
  return { ...supply, selfUseKwh: selfUseOf(system, production.producedKwh, spread(electricityUseKwh, steps), steps) };
}

const input = z.strictObject({
  system: renewableSystem,
  climate: climateInput.optional(),
  electricityUseKwh: energyKwh.optional(),
});

export const renewablesChapter: Chapter<z.infer<typeof input>> = {
  code: 'D.5',
  name: 'kr-renewables',
  title: texts.say('title'),
  input,
  compute: ({ system, climate, electricityUseKwh }, steps) =>
    renewablesSupply(system, climate, electricityUseKwh, steps),
};
