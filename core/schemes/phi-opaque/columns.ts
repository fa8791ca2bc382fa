import type { Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import type { Facts } from '../../review/facts.ts';
import type { Verdict } from '../../review/result.ts';
import { judgeQuietly, type Rule } from '../../review/rule.ts';
import type { Derived } from '../../review/scheme.ts';
import { system } from './fields.ts';
import { detailOf, stateOf, type Matrix } from './matrix/matrix.ts';
import { demandOf } from './matrix/table.ts';
import { detailTexts } from './matrix/texts.ts';
import { schemeTexts as texts } from './texts.ts';

const MARKS = { required: 'X', conditional: '(X)', none: '' };

/** That of the first rule that applies to the row. */
function verdictOf(rules: readonly Rule[], row: Facts): Verdict | undefined {
  const rule = rules.find((one) => row.shows(one));
  return rule && judgeQuietly(row, (trace) => rule.judge(trace));
}

export function figureColumn(label: Derived['label'], rules: readonly Rule[], unit?: Derived['unit']): Derived {
  return {
    label,
    unit,
    value(row) {
      const verdict = verdictOf(rules, row);
      return verdict?.comparison?.value ?? verdict?.figure;
    },
  };
}

export function limitColumn(rules: readonly Rule[], digits: number | undefined, unit?: Derived['unit']): Derived {
  return {
    label: texts.say('column.limit'),
    unit,
    value(row): Param | undefined {
      const verdict = verdictOf(rules, row);
      if (verdict?.figure) return texts.say('exempt');
      const limit = verdict?.comparison?.limit;
      return limit && quantity(limit.value, limit.unit, digits);
    },
  };
}

export const whatColumn = (matrix: Matrix): Derived => ({
  label: texts.say('column.what'),
  isText: true,
  value: (row) => detailOf(matrix, row)?.title ?? (row.get(matrix.rows.fields.code) && detailTexts.say('unlisted')),
});

export const markColumn = (matrix: Matrix): Derived => ({
  label: texts.say('column.mark'),
  value(row) {
    if (stateOf(matrix, row) === 'waived') return texts.say('waived');
    return MARKS[demandOf(detailOf(matrix, row), row.get(system.category))];
  },
});
