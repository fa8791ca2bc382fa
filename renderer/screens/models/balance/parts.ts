import * as forms from '../../../../core/review/balances/forms.ts';
import type { Target } from '../../../../core/review/project.ts';
import type { Form, ListUse } from '../../../../core/review/scheme.ts';
import { isListUse } from '../../../../core/review/topic.ts';

export type PartId = 'comparison' | 'assumptions' | 'building' | 'envelope' | 'systems' | 'climate';

export const CARDS: Record<PartId, readonly (Form | ListUse)[]> = {
  comparison: [],
  assumptions: [forms.OVERRIDES, ...forms.SUPPLEMENTS],
  building: forms.BUILDING_PARTS,
  envelope: forms.ENVELOPE_PARTS,
  systems: forms.SYSTEM_PARTS,
  climate: forms.CLIMATE_PARTS,
};

/** `kind` is that of the target's thing. */
export function partHolding({ key, list }: Target, kind: string | undefined): PartId {
  const holds = (card: Form | ListUse) =>
    isListUse(card) ? card.list.kind === (list ?? kind) : card.fields.some((field) => field.key === key);
  return (Object.keys(CARDS) as PartId[]).find((id) => CARDS[id].some(holds)) ?? 'comparison';
}
