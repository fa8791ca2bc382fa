import type { Catalogue } from '../../../../base/messages.ts';
import { defineChecklist, type Checklist } from '../../../../review/checklist.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING } from '../../../../review/project.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayFollowMultifamily, programmeTexts } from '../programme.ts';
import { hvacTexts as texts } from './texts.ts';

/**
 * The forms repeat one another, and most blanks go by their line's text. So a text is written once, under its bare
 * name, and serves as `owner.name` for every owner that has none of its own.
 */
function textsOf(owner: string, shared: readonly string[]): Catalogue {
  const catalogue: Catalogue = texts;
  const { en } = catalogue.patterns;
  const lent = Object.fromEntries(shared.map((key) => [`${owner}.${key}`, key]));
  return {
    namespace: catalogue.namespace,
    patterns: { en: { ...lent, ...en } },
    say: (key) => catalogue.say(Object.hasOwn(en, key) ? key : (lent[key] ?? key)),
  };
}

const KEYS = Object.keys(texts.patterns.en);
const LABELS_BY_NAME = Map.groupBy(
  KEYS.filter((key) => !key.endsWith('.help')),
  (key) => key.split('.')[0],
);

/** Fields for the blanks of a form. A shared help stays with the line, so that it is not shown twice. */
export function blanks<Specs extends Parameters<typeof defineFields>[2]>(on: string, specs: Specs) {
  const labels = Object.keys(specs).flatMap((name) => LABELS_BY_NAME.get(name) ?? []);
  return defineFields(textsOf(on, labels), on, specs);
}

/** What a form has a column, or a copy, for each of. */
export function namedList(kind: string) {
  const fields = blanks(kind, { name: field.text() });
  return defineList(texts, { kind, parent: BUILDING, fields, name: fields.name });
}

export function defineForm(spec: Parameters<typeof defineChecklist>[2]): Checklist {
  return defineChecklist(textsOf(spec.id, KEYS), SCHEME_ID, {
    ...spec,
    family: programmeTexts.say('energyStar'),
    noMustCorrect: true,
    when: (facts) => mayFollowMultifamily(facts) && facts.shows(spec),
  });
}
