import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { renewables } from './fields.ts';

/** A flat, unshaded array on the roof. */
export function addRoofArray(draft: Draft, name: string, peakKw: number): ThingRef {
  return draft.add(renewables, {
    name,
    source: 'photovoltaic',
    site: 'on',
    module: 'rated',
    peak: peakKw,
    ventilation: 'strong',
    grid: 'on',
    inverter: 96,
    plane: 'horizontal',
    shading: 'none',
  });
}
