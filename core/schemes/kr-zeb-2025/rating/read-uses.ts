import { toNumber, type Exact } from '../../../base/exact.ts';
import { labelThing, within } from '../../../review/lists.ts';
import { REVIEW, type Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { CARRIERS, USES } from '../common/types.ts';
import { needFactors } from '../data/read.ts';
import { CARRIER_FIELDS, eco2, useResult, useResults } from './fields.ts';
import { primaryOf, type UseResult } from './primary.ts';
import { ruleTexts as texts } from './rules.texts.ts';
import { energy } from './steps.ts';

export interface SubmittedUses {
  /** Whether production is already taken off. */
  are: 'net' | 'gross';
  /** One for each of the five uses. */
  rows: (UseResult & { primaryKwhM2: number; primary: Exact })[];
}

export function needUseResult(outer: Trace, thing: Thing): UseResult | undefined {
  const trace = outer.at(useResults, thing);
  const lack = (key: 'uses.energy' | 'uses.area' | 'uses.negative', field: { key: string }) => {
    const name = labelThing(trace.facts.project, useResults, thing);
    trace.lack(within(name, texts.say(key)), { thingId: thing.id, key: field.key });
  };
  const use = trace.need(useResult.service);
  const typed = CARRIERS.flatMap((carrier) => {
    const kwh = trace.optional(CARRIER_FIELDS[carrier]);
    return kwh === undefined ? [] : [[carrier, kwh] as const];
  });
  if (typed.length === 0) {
    lack('uses.energy', useResult.electricity);
    return undefined;
  }
  const negative = typed.find(([, kwh]) => kwh < 0);
  if (negative && trace.facts.get(eco2.usesAre) === 'gross') {
    lack('uses.negative', CARRIER_FIELDS[negative[0]]);
    return undefined;
  }
  const areaM2 = trace.optional(useResult.area) ?? 0;
  if (areaM2 < 0.01 && typed.some(([, kwh]) => kwh !== 0)) {
    lack('uses.area', useResult.area);
    return undefined;
  }
  return use && { use, areaM2, deliveredKwh: Object.fromEntries(typed) };
}

/** A use without a row is a gap, and so is one with two. */
function hasEachUseOnce(trace: Trace, things: readonly Thing[]): boolean {
  const ofUse = Map.groupBy(things, (thing) => trace.facts.at(thing).get(useResult.service));
  const absent = USES.filter((use) => !ofUse.has(use)).map((use) => useResult.service.optionLabels[use] ?? use);
  const review = trace.facts.holder(REVIEW);
  if (absent.length > 0 && review) {
    trace.lack(texts.say('uses.absent', { uses: absent }), { thingId: review.id, list: useResults.kind });
  }
  const repeated = USES.flatMap((use) => ofUse.get(use)?.slice(1) ?? []);
  for (const { id } of repeated) trace.lack(texts.say('uses.repeated'), { thingId: id, key: useResult.service.key });
  return absent.length === 0 && repeated.length === 0;
}

export function needUses(trace: Trace): SubmittedUses | undefined {
  const things = trace.facts.list(useResults);
  const are = trace.need(eco2.usesAre);
  const set = needFactors(trace);
  const results = things.flatMap((thing) => needUseResult(trace, thing) ?? []);
  if (!hasEachUseOnce(trace, things) || results.length < things.length || !are || !set) return undefined;
  const rows = results.map((row) => {
    const primary = primaryOf(row, set.factors);
    return { ...row, primary, primaryKwhM2: toNumber(primary) };
  });
  for (const { use, primaryKwhM2 } of rows) {
    trace.step(texts.say('uses.primary', { use: useResult.service.optionLabels[use] ?? use }), energy(primaryKwhM2));
  }
  return { are, rows };
}
