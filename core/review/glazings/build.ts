import type { Draft, Entries } from '../draft.ts';
import type { ThingRef } from '../project.ts';
import { glazingGaps, glazingPanes, glazings, glazingShades } from './fields.ts';
import type { gasGap, glazing, pane, shade } from './fields.ts';

export interface BuildUp {
  panes?: readonly Entries<typeof pane>[];
  gaps?: readonly Entries<typeof gasGap>[];
  shades?: readonly Entries<typeof shade>[];
}

/** Unless the entries say otherwise: vertical, with solar data for each pane, and summer's angle curve from them. */
export function addGlazing(draft: Draft, entries: Entries<typeof glazing> = {}, buildUp: BuildUp = {}): ThingRef {
  const thing = draft.add(glazings, {
    tilt: 'vertical',
    opticsOf: 'panes',
    curveFrom: 'panes',
    season: 'summer',
    ...entries,
  });
  for (const one of buildUp.panes ?? []) draft.add(glazingPanes, one, thing);
  for (const one of buildUp.gaps ?? []) draft.add(glazingGaps, one, thing);
  for (const one of buildUp.shades ?? []) draft.add(glazingShades, one, thing);
  return thing;
}

const optics = (transmittance: number, reflectanceFront: number, reflectanceBack = reflectanceFront) => ({
  transmittance,
  reflectanceFront,
  reflectanceBack,
});

/** Specimens of BRI Data No. 161, chapter 3. */
export const CLEAR_3 = { thickness: 3, coating: 'none', ...optics(0.859, 0.077) } as const;
export const CLEAR_6 = { thickness: 6, coating: 'none', ...optics(0.806, 0.073) } as const;
export const LOW_E_3 = {
  thickness: 3,
  coating: 'back',
  emissivityBack: 0.042,
  emissivityKind: 'corrected',
  ...optics(0.396, 0.355, 0.427),
} as const;
export const AIR_12 = { width: 12, gas: 'air' } as const;
export const CLEAR_DOUBLE: BuildUp = { panes: [CLEAR_3, CLEAR_3], gaps: [AIR_12] };
export const LOW_E_DOUBLE: BuildUp = { panes: [LOW_E_3, CLEAR_3], gaps: [AIR_12] };
