import { exact, toNumber } from '../../../base/exact.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { rounded, traceRounding } from '../common/rounding.ts';
import { opening } from './fields.ts';
import { greatestOpeningU, sunControlFor, type Housing, type Level } from './method.ts';
import { texts } from './texts.ts';

export const housingOf = (kind: string): Housing => (kind === 'house' ? 'detached' : 'apartments');

export function judgeOpeningU(trace: Trace, level: Level): Verdict {
  trace.need(opening.kind);
  if (trace.optional(opening.isAbsent)) return notApplicable(texts.say('absent'));
  const building = trace.needAll({ kind: site.kind, region: site.region });
  if (!building) return incomplete();
  const greatest = greatestOpeningU(housingOf(building.kind), building.region, level);
  if (greatest === null) return pass(texts.say('noRequirement'));
  const u = trace.need(opening.u);
  if (u === undefined) return incomplete();
  const figure = rounded(exact(u), 'half-up', 1);
  const limit = quantity(greatest, 'W/m2K', 1);
  traceRounding(trace, opening.u.label, 'W/m2K', figure);
  trace.step(texts.say('greatestU', { level }), limit, 'table');
  return compare(quantity(toNumber(figure.value), 'W/m2K', 1), '<=', limit);
}

/** Any one of four measures suffices. */
export function judgeSunControl(trace: Trace): Verdict {
  if (trace.optional(opening.isAbsent)) return notApplicable(texts.say('absent'));
  const building = trace.needAll({ kind: site.kind, region: site.region });
  if (!building) return incomplete();
  const asked = sunControlFor(housingOf(building.kind), building.region);
  if (!asked) return notApplicable(texts.say('noRequirement'));
  if (trace.facts.get(opening.kind) === 'door') trace.note('own-reading', texts.say('sun.doors'));
  if (asked.sparesNorth && trace.optional(opening.facesNorth)) return pass(texts.say('sun.north'));

  const measured = (['eta', 'glassEta'] as const).flatMap((name) => {
    const value = trace.optional(opening[name]);
    const limit = quantity(asked[name], 'none', 2);
    trace.step(texts.say('sun.limit', { of: opening[name].label }), limit, 'table');
    return value === undefined ? [] : compare(quantity(value, 'none', 2), '<=', limit);
  });
  const met = measured.find(({ outcome }) => outcome === 'pass');
  if (met) return met;
  const shade = trace.need(opening.shade);
  if (shade === undefined) return incomplete();
  if (shade !== 'none') return pass(opening.shade.optionLabels[shade]);
  if (measured.length > 0) return fail(texts.say('sun.none'));
  trace.need(opening.eta);
  return incomplete();
}
