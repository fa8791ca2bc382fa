// Made-up plant for samples.

import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { losses, plant, pumps, served, systems } from './fields.ts';

/** Inverter multi-split units with an EER of 3.6. */
export function addRoomUnits(draft: Draft, zones: readonly ThingRef[], capacityKw: number, name = 'EHP-1'): ThingRef {
  const added = draft.add(systems, { name, kind: 'room-unit', capacity: capacityKw });
  const power = Math.round(capacityKw / 0.36) / 10;
  draft.set(added, plant, {
    power,
    roomControl: 'inverter-multi',
    location: 'screened',
    staging: 'single',
    hasFreeCooling: false,
    controls: 20,
  });
  for (const zone of zones) draft.set(zone, served, { system: added.id, cooledBy: 'rooms' });
  return added;
}

/** An air-cooled chiller with an EER of 3.2, for air handlers' coils. */
export function addChiller(draft: Draft, zones: readonly ThingRef[], capacityKw: number, name = 'CH-1'): ThingRef {
  const added = draft.add(systems, { name, kind: 'air-cooled', capacity: capacityKw });
  const power = Math.round(capacityKw / 0.32) / 10;
  draft.set(added, plant, {
    power,
    compressor: 'scroll-staged',
    location: 'sun',
    staging: 'single',
    isDirect: false,
    chilledWater: 7,
    hasFreeCooling: false,
    controls: 10,
  });
  draft.set(added, losses, { store: 'none', humidity: 'none', hasPipesOutside: false, outsideDucts: 0 });
  draft.add(
    pumps,
    { pumpCircuit: 'primary', pumpPower: 15 * capacityKw, pumpControl: 'inverter', isBalanced: true, pipeLength: 120 },
    added,
  );
  for (const zone of zones) draft.set(zone, served, { system: added.id, cooledBy: 'coils' });
  return added;
}
