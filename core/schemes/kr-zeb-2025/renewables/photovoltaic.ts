import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { at, byMonth, DAYS, type Monthly } from '../common/months.ts';
import type { Climate } from '../data/climate.ts';
import { renewableTexts as texts } from './texts.ts';
import type { Obstacle, Photovoltaic } from './types.ts';

/** In kW/m² under the standard 1 kW/m². */
const EFFICIENCY = {
  monocrystalline: 0.15,
  polycrystalline: 0.12,
  amorphous: 0.04,
  'other-film': 0.035,
  cigs: 0.105,
  cdte: 0.095,
};
const PERFORMANCE = { none: 0.76, moderate: 0.8, strong: 0.82 };
const INVERTER = { onGrid: 0.9, offGrid: 0.85 };

const radians = (degrees: number) => (degrees * Math.PI) / 180;

function peakKwOf({ modules }: Photovoltaic, steps?: Steps): number {
  if ('peakKw' in modules) return modules.peakKw;
  if (typeof modules.efficiency === 'number') return modules.efficiency * modules.areaM2;
  const efficiency = EFFICIENCY[modules.efficiency];
  steps?.add(texts.say('kr-renewable.efficiency'), quantity(100 * efficiency, 'percent'), 'table');
  return efficiency * modules.areaM2;
}

/** Up the slope. The course's a/((tan tilt + tan altitude)·cos tilt), multiplied out so that it holds at 90°. */
function shadowM({ heightM, baseHeightM, distanceM, tiltDegrees }: Obstacle, altitudeDegrees: number): number {
  const [tilt, slope] = [radians(tiltDegrees), Math.tan(radians(altitudeDegrees))];
  const uprightM = Math.max(0, heightM - baseHeightM - distanceM * slope);
  return uprightM / (Math.sin(tilt) + slope * Math.cos(tilt));
}

function shadeOf({ shading }: Photovoltaic, steps?: Steps): Monthly {
  if (typeof shading === 'number') return byMonth(() => shading);
  if (!('heightM' in shading)) return shading;
  const shadowsM = shading.sunAltitudeDegrees.map((altitude) =>
    Math.min(shading.moduleLengthM, shadowM(shading, altitude)),
  );
  steps?.levels(texts.say('shadow'), 'm', shadowsM, 2);
  return byMonth((month) => 1 - (at(shadowsM, month) / shading.moduleLengthM) * (1 - at(shading.diffuseShare, month)));
}

export function photovoltaicKwh(system: Photovoltaic, climate: Climate | undefined, steps?: Steps): Monthly {
  const plane = system.irradianceWm2;
  const irradianceWm2 = typeof plane === 'string' ? climate?.irradianceWm2[plane] : plane;
  if (!irradianceWm2) throw new Refusal(texts.say('needClimate'), { path: ['climate'] });
  const peakKw = peakKwOf(system, steps);
  const performance = PERFORMANCE[system.ventilation];
  const inverter = system.inverterEfficiency ?? (system.isOnGrid ? INVERTER.onGrid : INVERTER.offGrid);
  const irradiationKwhM2 = byMonth((month) => (at(irradianceWm2, month) * at(DAYS, month) * 24) / 1000);
  steps?.add(texts.say('kr-renewable.peak'), quantity(peakKw, 'kW-rated', 2));
  steps?.add(texts.say('performance'), quantity(performance, 'none', 2), 'table');
  steps?.add(
    texts.say('kr-renewable.inverter'),
    quantity(100 * inverter, 'percent'),
    system.inverterEfficiency ? 'computed' : 'table',
  );
  steps?.sums(texts.say('irradiation'), 'kWh-solar/m2', irradiationKwhM2);
  const shade = shadeOf(system, steps);
  steps?.levels(texts.say('kr-renewable.shadeFactor'), 'none', shade);
  return byMonth((month) => at(irradiationKwhM2, month) * peakKw * performance * inverter * at(shade, month));
}
