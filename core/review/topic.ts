import type { Form, ListUse, Scheme } from './scheme.ts';

type Parts = Required<
  Pick<Scheme, 'texts' | 'forms' | 'lists' | 'rules' | 'checklists' | 'worksheets' | 'reports' | 'calculations'>
>;

/** One subject of a large scheme, with all that it brings. A worksheet's forms and lists need not be listed again. */
export type Topic = Partial<Parts>;

export const isListUse = (part: Form | ListUse): part is ListUse => 'list' in part;

export function joinTopics(topics: readonly Topic[]): Parts {
  const join = <Part>(pick: (topic: Topic) => readonly Part[]) => [...new Set(topics.flatMap(pick))];
  const partsOf = ({ worksheets = [] }: Topic) => worksheets.flatMap(({ parts }) => parts);
  return {
    texts: join(({ texts = [] }) => texts),
    forms: join((topic) => [
      ...(topic.forms ?? []),
      ...partsOf(topic).flatMap((part) => (isListUse(part) ? [] : part)),
    ]),
    lists: join((topic) => [...(topic.lists ?? []), ...partsOf(topic).filter(isListUse)]),
    rules: join(({ rules = [] }) => rules),
    checklists: join(({ checklists = [] }) => checklists),
    worksheets: join(({ worksheets = [] }) => worksheets),
    reports: join(({ reports = [] }) => reports),
    calculations: join(({ calculations = [] }) => calculations),
  };
}
