import { quantity } from '../../../base/quantity.ts';
import { takeOff } from '../../../review/energy-models/take-off/index.ts';
import { fault, note, query, reading, type Audit } from './audit.ts';
import { appliancesOf, inAppliance } from './loads.ts';
import { needZones, sum, ventilatorsOf } from './parts.ts';
import { inEach, inGroup, inItem, inList, together } from './places.ts';
import { meetsPrinted, printed } from './printed.ts';
import type { AuditSection } from './rule.ts';
import { ventilationTexts as texts } from './ventilation.texts.ts';

const ALL_YEAR = printed(525_600, 'min/yr');
const BATH_FAN = { fixed: printed(21_900, 'min/yr'), minutesPerPerson: 30 * 365 };
const MOST_IMBALANCE = printed(10, 'percent');
const AIR_CHANGE = printed(0.3, '1/h', 1);
/** With no decimals, 0.4 would round to none. */
const NO_AIRING = printed(0, '1/h', 2);

const runsAllYear = (minutes = 0) => meetsPrinted(quantity(minutes, 'min/yr'), '>=', ALL_YEAR);

const roomFlows = ({ model }: Audit) =>
  together(inList('rooms'), inEach('rooms', model.rooms, 'supplyM3h', 'extractM3h'));

function checkBalance(audit: Audit, supplyM3h: number, extractM3h: number): void {
  const continuous = audit.model.exhausts.filter(({ minutesPerYear }) => runsAllYear(minutesPerYear));
  const gapM3h = Math.abs(supplyM3h - extractM3h);
  const asShare = (m3h: number) => quantity((100 * m3h) / Math.min(supplyM3h, extractM3h), 'percent', 0);
  const leftM3h = Math.max(0, gapM3h - sum(continuous.map(({ flowM3h }) => flowM3h ?? 0)));
  const [supply, extract] = [quantity(supplyM3h, 'm3/h'), quantity(extractM3h, 'm3/h')];
  const value = texts.say('flows.value', { supply, extract, gap: asShare(gapM3h) });
  if (audit.holds(asShare(leftM3h), '<=', MOST_IMBALANCE)) return;
  const miss = query('unbalanced', { limit: MOST_IMBALANCE, minutes: ALL_YEAR });
  audit.raise(miss, together(roomFlows(audit), inList('exhausts'), inEach('exhausts', continuous, 'flowM3h')), value);
}

function checkFlows(audit: Audit): void {
  const { flows, netVolumeM3 } = takeOff(audit.model);
  const { supplyM3h, extractM3h } = flows;
  if (audit.need('rooms', extractM3h || undefined) === undefined) return;
  // The guidebook lets a model with one balanced unit list its extract rooms alone.
  if (audit.need('supplyRooms', supplyM3h || undefined) !== undefined) checkBalance(audit, supplyM3h, extractM3h);
  if (audit.need('category', audit.model.building.category) !== 'residential') return;
  const volumeM3 = audit.need('netVolume', netVolumeM3 || undefined);
  if (volumeM3 === undefined) return;
  const place = together(roomFlows(audit), inEach('ventilationPatterns', audit.model.ventilationPatterns));
  const airChange = reading('airChange', place, sum(flows.units.map(({ flowM3h }) => flowM3h)) / volumeM3, '1/h');
  audit.expect(airChange, '>=', AIR_CHANGE, note('low'));
}

function checkAiring(audit: Audit): void {
  const isCooled = audit.supplied.isCooled === true || audit.model.devices.some(({ forCooling }) => forCooling);
  const isKnown =
    audit.supplied.isCooled !== undefined || audit.model.devices.some((one) => one.forCooling !== undefined);
  for (const zone of needZones(audit)) {
    if (!isKnown && (zone.summerDayAch || zone.summerNightAch)) audit.need('cooling', undefined);
    const day = reading('dayAiring', inItem('zones', zone, 'summerDayAch'), zone.summerDayAch, '1/h');
    const night = reading('nightAiring', inItem('zones', zone, 'summerNightAch'), zone.summerNightAch, '1/h');
    const limit = isCooled ? NO_AIRING : AIR_CHANGE;
    audit.expect(day, '<=', limit, fault(isCooled ? 'cooledDay' : 'day'));
    audit.expect(night, '<=', limit, isCooled ? fault('cooledNight') : query('night'));
  }
}

function checkSummerRecovery(audit: Audit): void {
  if (ventilatorsOf(audit).length === 0) return;
  if (audit.need('summerRecovery', audit.model.building.summerRecovery) !== 'none') return;
  audit.raise(query('none'), inGroup('building', 'summerRecovery'), texts.say('summer-recovery.value'));
}

function checkExhausts(audit: Audit): void {
  const { exhausts } = audit.model;
  const dryers = appliancesOf(audit, ['dryer']).filter((one) =>
    audit.need('dryerKind', one.dryerKind, inAppliance(one))?.endsWith('-exhaust'),
  );
  const fans = exhausts.filter(({ kind }) => kind !== 'dryer' && kind !== 'range-hood');
  if (dryers.length + fans.length === 0) {
    audit.doesNotApply(texts.say('exhausts.none'));
    return;
  }
  const vents = dryers.length > 0 ? exhausts.filter(({ kind }) => kind === 'dryer') : [];
  // A vent that moves no air accounts for nothing.
  const flows = vents.map((vent) => audit.need('exhaustFlow', vent.flowM3h, inItem('exhausts', vent)));
  for (const dryer of flows.every((flowM3h) => flowM3h === 0) ? dryers : []) {
    const place = together(inAppliance(dryer, 'dryerKind'), inList('exhausts'), inEach('exhausts', vents, 'flowM3h'));
    audit.raise(query('dryer'), place, texts.say('exhausts.dryer.value'));
  }
  const { occupants } = takeOff(audit.model);
  const byPeople = occupants ? [printed(BATH_FAN.minutesPerPerson * occupants, 'min/yr')] : [];
  for (const fan of fans) {
    const time = reading('runTime', inItem('exhausts', fan, 'minutesPerYear'), fan.minutesPerYear, 'min/yr');
    audit.expectOneOf(time, [BATH_FAN.fixed, ALL_YEAR, ...byPeople], query('time', { fixed: BATH_FAN.fixed }));
  }
}

function checkBridges(audit: Audit): void {
  const { bridges } = audit.model;
  if (bridges.length === 0) audit.doesNotApply(texts.say('bridges.none'));
  for (const bridge of bridges) {
    const place = inItem('bridges', bridge, 'psi');
    const psi = audit.need('psi', bridge.psi, place) ?? 0;
    if (psi >= 0) continue;
    audit.raise(query('negative'), together(place, inList('bridges')), { ...quantity(psi, 'W/mK'), apartFrom: 0 });
  }
}

function checkAttached(audit: Audit): void {
  const attached = audit.model.zones.filter(({ kind }) => kind === 'attached');
  if (attached.length === 0) audit.doesNotApply(texts.say('attached.none'));
  for (const zone of attached) {
    const factor = reading('reductionFactor', inItem('zones', zone, 'reductionFactor'), zone.reductionFactor, 'none');
    audit.expect(factor, '>=', printed(0.95, 'none', 2), fault('low'));
  }
}

export const ventilationSection: AuditSection = {
  texts,
  rules: [
    { number: 31, id: 'flows', clauses: ['6.7.2', '6.7.4'], check: checkFlows },
    { number: 32, id: 'airing', clauses: ['6.7.3'], check: checkAiring },
    { number: 33, id: 'summer-recovery', clauses: ['6.7.3'], check: checkSummerRecovery },
    { number: 34, id: 'exhausts', clauses: ['6.7.4'], check: checkExhausts },
    { number: 35, id: 'bridges', clauses: ['6.8'], check: checkBridges },
    { number: 36, id: 'attached', clauses: ['6.9.1'], check: checkAttached },
  ],
};
