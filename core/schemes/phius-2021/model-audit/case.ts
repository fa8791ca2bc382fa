import { quantity } from '../../../base/quantity.ts';
import { convert } from '../../../base/units.ts';
import { takeOff } from '../../../review/energy-models/take-off/index.ts';
import { occupancy } from '../fields.ts';
import { LEAKAGE_LIMITS, TALL_STOREYS } from '../method/airtightness.ts';
import { fault, query, reading, type Audit } from './audit.ts';
import { caseTexts as texts } from './case.texts.ts';
import { checkFoundations } from './foundations.ts';
import { isFor, needStoreys, needZones, sum, ventilatorsOf } from './parts.ts';
import { inGroup, inItem, together } from './places.ts';
import { meetsPrinted, printed, shownBeside } from './printed.ts';
import type { AuditSection } from './rule.ts';
import { auditTexts } from './texts.ts';

const ROOM = printed(68, 'fahrenheit');
const HOURS_PER_DAY = 24;
const HEAT_CAPACITY_WH_M2K = { light: 60, perHeavySurface: 24, massive: 204 };

function checkSetPoints(audit: Audit): void {
  const { heatingSetPointC, coolingSetPointC } = audit.model.building;
  const heating = reading('heatingSetPoint', inGroup('building', 'heatingSetPointC'), heatingSetPointC, 'celsius');
  const cooling = reading('coolingSetPoint', inGroup('building', 'coolingSetPointC'), coolingSetPointC, 'celsius');
  audit.expect(heating, '=', ROOM, query('heating'));
  audit.expect(cooling, '=', printed(77, 'fahrenheit'), query('cooling'));
}

function needResidents(audit: Audit) {
  const { isDormitory, beds } = audit.supplied;
  if (beds !== undefined) return { count: beds, basis: texts.say('occupants.beds', { beds }) };
  if (isDormitory) {
    audit.lackSupplied(occupancy.dormitoryBeds);
    return undefined;
  }
  const bedrooms = audit.need('bedrooms', takeOff(audit.model).bedrooms);
  const units = audit.need('units', audit.model.building.units);
  if (bedrooms === undefined || units === undefined) return undefined;
  return { count: bedrooms + units, basis: texts.say('occupants.bedrooms', { bedrooms, units }) };
}

function checkOccupants(audit: Audit): void {
  if (!isFor(audit, 'residential')) return;
  const places = needZones(audit).map((zone) => inItem('zones', zone, 'occupants', 'bedrooms'));
  const residents = needResidents(audit);
  if (!residents) return;
  const staff = (audit.supplied.staffHours ?? 0) / HOURS_PER_DAY;
  const withStaff = texts.say('occupants.staff', { residents: residents.basis, staff: quantity(staff, 'count', 1) });
  const place = together({ inputs: [] }, ...places, inGroup('building', 'units'));
  const occupants = reading('occupants', place, takeOff(audit.model).occupants, 'count');
  const basis = staff > 0 ? withStaff : residents.basis;
  audit.expect(occupants, '=', printed(residents.count + staff, 'count'), query('count', { basis }));
}

function checkGains(audit: Audit): void {
  const setting = audit.need('gains', audit.model.building.internalGains);
  if (setting === undefined || setting === 'calculated') return;
  audit.raise(
    fault('setting'),
    inGroup('building', 'internalGains', 'internalGainsWM2'),
    texts.say(`gains.${setting}`),
  );
}

function checkUnits(audit: Audit): void {
  const units = reading('units', inGroup('building', 'units'), audit.model.building.units, 'count');
  if (isFor(audit, 'non-residential')) audit.expect(units, '=', printed(1, 'count'), fault('count'));
}

function checkFreshAir(audit: Audit): void {
  const { freshAirPerPersonM3h } = audit.model.building;
  const air = reading('freshAir', inGroup('building', 'freshAirPerPersonM3h'), freshAirPerPersonM3h, 'm3/h');
  if (isFor(audit, 'residential')) audit.expect(air, '>=', printed(15, 'cfm'), fault('low'));
}

function isTallAndNonCombustible(audit: Audit): boolean | undefined {
  const isNonCombustible = audit.supplied.isNonCombustible ?? audit.model.building.isNonCombustible;
  if (isNonCombustible === false) return false;
  const storeys = needStoreys(audit);
  if (storeys === undefined) return undefined;
  return storeys >= TALL_STOREYS && audit.need('nonCombustible', isNonCombustible);
}

function checkLeakage(audit: Audit): void {
  const usual = printed(LEAKAGE_LIMITS.other[50], 'cfm/ft2', 3);
  const tall = printed(LEAKAGE_LIMITS.tallNonCombustible[50], 'cfm/ft2', 3);
  const q50 = audit.need('leakage', takeOff(audit.model).q50M3hM2);
  if (q50 === undefined) return;
  const figure = quantity(q50, 'm3/h/m2');
  const isTall = !meetsPrinted(figure, '<=', usual) && isTallAndNonCombustible(audit);
  // Between the two limits the answer waits for the kind of building.
  if (isTall === undefined && meetsPrinted(figure, '<=', tall)) return;
  const { leakageInput, n50 } = audit.model.building;
  const given = leakageInput === 'flow' ? 'leakageFlow50M3h' : leakageInput === 'n50' && n50 ? 'n50' : 'q50M3hM2';
  const place = inGroup('building', given, 'q50M3hM2', 'n50', 'leakageInput');
  audit.expect(reading('leakage', place, q50, figure.unit), '<=', isTall === false ? usual : tall, query('high'));
}

function checkHumidity(audit: Audit): void {
  const { humidityLimitGKg } = audit.model.building;
  const limit = reading('humidityLimit', inGroup('building', 'humidityLimitGKg'), humidityLimitGKg, 'g/kg');
  audit.expect(limit, '=', printed(12, 'g/kg'), fault('changed'));
}

function checkHotWater(audit: Audit): void {
  const { hotWaterLPersonDay } = audit.model.building;
  if (hotWaterLPersonDay === undefined) {
    audit.remark(texts.say('hot-water.blank'));
    return;
  }
  const category = audit.need('category', audit.model.building.category);
  if (category === undefined) return;
  const use = reading('hotWater', inGroup('building', 'hotWaterLPersonDay'), hotWaterLPersonDay, 'L/person/d');
  audit.expect(use, '=', printed(category === 'residential' ? 6.6 : 3.2, 'gal/person/d', 1), query(category));
}

function checkColdWater(audit: Audit): void {
  const { building, climate } = audit.model;
  if (building.coldWaterC === undefined) {
    audit.remark(texts.say('cold-water.blank'));
    return;
  }
  const water = quantity(building.coldWaterC, 'celsius');
  const meanC = climate.airC && sum(climate.airC) / climate.airC.length;
  const limit = meanC === undefined ? undefined : printed(convert(meanC, 'celsius', 'fahrenheit'), 'fahrenheit', 1);
  const miss = limit && !meetsPrinted(water, '<=', limit) ? query('warm', { limit }) : query('entered');
  audit.raise(miss, inGroup('building', 'coldWaterC'), water);
}

function checkMechanicalRoom(audit: Audit): void {
  const ventilators = ventilatorsOf(audit);
  if (ventilators.length === 0) return;
  const places = ventilators.map((one) => inItem('devices', one, 'isInside'));
  const inside = ventilators.map(({ isInside }, index) => audit.need('ventilatorInside', isInside, places[index]));
  const place = together(inGroup('building', 'mechanicalRoomC'), ...places);
  const roomC = audit.need('mechanicalRoom', audit.model.building.mechanicalRoomC);
  if (roomC === undefined) return;
  if (inside.every(Boolean)) {
    audit.expect(reading('mechanicalRoom', place, roomC, 'celsius'), '=', ROOM, query('inside'));
  } else if (inside.includes(false)) {
    const value = shownBeside(ROOM, quantity(roomC, 'celsius'));
    if (meetsPrinted(value, '=', ROOM)) audit.raise(query('outside', { limit: ROOM }), place, value);
    else audit.remark(texts.say('mechanical-room.recalculated', { value }));
  }
}

function checkVolume(audit: Audit): void {
  for (const zone of needZones(audit)) {
    const place = inItem('zones', zone, 'netVolumeSource', 'netVolumeM3');
    const source = audit.need('volumeSource', zone.netVolumeSource, place);
    if (source === 'user') audit.need('netVolume', zone.netVolumeM3, place);
    if (source === undefined || source === 'user') continue;
    const volume = zone.netVolumeM3 === undefined ? auditTexts.say('notEntered') : quantity(zone.netVolumeM3, 'm3');
    audit.raise(query('estimated'), place, texts.say('volume.value', { volume }));
  }
}

function checkMass(audit: Audit): void {
  const { light, perHeavySurface, massive } = HEAT_CAPACITY_WH_M2K;
  for (const zone of needZones(audit)) {
    const place = inItem('zones', zone, 'heatCapacityWhM2K', 'heatCapacityClass');
    const capacity = reading('heatCapacity', place, zone.heatCapacityWhM2K, 'Wh/m2K');
    audit.expectBetween(capacity, printed(light, 'Wh/m2K'), printed(massive, 'Wh/m2K'), query('range'));
    if (capacity.value === undefined) continue;
    const count = quantity((capacity.value - light) / perHeavySurface, 'count', 1);
    audit.remark(texts.say('mass.surfaces', { count }));
  }
}

export const caseSection: AuditSection = {
  texts,
  rules: [
    { number: 7, id: 'set-points', clauses: ['6.3.1', '6.3.2'], readsAnyFile: true, check: checkSetPoints },
    { number: 8, id: 'occupants', clauses: ['6.3.1.1', '6.3.1.2'], readsAnyFile: true, check: checkOccupants },
    { number: 9, id: 'gains', clauses: ['6.3.1.1'], check: checkGains },
    { number: 10, id: 'units', clauses: ['6.3.1.3'], check: checkUnits },
    { number: 11, id: 'fresh-air', clauses: ['6.3.2'], check: checkFreshAir },
    { number: 12, id: 'leakage', clauses: ['6.3.2'], readsAnyFile: true, check: checkLeakage },
    { number: 13, id: 'humidity', clauses: ['6.3.2'], check: checkHumidity },
    { number: 14, id: 'hot-water', clauses: ['6.3.2'], check: checkHotWater },
    { number: 15, id: 'cold-water', clauses: ['6.3.2'], check: checkColdWater },
    { number: 16, id: 'mechanical-room', clauses: ['6.3.2', '6.10.7'], check: checkMechanicalRoom },
    { number: 17, id: 'foundation', clauses: ['6.3.3'], check: checkFoundations },
    { number: 18, id: 'volume', clauses: ['6.4.3'], check: checkVolume },
    { number: 19, id: 'mass', clauses: ['6.4.5'], check: checkMass },
  ],
};
