import type { Facts } from '../../../review/facts.ts';
import { Trace } from '../../../review/trace.ts';
import { indicators } from '../class/fields.ts';
import { place, type EnergyClass } from '../class/method.ts';
import { needSetting } from '../class/read.ts';
import { setup } from '../fields.ts';
import { NEW_LIMITS, RENOVATION_LIMIT, TOLERANCE } from './method.ts';

export function needEnvelopeClass(trace: Trace): EnergyClass | undefined {
  const egh = trace.need(indicators.egh);
  const setting = needSetting(trace);
  return egh === undefined || !setting ? undefined : place(setting, 'egh', egh).class;
}

/** With any tolerance. None while the route or the class is open, or where the directive sets none. */
export function limitOfMean(facts: Facts): number | undefined {
  const route = facts.get(setup.route);
  if (route !== 'N') return route && RENOVATION_LIMIT;
  const limit = NEW_LIMITS[needEnvelopeClass(Trace.quiet(facts)) ?? 'G'];
  return limit === undefined ? undefined : limit + TOLERANCE;
}
