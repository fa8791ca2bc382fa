import type { Message } from '../../../core/base/messages.ts';
import { IDENTITY_FIELDS } from '../../../core/review/building.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Field } from '../../../core/review/fields.ts';
import type { List } from '../../../core/review/lists.ts';
import type { Target } from '../../../core/review/project.ts';
import type { Form, Scheme } from '../../../core/review/scheme.ts';
import { sourceField } from '../../editing/side-field.ts';
import { buildingTexts } from './texts.ts';

export type Section = { id: string; title: Message } & (
  { form: Form } | { list: List; parentId: string; fields: readonly Field[] }
);

/** A list's columns: the fields that apply to any row or to a new one, and then their sources. */
function columnFields(facts: Facts, { list, fields }: Scheme['lists'][number]): Field[] {
  const blank = { id: '', kind: list.kind, values: {} };
  const rows = [blank, ...facts.list(list)];
  const shown = fields.filter((field) => rows.some((row) => facts.at(row).shows(field)));
  return [...shown, ...shown.flatMap((field) => sourceField(field) ?? [])];
}

/** The forms and lists that a review needs, and no others. A field stands in the first form that names it. */
export function sectionsOf(facts: Facts, scheme: Scheme | undefined): Section[] {
  const forms: Form[] = [
    { id: 'identity', title: buildingTexts.say('project'), fields: IDENTITY_FIELDS },
    { id: 'setup', title: buildingTexts.say('review'), fields: scheme ? [scheme.stage, ...scheme.setup] : [] },
    ...(scheme?.forms ?? []).filter((form) => facts.shows(form)),
  ];
  const formSections = forms.flatMap((form, index) => {
    const earlier = forms.slice(0, index).flatMap(({ fields }) => fields);
    const fields = form.fields.filter((field) => !earlier.includes(field));
    const isEmpty = !fields.some((field) => facts.shows(field));
    return isEmpty ? [] : { id: `form-${form.id}`, title: form.title, form: { ...form, fields } };
  });
  const listSections = (scheme?.lists ?? []).flatMap((use) => {
    const parent = facts.holder(use.list.parent);
    if (!parent || !facts.shows(use)) return [];
    return {
      id: `list-${use.list.kind}`,
      title: use.list.title,
      list: use.list,
      parentId: parent.id,
      fields: columnFields(facts, use),
    };
  });
  return [...formSections, ...listSections];
}

export function holds(section: Section, facts: Facts, { thingId, key, list }: Target): boolean {
  const kind = facts.project.things.get(thingId)?.kind;
  if ('form' in section) return section.form.fields.some((field) => field.key === key && field.on === kind);
  return (list ?? kind) === section.list.kind;
}
