import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Derived, Form, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { computed, incomplete } from '../../../review/verdicts.ts';
import { labelOf, LINES, needLines, totalOf, type Line } from './estimate.ts';
import { fee, isDatesOnly, isWanted } from './fields.ts';
import { scheduleTexts } from './schedule.texts.ts';
import { texts } from './texts.ts';

export { feesTable } from './schedule.ts';

/** Half of an odd amount is shown as it is: the ordinance does not say how to round. */
const inYen = (amount: number): Quantity => quantity(amount, 'JPY', Number.isInteger(amount) ? 0 : 1);

const rule: Rule = {
  id: 'fee-estimate',
  code: 'F1',
  title: texts.say('total'),
  section: texts.say('section'),
  citation: texts.say('citation'),
  advice: true,
  offCertificate: true,
  isFigureOnly: true,
  ifMissed: texts.say('neverBlocks'),
  when: isWanted,
  judge(trace) {
    const lines = needLines(trace);
    if (trace.record.missing.size > 0) return incomplete();
    for (const line of lines) trace.step(describeLine(line), inYen(line.yen));
    const summary = isDatesOnly(trace.facts) ? texts.say('datesOnly') : undefined;
    return { ...computed(inYen(totalOf(lines))), summary };
  },
};

function describeLine({ name, isHalved }: Pick<Line, 'name' | 'isHalved'>): Message {
  return isHalved ? texts.say('halved', { line: labelOf(name) }) : labelOf(name);
}

function estimateOf(facts: Facts): { lines: Line[]; isWhole: boolean } {
  const trace = Trace.quiet(facts);
  return { lines: needLines(trace), isWhole: trace.record.missing.size === 0 };
}

/** A line's label is fixed, so each has a halved twin. */
const lineFigures = LINES.flatMap((name) =>
  [true, false].map((isHalved): Derived => ({
    label: describeLine({ name, isHalved }),
    value(facts) {
      const line = estimateOf(facts).lines.find((one) => one.name === name && one.isHalved === isHalved);
      return line && inYen(line.yen);
    },
  })),
);

const estimateForm: Form = {
  id: 'jp-fee-estimate',
  title: texts.say('itemised'),
  help: texts.say('itemised.help'),
  when: isWanted,
  fields: [],
  derived: [
    ...lineFigures,
    {
      label: texts.say('total'),
      value(facts) {
        const { lines, isWhole } = estimateOf(facts);
        return isWhole ? inYen(totalOf(lines)) : texts.say('notYet');
      },
    },
  ],
};

const ratesForm: Form = {
  id: 'jp-fee-rates',
  title: texts.say('rates'),
  when: isWanted,
  fields: [],
  derived: LINES.map((name) => ({
    label: labelOf(name),
    value: (facts) => estimateOf(facts).lines.find((line) => line.name === name)?.entry?.field.label,
  })),
};

const worksheet: Worksheet = {
  id: 'jp-fees',
  screen: 'process',
  title: texts.say('title'),
  help: texts.say('help'),
  parts: [
    { id: 'jp-fee-application', title: texts.say('application'), fields: Object.values(fee) },
    estimateForm,
    ratesForm,
  ],
  ruleIds: [rule.id],
};

/** A scheme that includes it also lists `feesTable` among its office tables. */
export const feesTopic: Topic = {
  texts: [texts, scheduleTexts],
  rules: [rule],
  worksheets: [worksheet],
  reports: [
    { id: 'jp-fee-estimate', title: texts.say('title'), when: isWanted, worksheets: [worksheet], resultsLast: true },
  ],
};
