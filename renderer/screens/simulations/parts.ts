import type { Target } from '../../../core/review/project.ts';
import { sideFields, SIDES, simulation, simulations } from '../../../core/review/simulations/fields.ts';

export const PARTS = ['setup', 'curves', 'air', 'results'] as const;
export type EditorPart = (typeof PARTS)[number];

export const SETUP_FIELDS = [
  simulation.name,
  simulation.assembly,
  simulation.startMonth,
  simulation.years,
  simulation.initialTemperature,
  simulation.initialHumidity,
];

const AIR_KEYS = SIDES.flatMap((side) => Object.values(sideFields(side)).map(({ key }) => key));

/** `kind` is that of the target's thing. */
export function partHolding({ key = '', list }: Target, kind: string | undefined): EditorPart {
  if (AIR_KEYS.includes(key)) return 'air';
  if (kind === simulations.kind || list === simulations.kind) return 'setup';
  return key.includes('.submitted') ? 'results' : 'curves';
}
