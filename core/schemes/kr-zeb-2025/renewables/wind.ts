import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { at, byMonth, DAYS, scaleMonths, type Monthly } from '../common/months.ts';
import type { Climate } from '../data/climate.ts';
import { renewableTexts as texts } from './texts.ts';
import type { Turbine } from './types.ts';

const SHEAR = { city: 0.33, suburb: 0.22, open: 0.14 };
const MEASURED_AT_M = 10;
const AIR_KG_M3 = 1.225;
const POWER_COEFFICIENT = 0.2;
/** From cut-in to cut-out, in classes of 1 m/s. */
const CLASSES_MS = [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];

function sweptM2({ rotor }: Turbine): number {
  if (rotor.type === 'horizontal') return (Math.PI * rotor.diameterM ** 2) / 4;
  return (rotor.type === 'darrieus' ? 0.65 : 1) * rotor.diameterM * rotor.heightM;
}

/** The mean of the speed cubed within the classes, by a Rayleigh distribution. */
function meanCube(meanMs: number): number {
  const scale = (2 * meanMs) / Math.sqrt(Math.PI);
  return CLASSES_MS.reduce((sum, speed) => {
    const tail = Math.exp(-((speed / scale) ** 2));
    // In a calm the tail is zero and its factor infinite.
    return tail === 0 ? sum : sum + speed ** 3 * ((2 * speed) / scale ** 2) * tail;
  }, 0);
}

export function windKwh(system: Turbine, climate: Climate | undefined, steps?: Steps): Monthly {
  const windMs = system.windMs ?? climate?.windMs;
  if (!windMs) throw new Refusal(texts.say('needWind'), { path: ['system', 'windMs'] });
  const [areaM2, shear] = [sweptM2(system), SHEAR[system.terrain]];
  const hubMs = scaleMonths(windMs, (system.hubHeightM / MEASURED_AT_M) ** shear);
  steps?.add(texts.say('sweptArea'), quantity(areaM2, 'm2', 2));
  steps?.add(texts.say('shear'), quantity(shear, 'none', 2), 'table');
  steps?.add(texts.say('powerCoefficient'), quantity(POWER_COEFFICIENT, 'none', 1), 'table');
  steps?.levels(texts.say('hubSpeed'), 'm/s', hubMs, 2);
  const wattsPerCube = POWER_COEFFICIENT * 0.5 * AIR_KG_M3 * areaM2;
  return byMonth((month) => (wattsPerCube * meanCube(at(hubMs, month)) * 24 * at(DAYS, month)) / 1000);
}
