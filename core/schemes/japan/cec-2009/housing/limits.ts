import type { Message } from '../../../../base/messages.ts';
import { meets, quantity } from '../../../../base/quantity.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Trace } from '../../../../review/trace.ts';
import { SCHEME_ID } from '../fields.ts';
import { noteEntered } from '../system.ts';
import { home, limits } from './fields.ts';
import { PASSIVE_FACTORS, REGIONS, SMALL_UP_TO_M2, type Limits, type Region } from './tables.ts';
import { homeTexts as texts } from './texts.ts';

const SMALL_RELIEF_PER_M2 = 0.005;

/** It may be stricter than the printed limits on either side of its cell, but not laxer than both. */
function needTypedLimit(trace: Trace, { values, blank }: Limits, region: Region, typed: NumberField) {
  noteEntered(trace, typed);
  const after = REGIONS.slice(REGIONS.indexOf(region)).find((one) => !blank.includes(one)) ?? region;
  const [limit, most] = [trace.need(typed), Math.max(values[region], values[after])];
  if (limit === undefined || meets(limit, '<=', most)) return limit;
  const label = texts.say('limitAtMost', { limit: typed.label, most: quantity(most, typed.unit, 2) });
  trace.lack(label, { thingId: SCHEME_ID, key: typed.key });
  return undefined;
}

export function needRegionLimit(trace: Trace, table: Limits, typed: NumberField): number | undefined {
  const { values, blank } = table;
  const region = trace.need(home.region);
  if (!region) return undefined;
  if (blank.includes(region)) {
    const isConfirmed = trace.need(limits.confirmsBlanks);
    if (isConfirmed === undefined) return undefined;
    if (!isConfirmed) return needTypedLimit(trace, table, region, typed);
    trace.note('own-reading', texts.say('blank.reading'));
  }
  trace.step(texts.say('regionLimit'), quantity(values[region], typed.unit, 2), 'table');
  return values[region];
}

/** A factor on the limit of Q, and why a pass with it would still be the reviewer's to decide. */
interface Relief {
  factor: number;
  doubt?: Message;
}

function withheld(trace: Trace, why: Message): Relief {
  trace.note('warning', why);
  return { factor: 1 };
}

function needPassiveRelief(trace: Trace): Relief | undefined {
  if (trace.need(home.region) === 'VI') return withheld(trace, texts.say('relief.notInSix'));
  const claim = trace.needAll({ measures: limits.measures, sun: limits.sunRegion });
  if (!claim) return undefined;
  const row = PASSIVE_FACTORS[claim.measures];
  if (row.isPrinted) return { factor: row[claim.sun] };
  trace.step(texts.say('rowAbove'), quantity(row[claim.sun], 'none', 2), 'table');
  noteEntered(trace, limits.factor);
  const factor = trace.need(limits.factor);
  return factor === undefined
    ? undefined
    : { factor, doubt: factor > row[claim.sun] ? texts.say('factor.beyond') : undefined };
}

export function needRelief(trace: Trace): Relief | undefined {
  const relief = trace.need(limits.relief);
  if (relief === undefined || relief === 'none') return relief && { factor: 1 };
  trace.note('own-reading', texts.say('relief.reading'));
  if (relief === 'passive') return needPassiveRelief(trace);
  const areaM2 = trace.need(home.floorArea);
  if (areaM2 === undefined) return undefined;
  const shortM2 = SMALL_UP_TO_M2[relief] - areaM2;
  return shortM2 < 0 ? withheld(trace, texts.say('relief.notSmall')) : { factor: 1 + SMALL_RELIEF_PER_M2 * shortM2 };
}
