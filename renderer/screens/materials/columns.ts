import type { Message } from '../../../core/base/messages.ts';
import { material } from '../../../core/review/assemblies/fields.ts';
import { head } from '../../../core/review/assemblies/tables.ts';
import type { Field } from '../../../core/review/fields.ts';

export const MATERIAL_SYMBOLS = new Map<Field, Message>(
  (['conductivity', 'density', 'specificHeat', 'mu', 'sd', 'thickness'] as const).map((id) => [
    material[id],
    head(id).label,
  ]),
);

/** What a data sheet gives comes first, so that it pastes from the first cell. */
export const MATERIAL_COLUMNS = [
  material.name,
  ...MATERIAL_SYMBOLS.keys(),
  material.category,
  material.insulation,
  material.basis,
  material.factor,
  material.source,
].map((field) => ({ field }));
