// Made-up plant for samples.

import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { control, ducts, fans, flows, handlers, humidifier, preheating, served } from './fields.ts';

/** A ventilation unit indoors, with fans of 0.3 and 0.25 W per m³/h. Its recovery is typed on the zones. */
export function addVentilationUnit(
  draft: Draft,
  zones: readonly ThingRef[],
  flowM3h: number,
  name = 'ERV-1',
): ThingRef {
  const added = draft.add(handlers, { name, volume: 'outdoor-air' });
  draft.set(added, flows, { ductTightness: 'new', unitTightness: 'class-2' });
  draft.set(added, ducts, { place: 'inside', inward: 6, outward: 6, fx: 0 });
  draft.set(added, preheating, { hasEarthTube: false, frostHeater: 'none' });
  draft.set(added, control, { flowControl: 'timed', fanControl: 'inverter' });
  draft.set(added, fans.supply, { basis: 'power', power: Math.round(0.3 * flowM3h), flow: flowM3h, pressure: 450 });
  draft.set(added, fans.extract, { basis: 'power', power: Math.round(0.25 * flowM3h), flow: flowM3h, pressure: 350 });
  draft.set(added, humidifier, { humidifier: 'none' });
  for (const zone of zones) draft.set(zone, served, { handler: added.id });
  return added;
}
