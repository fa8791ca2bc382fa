import { meets, quantity } from '../../../../base/quantity.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { allOf, explainMiss } from '../parts.ts';
import * as table from './appendix-b.ts';
import { checkClass3, checkOuterShare, needLimits } from './checks.ts';
import { roof } from './fields.ts';
import { moistureTexts as texts } from './texts.ts';

function checkSpace(row: Trace, space: NumberField, leastIn: number, miss: 'gap.narrow' | 'gap.low'): Verdict {
  const givenIn = row.need(space);
  if (givenIn === undefined) return incomplete();
  return explainMiss(compare(quantity(givenIn, 'in'), '>=', quantity(leastIn, 'in')), texts.say(miss));
}

const checkGap = (row: Trace) => checkSpace(row, roof.ventGap, table.ROOF_GAP_IN, 'gap.narrow');

export function checkVentedRetarder(row: Trace, build: 'compactRoof' | 'attic'): Verdict {
  const limits = needLimits(row);
  if (!limits) return incomplete();
  const least = limits[build];
  const wanted = least && roof.retarder.optionLabels[least];
  if (!least || !wanted) return pass(texts.say('noRequirement'));
  row.step(texts.say('retarder.wanted'), wanted, 'table');
  const given = row.need(roof.retarder);
  if (given === undefined) return incomplete();
  if (!table.isAsTightAs(given, least)) return fail(texts.say('retarder.tooOpen', { wanted }));
  if (given !== least) row.note('own-reading', texts.say('retarder.orTighter'));
  return pass(texts.say('retarder.met'));
}

/** B3. */
function checkHybrid(row: Trace): Verdict {
  const limits = needLimits(row)?.hybridRoof;
  if (!limits) return incomplete();
  const share = checkOuterShare(row, roof, limits.percent);
  return limits.needsClass3 ? allOf(share, checkClass3(row, roof.retarder)) : share;
}

function checkBoards(row: Trace): Verdict {
  const foam = row.need(roof.foam);
  if (foam === undefined) return incomplete();
  if (foam !== 'other') {
    const leastIn = table.CLASS_2_FOAM_IN[foam];
    row.step(texts.say('foam.limit'), quantity(leastIn, 'in'), 'table');
    const thicknessIn = row.need(roof.foamThickness);
    if (thicknessIn === undefined) return incomplete();
    if (meets(thicknessIn, '>', leastIn)) return pass();
  }
  row.note('own-reading', texts.say('foam.orRetarder'));
  const retarder = row.need(roof.retarder);
  if (retarder === undefined) return incomplete();
  return table.isAsTightAs(retarder, 'class-2') ? pass() : fail(texts.say('foam.open'));
}

export function checkRoof(row: Trace): Verdict {
  const kind = row.need(roof.kind);
  switch (kind) {
    case 'hybrid':
      return checkHybrid(row);
    case 'compact':
      return allOf(checkGap(row), checkVentedRetarder(row, 'compactRoof'));
    case 'attic':
      return allOf(checkGap(row), checkSpace(row, roof.meanHeight, table.ATTIC_MEAN_HEIGHT_IN, 'gap.low'));
    case 'outboard':
      return allOf(checkOuterShare(row, roof, table.OUTBOARD_PERCENT), checkBoards(row));
    case 'impermeable':
      return pass(texts.say(kind));
    case 'permeable':
    case 'other':
      return fail(texts.say(`noRoute.${kind}`));
    default:
      return incomplete();
  }
}
