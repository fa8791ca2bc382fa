import type { Message, Param } from '../../../base/messages.ts';
import { isSame, quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Derived, Worksheet, WorksheetReport } from '../../../review/scheme.ts';
import { setup, size } from '../fields.ts';
import { housingOf } from '../site-facts.ts';
import { contract } from './contract.ts';
import { baseFee, extraFees, FEES_FROM, itemise, neighbouringColumns, type FeeCase } from './fees.method.ts';
import { feeTexts as texts } from './fees.texts.ts';

const count = { integer: true, min: 0 };
const isPrescriptive = (facts: Facts) => facts.get(setup.tier) === 'prescriptive';
const isPricedByUnit = (facts: Facts) => isPrescriptive(facts) && housingOf(facts) !== 'detached';

export const certification = defineFields(texts, REVIEW, {
  quote: field.number('USD', { min: 0, sourced: true }),
  uniqueUnits: field.number('count', { ...count, min: 1, when: isPricedByUnit }),
  duplicateUnits: field.number('count', { ...count, when: isPricedByUnit }),
  expedited: field.yesNo(),
  member: field.yesNo(),
  nonProfit: field.yesNo(),
});

const ordered = defineFields(texts, REVIEW, {
  extraPlaques: field.number('count', count),
  customClimates: field.number('count', count),
  consultingHours: field.number('hours', { min: 0 }),
  study: field.yesNo(),
});

export const extras = {
  ...ordered,
  ...defineFields(texts, REVIEW, {
    studyQuote: field.number('USD', { min: 0, sourced: true, when: (facts) => facts.get(ordered.study) === true }),
  }),
};

export const payment = defineFields(texts, REVIEW, { card: field.yesNo() });

function feeClassOf(facts: Facts): FeeCase['feeClass'] {
  const [use, housing] = [facts.get(setup.use), housingOf(facts)];
  if (use !== 'residential') return use;
  return housing && (housing === 'detached' ? 'single-family' : 'multifamily');
}

function caseOf(facts: Facts): FeeCase {
  const typed = Object.entries({ ...certification, ...extras, ...payment }).map(([name, one]) => [
    name,
    facts.get(one),
  ]);
  return {
    ...(Object.fromEntries(typed) as FeeCase),
    feeClass: feeClassOf(facts),
    icfaFt2: facts.get(size.icfa),
    prescriptive: isPrescriptive(facts),
  };
}

const dollars = (amount: number) => quantity(amount, 'USD', isSame(amount, Math.round(amount)) ? 0 : 2);

function basisOf(given: FeeCase): Message {
  const columns = neighbouringColumns(given);
  if (columns) {
    const below = quantity(columns.below.icfaFt2, 'ft2');
    if (!columns.above) return texts.say('basis.beyond', { below });
    const above = quantity(columns.above.icfaFt2, 'ft2');
    return texts.say(below.value === above.value ? 'basis.column' : 'basis.between', { below, above });
  }
  if (baseFee(given)) return texts.say('basis.fixed');
  if (given.feeClass === 'mixed-use') return texts.say('basis.mixedUse');
  return texts.say(given.prescriptive && given.feeClass === 'multifamily' ? 'basis.lackingUnits' : 'basis.lacking');
}

const basis: Derived = {
  label: texts.say('basis'),
  value(facts) {
    const given = caseOf(facts);
    if (given.quote !== undefined) return texts.say('basis.quote');
    const isEarlier = (facts.get(contract.contractDate) ?? FEES_FROM) < FEES_FROM;
    return isEarlier ? texts.say('basis.earlier', { basis: basisOf(given) }) : basisOf(given);
  },
};

/** A line that follows the base fee, and so may be a range. What is not ordered has no line. */
function line(name: 'base' | 'expediting' | 'discount' | 'card' | 'total'): Derived {
  return {
    label: texts.say(name),
    value(facts): Param | undefined {
      const given = caseOf(facts);
      const span = baseFee(given);
      if (!span) return undefined;
      const low = itemise(span.low, given)[name];
      if (low === undefined || (low === 0 && name !== 'total')) return undefined;
      // Past the last column a discount is at its cap.
      const isSettled = name === 'discount';
      const high = span.high === undefined ? (isSettled ? low : undefined) : itemise(span.high, given)[name];
      if (high === undefined) return texts.say('atLeast', { low: dollars(low) });
      return low === high ? dollars(low) : texts.say('between', { low: dollars(low), high: dollars(high) });
    },
  };
}

function extraLine(name: keyof ReturnType<typeof extraFees>): Derived {
  return {
    label: texts.say(name),
    value(facts) {
      const fee = extraFees(caseOf(facts))[name];
      if (fee === 0) return undefined;
      return fee === undefined ? texts.say('study.unknown') : dollars(fee);
    },
  };
}

export const feeWorksheet: Worksheet = {
  id: 'phius-fees',
  screen: 'process',
  title: texts.say('title'),
  help: texts.say('help'),
  parts: [
    {
      id: 'phius-fee-certification',
      title: texts.say('certification'),
      fields: Object.values(certification),
      derived: [basis, line('base'), line('expediting'), line('discount')],
    },
    {
      id: 'phius-fee-extras',
      title: texts.say('extras'),
      fields: Object.values(extras),
      derived: [extraLine('plaques'), extraLine('climates'), extraLine('consulting'), extraLine('study')],
    },
    {
      id: 'phius-fee-total',
      title: texts.say('payment'),
      fields: [payment.card],
      derived: [line('card'), line('total'), { label: texts.say('scope'), value: () => texts.say('scope.text') }],
    },
  ],
  ruleIds: [],
};

export const feeReport: WorksheetReport = { id: 'phius-fees', title: texts.say('title'), worksheets: [feeWorksheet] };
