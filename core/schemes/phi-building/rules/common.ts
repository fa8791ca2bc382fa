import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { NumberField } from '../../../review/fields.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import type { Entry } from '../../../review/office-tables/table.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete } from '../../../review/verdicts.ts';
import type { Standard } from '../edition.ts';
import { setup } from '../fields.ts';
import { limitsTable } from '../limits.ts';
import { ruleTexts as texts } from './texts.ts';

type Topic = 'heating' | 'cooling' | 'comfort' | 'per' | 'airtightness' | 'components' | 'classes' | 'limits';

export const cite = (topic: Topic): Message => texts.say('citation', { topic: texts.say(`topic.${topic}`) });

/** Not recorded as an input, so that a decision holds for every class that has the same limit. */
export function needStandard(trace: Trace): Standard | undefined {
  return trace.facts.get(setup.standard) ?? trace.need(setup.standard);
}

export function needFigure(trace: Trace, wanted: NumberField, digits?: number): Quantity | undefined {
  const value = trace.need(wanted);
  return value === undefined ? undefined : quantity(value, wanted.unit, digits);
}

export function limitOf(trace: Trace, entry: Entry | undefined, own?: NumberField): Quantity | undefined {
  return entry && needLimit(trace, limitsTable, entry, own);
}

export function judge(figure: Quantity | undefined, relation: '<=' | '>=', limit: Quantity | undefined): Verdict {
  return figure && limit ? compare(figure, relation, limit) : { ...incomplete(), figure };
}
