import { meets } from '../../../base/quantity.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { notApplicable } from '../../../review/verdicts.ts';
import { site } from '../fields.ts';
import { summerTexts as texts } from './texts.ts';

const EXEMPT_ABOVE_HGT = 4000;

/** Clause 4.5: a cold site needs no summer protection. */
export function exemptIfCold(trace: Trace): Verdict | undefined {
  const hgt = trace.need(site.siteHgt);
  return hgt !== undefined && meets(hgt, '>', EXEMPT_ABOVE_HGT) ? notApplicable(texts.say('cold')) : undefined;
}
