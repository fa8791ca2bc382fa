import { quantity } from '../../../../base/quantity.ts';
import { dwellings } from '../../../../review/building.ts';
import type { NumberField } from '../../../../review/fields.ts';
import { BUILDING } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete } from '../../../../review/verdicts.ts';
import { measureTexts as texts } from './texts.ts';

interface Share {
  some: number;
  all: number;
}

function needWithin(trace: Trace, counted: NumberField, all: number | undefined): Share | undefined {
  const some = trace.need(counted);
  if (some === undefined || all === undefined) return undefined;
  if (some <= all) return { some, all };
  const label = texts.say('tooMany', { field: counted.label, all: quantity(all, counted.unit) });
  trace.lack(label, { thingId: BUILDING, key: counted.key });
  return undefined;
}

export const needShare = (trace: Trace, some: NumberField, all: NumberField): Share | undefined =>
  needWithin(trace, some, trace.need(all));

export function needShareOfDwellings(trace: Trace, served: NumberField): Share | undefined {
  const { length } = trace.needList(dwellings);
  return needWithin(trace, served, length > 0 ? length : undefined);
}

export function judgeHalf(share: Share | undefined): Verdict {
  if (!share) return incomplete();
  const verdict = compare(quantity(share.some, 'count'), '>=', quantity(Math.ceil(share.all / 2), 'count'));
  return { ...verdict, summary: texts.say('half', { ...share, least: Math.ceil(share.all / 2) }) };
}
