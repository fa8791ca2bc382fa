import { quantity } from '../../../../base/quantity.ts';
import { roundTo } from '../../../../review/limit.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete } from '../../../../review/verdicts.ts';
import { annex, cite } from '../../cite.ts';
import { indicators } from '../../class/fields.ts';
import { allOf, checkGiven, checkSafeSide, checkSame, WHOLE_UNIT } from '../checks.ts';
import { declareIn, ifYes, INPUTS } from '../declare.ts';
import { member, members, model, space, SPACES, spaces } from './fields.ts';
import { inputTexts as texts } from './texts.ts';

const { rule, form, sheet } = declareIn(texts, INPUTS);
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

function judgeTotal(trace: Trace, what: 'area' | 'volume'): Verdict {
  const used = what === 'area' ? model.usedArea : model.usedVolume;
  const parts = trace.needList(spaces).map((thing) => {
    const row = trace.at(spaces, thing);
    const kind = row.need(space.kind);
    return kind && SPACES[kind][what] ? (row.need(space[what]) ?? 0) : 0;
  });
  if (trace.record.missing.size > 0) return checkGiven(trace, used);
  return checkSame(trace, used, sum(parts), 1, WHOLE_UNIT);
}

function judgeWeighted(trace: Trace, indicator: keyof typeof indicators): Verdict {
  const areasM2 = trace.needEach(members, member.area);
  const values = trace.needEach(members, member[indicator]);
  if (!areasM2 || !values) return incomplete();
  const mean = sum(values.map((value, index) => value * (areasM2[index] ?? NaN))) / sum(areasM2);
  const { label, unit } = member[indicator];
  trace.step(texts.say('weightedMean', { indicator: label }), quantity(mean, unit, 3));
  // Rounding a trace of fossil emissions to nothing would open the way to the classes that allow none.
  return checkSafeSide(trace, indicators[indicator], '>=', roundTo(mean, 2) || mean, 2);
}

const judgeComplex = (trace: Trace) =>
  allOf(
    judgeWeighted(trace, 'egh'),
    judgeWeighted(trace, 'gpe'),
    judgeWeighted(trace, 'ge'),
    judgeWeighted(trace, 'co2Local'),
  );

export const areaSheet = sheet('areas', {
  parts: [
    form('areas', [model.recounted, model.usedArea, model.usedVolume]),
    { list: spaces, when: (facts) => facts.get(model.recounted) === true, fields: Object.values(space) },
    form('complex', [model.weighted]),
    { list: members, when: (facts) => facts.get(model.weighted) === true, fields: Object.values(member) },
  ],
  rules: [
    rule({
      id: 'gross-area',
      code: 'K29',
      citation: cite(annex('A.3'), annex('A.7')),
      judge: ifYes(model.recounted, (trace) => judgeTotal(trace, 'area')),
    }),
    rule({
      id: 'gross-volume',
      code: 'K29',
      citation: cite(annex('A.2'), annex('A.7')),
      judge: ifYes(model.recounted, (trace) => judgeTotal(trace, 'volume')),
    }),
    rule({ id: 'complex-mean', code: 'K29', citation: cite(annex('A.1')), judge: ifYes(model.weighted, judgeComplex) }),
  ],
});
