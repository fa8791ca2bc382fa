import type { Message } from '../../../core/base/messages.ts';
import { IDENTITY_FIELDS } from '../../../core/review/building.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Form, ListUse, Scheme } from '../../../core/review/scheme.ts';
import { worksheetWith } from '../../../core/review/worksheets.ts';
import { buildingTexts } from './texts.ts';

export interface Section {
  id: string;
  title: Message;
  part: Form | ListUse;
}

/** The forms and lists that a review needs and no worksheet has. A field stands in the first form that names it. */
export function sectionsOf(facts: Facts, scheme: Scheme | undefined): Section[] {
  const standsHere = (part: Form | ListUse) => scheme && !worksheetWith(part, scheme) && facts.shows(part);
  const forms: Form[] = [
    { id: 'identity', title: buildingTexts.say('project'), fields: IDENTITY_FIELDS },
    { id: 'setup', title: buildingTexts.say('review'), fields: scheme ? [scheme.stage, ...scheme.setup] : [] },
    ...(scheme?.forms ?? []).filter(standsHere),
  ];
  const formSections = forms.flatMap((form, index) => {
    const earlier = forms.slice(0, index).flatMap(({ fields }) => fields);
    const fields = form.fields.filter((field) => !earlier.includes(field));
    const isEmpty = !fields.some((field) => facts.shows(field));
    return isEmpty ? [] : { id: `form-${form.id}`, title: form.title, part: { ...form, fields } };
  });
  const listSections = (scheme?.lists ?? [])
    .filter((use) => standsHere(use) && facts.holder(use.list.parent))
    .map((use) => ({ id: `list-${use.list.kind}`, title: use.title ?? use.list.title, part: use }));
  return [...formSections, ...listSections];
}
