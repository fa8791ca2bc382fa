import { toNumber } from '../../../../base/exact.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Unit } from '../../../../base/units.ts';
import type { Derived, ListUse } from '../../../../review/scheme.ts';
import { Trace } from '../../../../review/trace.ts';
import { windowType, windowTypes } from './fields.ts';
import { needWindowType } from './read.ts';
import { productTexts as texts } from './texts.ts';

const column = (name: 'u' | 'eta', unit: Unit): Derived => ({
  label: texts.say(name),
  unit,
  value(facts) {
    const read = needWindowType(Trace.quiet(facts));
    return read && quantity(toNumber(read[name]), unit, 3);
  },
});

export const windowTypeGrid: ListUse = {
  list: windowTypes,
  fields: Object.values(windowType),
  derived: [column('u', 'W/m2K'), column('eta', 'none')],
};
