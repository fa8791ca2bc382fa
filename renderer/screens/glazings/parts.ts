import { glazingDeclared, glazingShades } from '../../../core/review/glazings/fields.ts';
import { GLAZING_FORMS as FORMS } from '../../../core/review/glazings/forms.ts';
import type { Target } from '../../../core/review/project.ts';
import type { Form } from '../../../core/review/scheme.ts';

export const PARTS = ['panes', 'shades', 'results', 'angles', 'declared'] as const;
export type EditorPart = (typeof PARTS)[number];

/** `kind` is that of the target's thing. */
export function partHolding({ key, list }: Target, kind: string | undefined): EditorPart {
  const isIn = (form: Form) => form.fields.some((one) => one.key === key && one.on === kind);
  if ((list ?? kind) === glazingDeclared.list.kind) return 'declared';
  if ((list ?? kind) === glazingShades.kind || isIn(FORMS.gTot) || isIn(FORMS.shadeGap)) return 'shades';
  return isIn(FORMS.sun) || isIn(FORMS.curve) || (list ?? kind) === FORMS.points.list.kind ? 'angles' : 'panes';
}
