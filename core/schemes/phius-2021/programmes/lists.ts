import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { programmeTexts as texts } from './programme.ts';

function namedList(kind: string) {
  const fields = defineFields(texts, kind, { name: field.text() });
  return defineList(texts, { kind, parent: BUILDING, fields, name: fields.name });
}

// The designer's forms and the rater's repeat for the same things.
export const unitPlans = namedList('phius-epa-plan');
export const commonSpaces = namedList('phius-epa-space');
