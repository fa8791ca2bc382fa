// A zone's air, from the project.

import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { Trace } from '../../../review/trace.ts';
import { zones } from '../common/zones.ts';
import { needZoneSize } from '../envelope/read.ts';
import { shown } from '../envelope/reading.ts';
import { volumeOf } from '../envelope/zoning.ts';
import { needN50 } from '../rating/n50.ts';
import { airTexts as texts } from './air.texts.ts';
import type { Airtightness } from './airtightness.ts';
import type { Fans } from './fans.ts';
import { fanning, leaks, site, transfer, windows } from './fields.ts';
import type { ZoneAir } from './ventilation.ts';

/** Works out once for a whole trace what is the same for all its zones. */
function oncePerTrace<Result>(work: (trace: Trace) => Result): (trace: Trace) => Result {
  const known = new WeakMap<Trace['record'], Result>();
  return (trace) => {
    if (!known.has(trace.record)) known.set(trace.record, work(trace));
    return known.get(trace.record) as Result;
  };
}

const measuredN50 = oncePerTrace((trace) => {
  const n50PerH = needN50(trace);
  if (n50PerH !== undefined)
    trace.note('information', texts.say('note.measured', { n50: quantity(n50PerH, '1/h', 2) }));
  return n50PerH;
});

const needBuildingVolume = oncePerTrace((trace) => {
  const typed = trace.optional(site.netVolume);
  if (typed !== undefined) return typed;
  const sizes = trace.facts.list(zones).map((thing) => needZoneSize(trace.at(zones, thing)));
  return sizes.every((size) => size !== undefined) ? sizes.reduce((sum, size) => sum + volumeOf(size), 0) : undefined;
});

const isTabledInterior = (facts: Facts) =>
  facts.get(leaks.leakageBasis) === 'table' && facts.get(leaks.sealing) === 'interior';

export function needDesignAirtightness(trace: Trace): Airtightness | undefined {
  const basis = trace.need(leaks.leakageBasis);
  if (basis === undefined) return undefined;
  if (basis === 'table') {
    const [sealing, buildingVolumeM3] = [trace.need(leaks.sealing), needBuildingVolume(trace)];
    return sealing && buildingVolumeM3 !== undefined ? { basis, sealing, buildingVolumeM3 } : undefined;
  }
  const value = trace.need(leaks[basis]);
  if (value === undefined) return undefined;
  return basis === 'n50' ? { basis, n50PerH: value } : { basis, q50M3hM2: value };
}

function needAirtightness(trace: Trace, hasOutsideWalls: boolean): Airtightness | undefined {
  if (!hasOutsideWalls || isTabledInterior(trace.facts)) return { basis: 'interior' };
  const n50PerH = measuredN50(trace);
  return n50PerH === undefined ? needDesignAirtightness(trace) : { basis: 'measured', n50PerH };
}

function needFans(trace: Trace): { fans?: Fans } | undefined {
  const kind = trace.need(fanning.fans);
  if (kind === undefined) return undefined;
  if (kind === 'none') return {};
  const fans = {
    kind,
    supplyM3h: shown(trace, fanning.supply),
    extractM3h: shown(trace, fanning.extract),
    hoursPerDay: trace.optional(fanning.fanHours),
  };
  const recovers = kind === 'supply-extract' && trace.need(fanning.hasRecovery);
  if (recovers === undefined) return undefined;
  if (!recovers) return { fans };
  const rated = trace.needAll({ heatingPercent: fanning.recoveryHeating, coolingPercent: fanning.recoveryCooling });
  const casing = trace.optional(fanning.casing);
  const unit = casing && {
    casingMm: Number(casing) as 40 | 30 | 20 | 10,
    leakageFactor: trace.optional(fanning.leakageFactor),
  };
  return rated && { fans: { ...fans, recovery: { ...rated, unit } } };
}

function needTransfer(trace: Trace): Pick<ZoneAir, 'transfer' | 'neighbourC'> | undefined {
  const [inM3h, outM3h] = [trace.optional(transfer.transferIn), trace.optional(transfer.transferOut)];
  const flows = (inM3h ?? outM3h) === undefined ? undefined : { inM3h: inM3h ?? 0, outM3h: outM3h ?? 0 };
  const temperatures = { heating: transfer.neighbourHeating, cooling: transfer.neighbourCooling };
  if (Object.values(temperatures).every((one) => trace.facts.get(one) === undefined)) return { transfer: flows };
  const neighbourC = trace.needAll(temperatures);
  return neighbourC && { transfer: flows, neighbourC };
}

/** An interior zone is not asked for its airtightness. */
export function needZoneAir(trace: Trace, hasOutsideWalls = true): ZoneAir | undefined {
  const fans = needFans(trace);
  const airtightness = needAirtightness(trace, hasOutsideWalls);
  const hasInlets = airtightness?.basis === 'interior' ? false : trace.need(leaks.hasInlets);
  const between = needTransfer(trace);
  if (!fans || !airtightness || hasInlets === undefined || !between) return undefined;
  return {
    ...fans,
    ...between,
    airtightness,
    hasInlets,
    shelter: trace.optional(site.shelter),
    exposure: trace.optional(site.exposure),
    envelopeAreaM2: shown(trace, leaks.envelopeArea),
    hasOutsideOpenings: trace.optional(windows.hasOpenings),
    outdoorAirM3h: trace.optional(windows.outdoorAir),
    useHoursPerDay: trace.optional(windows.useHours),
  };
}

/** What a reader gives if the project has all for it, without naming any gap. */
export function ifComplete<Result>(trace: Trace, read: (trace: Trace) => Result | undefined): Result | undefined {
  // The second reading puts the data sets' names on record.
  return read(Trace.quiet(trace.facts)) && read(trace);
}
