// One dwelling's printout against the drawings and the envelope sheet. What is not typed is left to the checklist.
import { round, sum, toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { apart, quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field, NumberField } from '../../../review/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { dwellingEnvelope } from '../envelope/fields.ts';
import { envelopeReading } from '../envelope/read.ts';
import { drawnAreaField, printed } from './fields.ts';
import { crossCheckTexts as texts } from './texts.ts';

export const ROOMS = [printed.mainRooms, printed.otherRooms, printed.nonLiving];

/** `better` is the side on which a figure flatters the dwelling. */
const INDICES = [
  { name: 'areaM2', field: printed.area, sheet: dwellingEnvelope.area, decimals: 2, better: undefined },
  { name: 'ua', field: printed.ua, sheet: dwellingEnvelope.ua, decimals: 2, better: 'lower' },
  { name: 'etaAc', field: printed.etaAc, sheet: dwellingEnvelope.etaAc, decimals: 1, better: 'lower' },
  { name: 'etaAh', field: printed.etaAh, sheet: dwellingEnvelope.etaAh, decimals: 1, better: 'higher' },
] as const;
export const ENVELOPE_FIELDS = INDICES.map(({ field }) => field);

export const isTyped = (facts: Facts, one: Field): boolean => facts.shows(one) && facts.get(one) !== undefined;
const notTyped = () => notApplicable(texts.say('notTyped'));

function beside(field: NumberField, value: number, other: number, decimals: number) {
  const pair = apart(quantity(value, field.unit, decimals), quantity(other, field.unit, decimals));
  return { label: field.label, printed: pair.value, other: pair.limit };
}

export function judgeRegion(trace: Trace, field: typeof printed.region = printed.region): Verdict {
  if (!isTyped(trace.facts, field)) return notTyped();
  const regions = trace.needAll({ printed: field, site: site.region });
  if (!regions) return incomplete();
  return regions.printed === regions.site ? pass(texts.say('agrees')) : fail(texts.say('region.differs', regions));
}

export function judgeRooms(trace: Trace): Verdict {
  if (!ROOMS.some((one) => isTyped(trace.facts, one))) return notTyped();
  const rooms = ROOMS.map((one) => trace.need(one));
  const total = trace.need(printed.floorArea);
  if (total === undefined || !rooms.every((one) => one !== undefined)) return incomplete();
  const added = toNumber(sum(...rooms));
  trace.step(texts.say('rooms.sum'), quantity(added, 'm2', 2));
  if (added === total) return pass(texts.say('agrees'));
  return fail(texts.say('rooms.differs', beside(printed.floorArea, total, added, 2)));
}

export function judgeFloorArea(trace: Trace): Verdict {
  if (!isTyped(trace.facts, printed.floorArea)) return notTyped();
  const areas = trace.needAll({ total: printed.floorArea, drawn: drawnAreaField(trace.facts) });
  if (!areas) return incomplete();
  const drawn = toNumber(round(areas.drawn, 'half-up', 2));
  if (areas.total === drawn || areas.total === areas.drawn) return pass(texts.say('agrees'));
  return needsDecision(texts.say('floor.differs', beside(printed.floorArea, areas.total, drawn, 2)));
}

export function judgeEnvelope(trace: Trace): Verdict {
  const typed = INDICES.filter(({ field }) => isTyped(trace.facts, field));
  const { thing } = trace.facts;
  if (!thing || typed.length === 0) return notTyped();
  // The envelope's own rules show its working.
  const { value: sheet, record } = envelopeReading(trace.facts, thing);
  for (const { label, target } of record.missing.values()) trace.lack(label, target);
  if (!sheet) return incomplete();
  const flattering: Message[] = [];
  const others: Message[] = [];
  for (const { name, field, sheet: own, decimals, better } of typed) {
    const [value, unrounded] = [trace.optional(field), sheet[name] ?? trace.need(own)];
    if (value === undefined || unrounded === undefined) continue;
    const other = toNumber(round(unrounded, 'half-up', decimals));
    trace.step(texts.say(`sheet.${name}`), quantity(other, field.unit, decimals));
    if (value === other || value === unrounded) continue;
    const isBetter = better === (value < other ? 'lower' : 'higher');
    (isBetter ? flattering : others).push(texts.say('envelope.pair', beside(field, value, other, decimals)));
  }
  if (flattering.length + others.length === 0) return pass(texts.say('agrees'));
  trace.note('own-reading', texts.say('envelope.reading'));
  return flattering.length > 0
    ? fail(texts.say('envelope.flatters', { pairs: flattering }))
    : needsDecision(texts.say('envelope.differs', { pairs: others }));
}
