import { meets, quantity } from '../../../../base/quantity.ts';
import type { NumberField, ChoiceField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { zoneNumber } from '../../method/climate-zones.ts';
import { climate } from '../../site-facts.ts';
import { readResistance } from '../achieved.ts';
import { explainMiss } from '../parts.ts';
import { limitsIn, type Retarder, type ZoneLimits } from './appendix-b.ts';
import { moistureTexts as texts } from './texts.ts';

// Checks that walls, roofs and floors share. In all of them `fail` means only that Appendix B is missed.

export function needLimits(row: Trace): ZoneLimits | undefined {
  const zone = row.need(climate.climateZone);
  if (zone === undefined) return undefined;
  if (zoneNumber(zone) === 0) row.note('own-reading', texts.say('zone0'));
  return limitsIn(zone);
}

export function checkClass3(row: Trace, retarder: ChoiceField<Retarder>): Verdict {
  const given = row.need(retarder);
  if (given === undefined) return incomplete();
  if (given === 'class-3') return pass();
  if (given !== 'none') row.note('own-reading', texts.say('retarder.class3Only'));
  return fail(texts.say('retarder.class3'));
}

export function checkOuterShare(
  row: Trace,
  layers: Record<'exteriorR' | 'totalR', NumberField>,
  limitPercent: number,
): Verdict {
  const outerR = readResistance(row, layers.exteriorR);
  const totalR = readResistance(row, layers.totalR);
  const limit = quantity(limitPercent, 'percent');
  row.step(texts.say('share.limit'), limit, 'table');
  if (outerR === undefined || totalR === undefined) return incomplete();
  if (meets(outerR, '>', totalR)) return incomplete(texts.say('share.impossible'));
  const share = quantity((100 * outerR) / totalR, 'percent');
  row.step(texts.say('share'), share);
  return explainMiss(compare(share, '>', limit), texts.say('share.low'));
}

/** For the guidance that has no figures. */
export function checkConfirmed(confirmed: boolean | undefined, kind: 'below-grade' | 'masonry' | 'slab'): Verdict {
  const guidance = texts.say(`guidance.${kind}`);
  if (confirmed === undefined) return incomplete(texts.say('toConfirm', { guidance }));
  return confirmed ? pass(texts.say('confirmed', { guidance })) : fail(texts.say('unconfirmed'));
}
