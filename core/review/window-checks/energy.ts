import { quantity } from '../../base/quantity.ts';
import { computeWindowEnergy, type WindowEnergyInput } from '../../physics/window/energy.ts';
import { within } from '../lists.ts';
import type { Trace } from '../trace.ts';
import type { Steps } from '../working.ts';
import { check, month, months } from './fields.ts';
import { here, isComplete, type CheckOutcome } from './outcome.ts';
import { namesWindow, needOfWindow } from './referred.ts';
import { checkWorkingTexts as texts } from './texts.ts';

function needProduct(trace: Trace): Pick<WindowEnergyInput, 'areaM2' | 'u' | 'solarGain'> | undefined {
  if (namesWindow(trace)) {
    const [u, winter, summer] = (['uw', 'gainWinter', 'gainSummer'] as const).map((id) => needOfWindow(trace, id));
    if (!u || !winter || !summer) return undefined;
    return { areaM2: u.widthM * u.heightM, u: u.value, solarGain: { winter: winter.value, summer: summer.value } };
  }
  const typed = trace.needAll({ width: check.width, height: check.height, u: check.u });
  const solarGain = trace.needAll({ winter: check.winterGain, summer: check.summerGain });
  return typed && solarGain && { areaM2: typed.width * typed.height, u: typed.u, solarGain };
}

function needLeakage(trace: Trace): WindowEnergyInput['leakage'] {
  if (trace.facts.get(check.leakage) === 0) return undefined;
  return trace.needAll({
    flowM3h: check.leakage,
    referencePa: check.referencePressure,
    meanPa: check.meanPressure,
    airCapacityKjM3K: check.airCapacity,
  });
}

function needMonths(trace: Trace): WindowEnergyInput['months'] {
  const things = trace.facts.list(months);
  if (things.length !== 12) trace.lack(texts.say('twelve'), here(trace, { list: months.kind }));
  const { outdoor, irradiance, ...factors } = month;
  const cells = { outdoorC: outdoor, irradianceWM2: irradiance, ...factors };
  return things.flatMap((thing) => trace.at(months, thing).needAll(cells) ?? []);
}

export function workEnergy(trace: Trace, steps: Steps): CheckOutcome | undefined {
  const product = needProduct(trace);
  const use = trace.needAll({
    shadeFactor: check.shadeFactor,
    heatingSetC: check.heatingSet,
    coolingSetC: check.coolingSet,
  });
  const site = { leakage: needLeakage(trace), months: needMonths(trace) };
  if (!product || !use || !isComplete(trace)) return undefined;
  const result = computeWindowEnergy({ ...product, ...use, ...site });
  steps.add(texts.say('leakage'), quantity(result.leakageWK, 'W/K'));
  const headline = (['heating', 'cooling'] as const).map((season) => {
    const label = (key: 'loss' | 'gain' | 'net') => within(texts.say(season), texts.say(key));
    steps.sums(label('loss'), 'kWh-heat', result[season].lossKwh, 1);
    steps.sums(label('gain'), 'kWh-heat', result[season].gainKwh, 1);
    steps.sums(label('net'), 'kWh/m2', result[season].netKwhM2);
    return { label: label('net'), value: quantity(result[season].yearKwhM2, 'kWh/m2/yr', 1) };
  });
  steps.note('second-hand', texts.say('note.quoted', { standard: 'ISO 18292' }));
  steps.note('own-reading', texts.say('note.energy'));
  return { headline, ours: [] };
}
