import { assemblies } from '../../review/assemblies/fields.ts';
import { defineFields, field } from '../../review/fields.ts';
import type { Trace } from '../../review/trace.ts';
import { mayBeRenovation } from './conditions.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { setup } from './fields.ts';

export const element = defineFields(texts, assemblies.kind, { renovated: field.yesNo({ when: mayBeRenovation }) });

/** Whether the works concern the assembly that the trace stands at. In a new building they concern all. */
export function needRenovated(trace: Trace): boolean | undefined {
  const route = trace.need(setup.route);
  return route && (route === 'N' || trace.need(element.renovated));
}
