import { quantity } from '../../../../base/quantity.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { allOf, explainMiss } from '../parts.ts';
import { FLOOR_PERMEABLE_IN } from './appendix-b.ts';
import { checkConfirmed } from './checks.ts';
import { floor } from './fields.ts';
import { moistureTexts as texts } from './texts.ts';
import { checkCavity, checkHybrid } from './walls.ts';

function checkThickness(row: Trace): Verdict {
  const thicknessIn = row.need(floor.permeableThickness);
  if (thicknessIn === undefined) return incomplete();
  const verdict = compare(quantity(thicknessIn, 'in'), '<=', quantity(FLOOR_PERMEABLE_IN, 'in'));
  return explainMiss(verdict, texts.say('floor.thick'));
}

function checkWaterLayer(row: Trace): Verdict {
  const hasLayer = row.need(floor.waterLayer);
  if (hasLayer === undefined) return incomplete();
  return hasLayer ? pass() : fail(texts.say('floor.noWaterLayer'));
}

function checkPermeable(row: Trace, kind: 'cavity' | 'hybrid'): Verdict {
  const exposure = row.need(floor.exposure);
  if (exposure === undefined) return incomplete();
  if (exposure === 'closed') return checkThickness(row);
  if (exposure === 'plumbing') return allOf(checkThickness(row), checkWaterLayer(row));
  row.note('information', texts.say('floor.likeWall'));
  return kind === 'cavity' ? checkCavity(row, floor) : checkHybrid(row, floor);
}

export function checkFloor(row: Trace): Verdict {
  const kind = row.need(floor.kind);
  switch (kind) {
    case 'slab':
      return checkConfirmed(row.need(floor.confirmed), kind);
    case 'impermeable':
      return pass(texts.say('floor.noFibre'));
    case 'cavity':
    case 'hybrid':
      return checkPermeable(row, kind);
    case 'other':
      return fail(texts.say('noRoute.other'));
    default:
      return incomplete();
  }
}
