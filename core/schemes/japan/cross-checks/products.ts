// Windows and doors that are listed as products. Other materials are left to the checklist.
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, type Field } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Rule } from '../../../review/rule.ts';
import type { ListUse } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayHaveDwellings } from '../common/fields.ts';
import { windowType, windowTypes } from '../envelope/products/fields.ts';
import { opening, openings } from '../prescriptive/fields.ts';
import { isTaken } from '../prescriptive/routes.ts';
import { isTyped } from './compare.ts';
import { crossCheckTexts as texts } from './texts.ts';

function defineProducts(id: 'windows' | 'openings', list: List, figures: Field[], isUsed: (facts: Facts) => boolean) {
  const hasFigure = (row: Facts) => figures.some((one) => isTyped(row, one));
  const own = defineFields(texts, 'product', { evidence: field.text({ when: hasFigure }) });
  const evidence = { ...own.evidence, on: list.kind };
  const wanting = (facts: Facts): Thing[] =>
    isUsed(facts) ? facts.list(list).filter((thing) => hasFigure(facts.at(thing))) : [];
  const when = (facts: Facts) => wanting(facts).length > 0;
  const judge = (row: Trace) => {
    if (!hasFigure(row.facts)) return notApplicable(texts.say('notTyped'));
    return row.need(evidence) === undefined ? incomplete() : pass();
  };
  const title = texts.say(`products.${id}`);
  const grid: ListUse = { list, title, when, fields: [...(list.name ? [list.name] : []), evidence], verdict: judge };
  const rule: Rule = {
    id: `jp-cross-${id}`,
    code: 'X6',
    title,
    section: texts.say('section'),
    citation: texts.say('citation'),
    when,
    judge: (trace) => judgeRows(trace, list, judge, { things: wanting(trace.facts) }),
  };
  return { evidence, wanting, grid, rule };
}

export const PRODUCTS = [
  defineProducts(
    'windows',
    windowTypes,
    [windowType.ug, windowType.u, windowType.etaG, windowType.eta],
    mayHaveDwellings,
  ),
  defineProducts('openings', openings, [opening.u, opening.eta, opening.glassEta], (facts) =>
    isTaken(facts, 'envelope'),
  ),
];
