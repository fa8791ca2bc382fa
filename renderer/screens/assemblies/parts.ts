import { assembly, assemblyLayers, layer } from '../../../core/review/assemblies/fields.ts';
import { ASSEMBLY_FORMS } from '../../../core/review/assemblies/forms.ts';
import type { Field } from '../../../core/review/fields.ts';
import type { Target } from '../../../core/review/project.ts';
import type { Form } from '../../../core/review/scheme.ts';
import { assembliesScreenTexts as texts } from './texts.ts';

export const PARTS = ['layers', 'heat', 'moisture', 'cycle', 'review'] as const;
export type EditorPart = (typeof PARTS)[number];

export const IDENTITY_FIELDS = [assembly.name, assembly.kind, assembly.outside];

/** What a data sheet gives comes first, so that it pastes from the first cell. */
export const GRID_FIELDS: readonly Field[] = [
  layer.name,
  layer.thickness,
  layer.conductivity,
  layer.density,
  layer.specificHeat,
  layer.mu,
  layer.sd,
  layer.kind,
  layer.resistance,
];

export const HEAT_FORMS: readonly Form[] = [
  ASSEMBLY_FORMS.ground,
  ASSEMBLY_FORMS.corrections,
  { id: 'assembly-surfaces', title: texts.say('surfaces'), fields: [assembly.heatFlow, assembly.rsi, assembly.rse] },
];

/** Where a target within an assembly is edited. */
export function partHolding({ key }: Target, kind: string | undefined): EditorPart {
  const isAmong = (fields: readonly Field[]) => fields.some((field) => field.key === key);
  if (key === undefined || kind === assemblyLayers.kind || isAmong(IDENTITY_FIELDS)) return 'layers';
  if (key === assembly.roofCooling.key) return 'moisture';
  return HEAT_FORMS.some(({ fields }) => isAmong(fields)) ? 'heat' : 'review';
}
