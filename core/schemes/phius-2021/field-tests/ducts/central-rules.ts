import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { systems } from '../../site-facts.ts';
import { citeRaterChecklist, defineRule } from '../declare.ts';
import { cfm, percent } from '../verdicts.ts';
import { exhaustExtent, mayHaveCentralExhaust, riser, risers } from './fields.ts';
import { exhaustBasisCfm, exhaustLimitCfm, leastTestedPercent } from './method.ts';
import { ductTexts as texts } from './texts.ts';

export function judgeRiser(row: Trace): Verdict {
  const { stage, fanFlow, designFlow, leakage, pressure } = riser;
  const given = row.needAll({ stage, fanFlow, designFlow, leakage, pressure });
  const isAt50 = row.facts.shows(riser.designPressure);
  const designPa = isAt50 ? row.need(riser.designPressure) : undefined;
  if (!given || (isAt50 && designPa === undefined)) return incomplete();
  const basis = exhaustBasisCfm(given.stage, given.fanFlow, given.designFlow);
  row.step(texts.say('basis'), cfm(basis));
  return compare(cfm(given.leakage), '<=', cfm(exhaustLimitCfm(given.stage, basis, designPa)));
}

function judgeExtent(trace: Trace): Verdict {
  const given = trace.needAll(exhaustExtent);
  if (!given) return incomplete();
  if (given.exhaustFailures > 0) trace.note('own-reading', texts.say('reading.failures'));
  return compare(percent(given.testedShare), '>=', percent(leastTestedPercent(given.exhaustFailures)));
}

const centralRule = (id: string, judge: (trace: Trace) => Verdict) =>
  defineRule(texts, {
    id,
    code: 'D3',
    citation: citeRaterChecklist('6.7', 'footnote 53'),
    stage: 'final',
    when: mayHaveCentralExhaust,
    judge: (trace) => (trace.need(systems.centralExhaust) ? judge(trace) : notApplicable(texts.say('noCentral'))),
  });

export const CENTRAL_RULES = [
  centralRule('central-exhaust-leakage', (trace) => judgeRows(trace, risers, judgeRiser)),
  centralRule('central-exhaust-extent', judgeExtent),
];
