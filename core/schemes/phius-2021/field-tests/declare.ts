import { sayIfDefined, sayRequired, type Catalogue } from '../../../base/messages.ts';
import type { Field } from '../../../review/fields.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Form, Worksheet } from '../../../review/scheme.ts';
import { fieldTestTexts } from './texts.ts';

type Sheet = Pick<Worksheet, 'parts' | 'when'> &
  Partial<Pick<Worksheet, 'screen'>> & { rules: readonly Pick<Rule, 'id'>[] };

export const citeRaterChecklist = (...clauses: string[]) => fieldTestTexts.say('raterChecklist', { clauses });

/** Texts are `section` and `rule.id`. */
export function defineRule(texts: Catalogue, rule: Omit<Rule, 'title' | 'section'>): Rule {
  return { ...rule, title: sayRequired(texts, `rule.${rule.id}`), section: sayRequired(texts, 'section') };
}

function heading(texts: Catalogue, kind: string, name: string) {
  const text = `${kind}.${name}`;
  return { id: `phius-${name}`, title: sayRequired(texts, text), help: sayIfDefined(texts, `${text}.help`) };
}

/** Texts are `form.name` and `form.name.help`. It shows while one of its fields does. */
export function defineForm(texts: Catalogue, name: string, fields: readonly Field[], derived?: Form['derived']): Form {
  return { ...heading(texts, 'form', name), fields, derived, when: (facts) => fields.some((one) => facts.shows(one)) };
}

/** Texts are `sheet.name` and `sheet.name.help`. */
export function defineSheet(texts: Catalogue, name: string, group: Worksheet['group'], sheet: Sheet): Worksheet {
  const { rules, screen = 'site-tests', ...rest } = sheet;
  return { ...heading(texts, 'sheet', name), ...rest, screen, group, ruleIds: rules.map(({ id }) => id) };
}
