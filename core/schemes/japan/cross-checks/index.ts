import { dwelling, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field } from '../../../review/fields.ts';
import { OUTCOMES, type Verdict } from '../../../review/result.ts';
import { judgeQuietly } from '../../../review/rule.ts';
import type { ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete } from '../../../review/verdicts.ts';
import { cValueRule } from './c-value.ts';
import { crossChecklist } from './checklist.ts';
import { ENVELOPE_FIELDS, isTyped, judgeEnvelope, judgeFloorArea, judgeRegion, judgeRooms, ROOMS } from './compare.ts';
import { declarations, drawnArea, otherPrintouts, printed, printsEnvelope, withPrintout } from './fields.ts';
import { PRODUCTS } from './products.ts';
import { declaredRule, RULES } from './rules.ts';
import { crossCheckTexts as texts } from './texts.ts';

export { fillCrossChecks } from './build.ts';
export { JIS_TESTING } from './c-value.ts';

function worstOf(...judges: ((row: Trace) => Verdict)[]) {
  const rank = ({ outcome }: Verdict) => OUTCOMES.indexOf(outcome);
  return ({ facts }: Trace): Verdict =>
    judges.map((judge) => judgeQuietly(facts, judge)).toSorted((a, b) => rank(a) - rank(b))[0] ?? incomplete();
}

function grid(fields: readonly Field[]): Pick<ListUse, 'list' | 'fields' | 'isPrinted'> {
  const hasFigures = (row: Facts) => fields.some((one) => isTyped(row, one));
  return {
    list: dwellings,
    fields: [dwelling.name, ...fields],
    isPrinted: (facts) => withPrintout(facts).some((thing) => hasFigures(facts.at(thing))),
  };
}

const worksheet: Worksheet = {
  id: 'jp-cross-checks',
  screen: 'calculations',
  group: texts.say('section'),
  title: texts.say('sheet'),
  help: texts.say('sheet.help'),
  parts: [
    {
      ...grid([printed.region, ...ROOMS, printed.floorArea, drawnArea]),
      title: texts.say('grid.areas'),
      when: (facts) => withPrintout(facts).length > 0,
      verdict: worstOf(judgeRegion, judgeRooms, judgeFloorArea),
    },
    {
      ...grid(ENVELOPE_FIELDS),
      title: texts.say('grid.envelope'),
      when: (facts) => facts.list(dwellings).some((thing) => printsEnvelope(facts.at(thing))),
      verdict: judgeEnvelope,
    },
    {
      id: 'jp-cross-others',
      title: texts.say('form.others'),
      when: (facts) => Object.values(otherPrintouts).some((one) => facts.shows(one)),
      fields: Object.values(otherPrintouts),
    },
    { id: 'jp-cross-declared', title: texts.say('form.declared'), fields: [declarations] },
  ],
  ruleIds: [...RULES, declaredRule].map(({ id }) => id),
};

const productSheet: Worksheet = {
  id: 'jp-product-evidence',
  screen: 'calculations',
  group: texts.say('section'),
  title: texts.say('products'),
  help: texts.say('products.help'),
  when: (facts) => PRODUCTS.some(({ grid: one }) => facts.shows(one)),
  parts: PRODUCTS.map((one) => one.grid),
  ruleIds: PRODUCTS.map(({ rule }) => rule.id),
};

/** A scheme that includes it also spreads `JIS_TESTING`. */
export const crossChecksTopic: Topic = {
  texts: [texts],
  rules: [...RULES, ...PRODUCTS.map(({ rule }) => rule), declaredRule, cValueRule],
  checklists: [crossChecklist],
  worksheets: [worksheet, productSheet],
};
