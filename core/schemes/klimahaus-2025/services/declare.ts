import { sayIfDefined, sayRequired, type Catalogue, type Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field, Fields, TextField } from '../../../review/fields.ts';
import { defineList, type List } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Form, ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import { mayBeCertification } from '../conditions.ts';
import { setup } from '../fields.ts';
import { sharedTexts } from './texts.ts';

export type Condition = (facts: Facts) => boolean;
export type Judge = (trace: Trace) => Verdict;
export type Question = Extract<Field, { type: 'yes-no' }>;

export const SERVICES = sharedTexts.say('group.services');
export const INPUTS = sharedTexts.say('group.inputs');

export const all =
  (...conditions: Condition[]): Condition =>
  (facts) =>
    conditions.every((holds) => holds(facts));

/** Holds until the question is answered with no. */
export const mayHave = (question: Question) => (facts: Facts) => facts.get(question) !== false;

export const anyRow = (list: List, holds: Condition) => (facts: Facts) =>
  facts.list(list).some((thing) => holds(facts.at(thing)));

/** Judges only what the building has. An open question leaves the rule open. */
export function ifYes(question: Question, judge: Judge): Judge {
  return (trace) => {
    trace.need(setup.route);
    const answer = trace.need(question);
    if (answer === undefined) return incomplete();
    return answer ? judge(trace) : notApplicable(sharedTexts.say('answeredNo', { question: question.label }));
  };
}

export function eachRow(question: Question, list: List, judge: Judge): Judge {
  return (trace) => {
    if (trace.facts.get(question) === false && trace.facts.list(list).length > 0) {
      trace.note('warning', sharedTexts.say('rowsIgnored', { list: list.title }));
    }
    return ifYes(question, () => judgeRows(trace, list, judge))(trace);
  };
}

export const namedList = <Own extends Fields & { name: TextField }>(texts: Catalogue, fields: Own): List<Own> =>
  defineList(texts, { kind: fields.name.on, parent: REVIEW, fields, name: fields.name });

type SheetSpec = Pick<Worksheet, 'parts' | 'when'> & { rules: readonly Rule[] };

/** Declarations that find their texts in one catalogue: `rule.id`, `form.name`, `grid.name` and `sheet.name`. */
export function declareIn(texts: Catalogue, group: Message) {
  const heading = (kind: string, name: string) => ({
    title: sayRequired(texts, `${kind}.${name}`),
    help: sayIfDefined(texts, `${kind}.${name}.help`),
  });
  return {
    rule: (rule: Omit<Rule, 'title' | 'section'>): Rule => ({
      when: mayBeCertification,
      ...rule,
      title: sayRequired(texts, `rule.${rule.id}`),
      section: group,
    }),
    form: (name: string, fields: readonly Field[], when: Condition = mayBeCertification): Form => ({
      id: `klimahaus-services-${name}`,
      ...heading('form', name),
      fields,
      when: (facts) => when(facts) && fields.some((one) => facts.shows(one)),
    }),
    /** A further grid of a list, under a title of its own. */
    grid: (name: string, use: ListUse): ListUse => ({ ...use, ...heading('grid', name) }),
    sheet: (name: string, { rules, parts, when = mayBeCertification }: SheetSpec): Topic => ({
      texts: [texts],
      rules,
      worksheets: [
        {
          id: `klimahaus-services-${name}`,
          screen: 'calculations',
          group,
          ...heading('sheet', name),
          when,
          parts: parts.map((part) => ({ ...part, when: (facts: Facts) => when(facts) && facts.shows(part) })),
          ruleIds: rules.map(({ id }) => id),
        },
      ],
    }),
  };
}
