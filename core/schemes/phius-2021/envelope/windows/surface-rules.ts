import { quantity } from '../../../../base/quantity.ts';
import { judgeBeside } from '../../../../review/beside.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { cite } from '../../rules/cite.ts';
import { readFrsi } from '../achieved.ts';
import { allOf } from '../parts.ts';
import { readBridgeFrsi } from './bridge-frsi.ts';
import { bridge, bridges, glazing, glazings, mayHaveBridges, surfaces } from './fields.ts';
import { needRowForEachWindow } from './products.ts';
import { windowTexts as texts } from './texts.ts';

function judgeFrsi(row: Trace, achieved: number | undefined, requirement: NumberField): Verdict {
  const required = row.need(requirement);
  if (achieved === undefined || required === undefined) return incomplete();
  return compare(quantity(achieved, 'none'), '>', quantity(required, 'none'));
}

function judgeCalculatorResult(row: Trace): Verdict {
  row.need(glazing.rating);
  const passes = row.need(glazing.calculatorPasses);
  if (passes === undefined) return incomplete();
  return passes ? pass(texts.say('calculatorPasses')) : fail(texts.say('calculatorFails'));
}

export function judgeGlazing(row: Trace): Verdict {
  const kind = row.need(glazing.kind);
  if (kind === 'dog-door') return notApplicable(texts.say('dogDoor'));
  const method = row.need(glazing.method);
  if (method === undefined) return incomplete();
  if (method === 'frsi') return judgeFrsi(row, readFrsi(row, glazing.frsi), surfaces.windowFrsi);
  if (method === 'whole-door' && kind === 'window') return fail(texts.say('wholeDoor'));
  const recorded = judgeCalculatorResult(row);
  const achieved = readFrsi(row, glazing.frsi, 'optional');
  return achieved === undefined ? recorded : allOf(judgeFrsi(row, achieved, surfaces.windowFrsi), recorded);
}

export const condensationRule: Rule = {
  id: 'window-condensation',
  code: 'W3',
  title: texts.say('condensation'),
  section: texts.say('section'),
  citation: cite('3.3.2'),
  judge(trace) {
    needRowForEachWindow(trace);
    return judgeRows(trace, glazings, judgeGlazing);
  },
};

export function judgeBridge(row: Trace): Verdict {
  if (row.optional(bridge.sealed)) return notApplicable(texts.say('sealed'));
  if (row.optional(bridge.junction) === undefined)
    return judgeFrsi(row, readFrsi(row, bridge.frsi), surfaces.bridgeFrsi);
  const achieved = readBridgeFrsi(row);
  const required = row.need(surfaces.bridgeFrsi);
  if (required === undefined) return incomplete();
  return judgeBeside(row, achieved, (frsi) => compare(quantity(frsi, 'none'), '>', quantity(required, 'none')));
}

export const mouldRule: Rule = {
  id: 'bridge-mould',
  code: 'W3',
  title: texts.say('mould'),
  section: texts.say('section'),
  citation: cite('3.3.3', 'N-3'),
  judge(trace) {
    if (trace.facts.list(bridges).length === 0 && trace.need(surfaces.hasBridges) === undefined) return incomplete();
    return mayHaveBridges(trace.facts) ? judgeRows(trace, bridges, judgeBridge) : notApplicable(texts.say('noBridges'));
  },
};
