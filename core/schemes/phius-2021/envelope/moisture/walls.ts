import { quantity } from '../../../../base/quantity.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { readResistance } from '../achieved.ts';
import { allOf, explainMiss } from '../parts.ts';
import { CLADDING_GAP_MM, MASONRY_GAP_IN, OUTBOARD_PERCENT, type HybridWallLimits } from './appendix-b.ts';
import { checkClass3, checkConfirmed, checkOuterShare, needLimits } from './checks.ts';
import { wall, type FramedFields } from './fields.ts';
import { moistureTexts as texts } from './texts.ts';

type Studs = typeof wall.framing;

const resistance = (value: number) => quantity(value, 'h·ft2·F/Btu', 2);

function checkVentedCladding(row: Trace, framed: FramedFields, leastPerm: number): Verdict {
  const cladding = row.need(framed.cladding);
  if (cladding === undefined) return incomplete();
  if (cladding === 'unvented') return fail(texts.say('cladding.unvented'));
  const given = row.needAll({ gapIn: framed.claddingGap, perm: framed.sheathingPerm });
  const leastGap = cladding === 'masonry' ? quantity(MASONRY_GAP_IN, 'in') : quantity(CLADDING_GAP_MM, 'mm');
  row.step(texts.say('cladding.gap'), leastGap, 'table');
  if (cladding === 'vented') row.note('own-reading', texts.say('cladding.about'));
  if (!given) return incomplete();
  const sheathing = compare(quantity(given.perm, 'perm'), '>', quantity(leastPerm, 'perm'));
  return allOf(
    explainMiss(sheathing, texts.say('cladding.sheathing')),
    explainMiss(compare(quantity(given.gapIn, 'in'), '>=', leastGap), texts.say('cladding.narrow')),
  );
}

/** B1. */
export function checkCavity(row: Trace, framed: FramedFields): Verdict {
  const limits = needLimits(row);
  if (!limits) return incomplete();
  if (!limits.cavityWall) return pass(texts.say('noRequirement'));
  const retarder = row.need(framed.retarder);
  if (retarder === undefined) return incomplete();
  if (retarder === 'class-1' || retarder === 'class-2') return pass(texts.say('retarder.met'));
  const { sheathingPerm } = limits.cavityWall;
  if (retarder === 'none' || sheathingPerm === undefined) return fail(texts.say('retarder.tight'));
  return checkVentedCladding(row, framed, sheathingPerm);
}

/** The ratio or the R-value for the studs: either is enough, and then the other's input is not asked for. */
function checkExteriorR(row: Trace, framed: FramedFields, limits: HybridWallLimits, studsField?: Studs): Verdict {
  const exteriorR = readResistance(row, framed.exteriorR);
  const cavityR = readResistance(row, framed.cavityR, 'optional');
  const studs = studsField && row.optional(studsField);
  const criteria: Verdict[] = [];
  const leastRatio = quantity(limits.ratio, 'none');
  row.step(texts.say('ratio.limit'), leastRatio, 'table');
  if (exteriorR !== undefined && cavityR !== undefined) {
    const ratio = quantity(exteriorR / cavityR, 'none');
    row.step(texts.say('ratio'), ratio);
    criteria.push(compare(ratio, '>', leastRatio));
  }
  if (studs === '2x4' || studs === '2x6') {
    const least = resistance(limits.exteriorR[studs]);
    row.step(texts.say('ratio.studs', { studs }), least, 'table');
    if (exteriorR !== undefined) criteria.push(compare(resistance(exteriorR), limits.relation, least));
  }
  const met = criteria.find(({ outcome }) => outcome === 'pass');
  if (met) return met;
  readResistance(row, framed.cavityR);
  const lacksStuds = studsField !== undefined && row.need(studsField) === undefined;
  const [missed] = criteria;
  if (!missed || cavityR === undefined || lacksStuds) return incomplete();
  return explainMiss(missed, texts.say('ratio.low'));
}

/** B2. A floor has no studs, and goes by the ratio alone. */
export function checkHybrid(row: Trace, framed: FramedFields, studs?: Studs): Verdict {
  const limits = needLimits(row);
  if (!limits) return incomplete();
  if (!limits.hybridWall) return pass(texts.say('noRequirement'));
  return allOf(checkExteriorR(row, framed, limits.hybridWall, studs), checkClass3(row, framed.retarder));
}

export function checkWall(row: Trace): Verdict {
  const kind = row.need(wall.kind);
  switch (kind) {
    case undefined:
      return incomplete();
    case 'cavity':
      return checkCavity(row, wall);
    case 'hybrid':
      return checkHybrid(row, wall, wall.framing);
    case 'outboard':
      return checkOuterShare(row, wall, OUTBOARD_PERCENT);
    case 'impermeable':
    case 'insensitive':
      return pass(texts.say(kind));
    case 'below-grade':
    case 'masonry':
      return checkConfirmed(row.need(wall.confirmed), kind);
    case 'double-stud':
    case 'other':
      return fail(texts.say(`noRoute.${kind}`));
  }
}
