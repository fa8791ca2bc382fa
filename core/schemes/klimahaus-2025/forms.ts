import { sayIfDefined, sayRequired } from '../../base/messages.ts';
import { building } from '../../review/building.ts';
import type { Fields } from '../../review/fields.ts';
import type { Form } from '../../review/scheme.ts';
import { mayBeCertification } from './conditions.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { setup, site, size, ventilation } from './fields.ts';

function form(name: string, members: Fields): Form {
  return {
    id: `klimahaus-${name}`,
    title: sayRequired(texts, `form.${name}`),
    help: sayIfDefined(texts, `form.${name}.help`),
    fields: Object.values(members),
  };
}

export const FORMS: readonly Form[] = [
  form('scope', { procedure: setup.procedure, route: setup.route, use: setup.use }),
  form('size', { ...size, storeys: building.storeys }),
  { ...form('site', site), when: mayBeCertification },
  { ...form('ventilation', ventilation), when: mayBeCertification },
];
