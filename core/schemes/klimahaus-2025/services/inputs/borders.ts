import { quantity } from '../../../../base/quantity.ts';
import { roundTo } from '../../../../review/limit.ts';
import type { Verdict } from '../../../../review/result.ts';
import { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { annex, cite } from '../../cite.ts';
import { setup } from '../../fields.ts';
import { allOf, check, checkGiven, checkSafeSide, checkYes } from '../checks.ts';
import { declareIn, eachRow, INPUTS, mayHave } from '../declare.ts';
import { border, borders, FACTORS, model, stairwell, stairwells } from './fields.ts';
import { inputTexts as texts } from './texts.ts';

const { rule, form, sheet } = declareIn(texts, INPUTS);
const INSIDE_CELSIUS = 20;
const STAIRWELL = { wallU: 0.8, notionalU: 2, notionalFactor: 1 };

function judgeStairwell(row: Trace): Verdict {
  const given = row.needAll({ type: stairwell.type, route: setup.route });
  if (!given) return incomplete();
  const isNew = given.route === 'N';
  if (given.type === '1') return check(row, stairwell.wallU, '<=', STAIRWELL.wallU, 1);
  if (given.type === '2') return isNew ? checkYes(row, model.isHouse) : pass();
  if (isNew) return fail(texts.say('renovationOnly'));
  return allOf(
    checkSafeSide(row, stairwell.usedU, '>=', STAIRWELL.notionalU, 1),
    checkSafeSide(row, stairwell.usedFactor, '>=', STAIRWELL.notionalFactor, 1),
  );
}

function needFactor(row: Trace): number | undefined {
  const kind = row.need(border.kind);
  if (kind !== 'calculated') return kind && FACTORS[kind];
  const given = row.needAll({ beyond: border.beyond, outside: border.outside });
  if (!given) return undefined;
  row.note('own-reading', texts.say('reading.factor'));
  return roundTo((INSIDE_CELSIUS - given.beyond) / (INSIDE_CELSIUS - given.outside), 2);
}

function judgeBorder(row: Trace): Verdict {
  const factor = needFactor(row);
  if (row.facts.get(border.kind) === 'occasional' && row.need(setup.route) === 'N') {
    return fail(texts.say('renovationOnly'));
  }
  if (factor === undefined) return checkGiven(row, border.usedFactor);
  return checkSafeSide(row, border.usedFactor, '>=', factor, 2);
}

export const borderSheet = sheet('borders', {
  parts: [
    form('borders', [model.hasBorders, model.hasStairwells, model.isHouse]),
    {
      list: borders,
      when: mayHave(model.hasBorders),
      fields: Object.values(border),
      derived: [
        {
          label: texts.say('dueFactor'),
          unit: 'none',
          value(facts) {
            const factor = needFactor(Trace.quiet(facts));
            return factor === undefined ? undefined : quantity(factor, 'none', 2);
          },
        },
      ],
      verdict: judgeBorder,
    },
    { list: stairwells, when: mayHave(model.hasStairwells), fields: Object.values(stairwell), verdict: judgeStairwell },
  ],
  rules: [
    rule({
      id: 'stairwell',
      code: 'K30',
      citation: cite(annex('A.5')),
      judge: eachRow(model.hasStairwells, stairwells, judgeStairwell),
    }),
    rule({
      id: 'temperature-factor',
      code: 'K31',
      citation: cite(annex('A.6'), annex('A.8')),
      judge: eachRow(model.hasBorders, borders, judgeBorder),
    }),
  ],
});
