import { expect, test } from 'vitest';
import { Refusal } from '../../../../../core/base/refusal.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { Steps } from '../../../../../core/review/working.ts';
import { needAirHandlers } from '../../../../../core/schemes/kr-zeb-2025/air/read.ts';
import { airSupply } from '../../../../../core/schemes/kr-zeb-2025/air/supply.ts';
import { airTexts } from '../../../../../core/schemes/kr-zeb-2025/air/texts.ts';
import { refuseUnserved, supplyOf } from '../../../../../core/schemes/kr-zeb-2025/chain/plant.ts';
import { gradeWorkings } from '../../../../../core/schemes/kr-zeb-2025/chain/workings.ts';
import { workingOf } from '../../../../../core/schemes/kr-zeb-2025/common/chapter.ts';
import { zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { addChiller } from '../../../../../core/schemes/kr-zeb-2025/cooling/build.ts';
import { system as coolingSystem, systems } from '../../../../../core/schemes/kr-zeb-2025/cooling/fields.ts';
import { coolingChapter } from '../../../../../core/schemes/kr-zeb-2025/cooling/supply.ts';
import { SCHEME_ID } from '../../../../../core/schemes/kr-zeb-2025/edition.ts';
import { addVrf } from '../../../../../core/schemes/kr-zeb-2025/heating/build.ts';
import { typed } from '../../../../../core/schemes/kr-zeb-2025/heating/editor/systems.ts';
import { services } from '../../../../../core/schemes/kr-zeb-2025/need/fields.ts';
import { officeSample } from '../../../../../core/schemes/kr-zeb-2025/samples/office.ts';
import { draftOf, si } from '../../support.ts';
import { handlerOf, zoneOf as cooledZoneOf, weather } from '../cooling/support.ts';
import { all, boiler, radiators, zoneOf } from '../heating/support.ts';

const air = { supplyM3h: 1000, extractM3h: 1000, hoursPerDay: 10 };
const frostHeater = { kind: 'water', control: 'modulating', hours: all(50), degreeHoursKh: all(100) };
const supplyFan = { basis: 'power', powerW: 500, flowM3h: 1000, efficiency: 0.5 };
const plantOf = (more) => ({ heatSystems: [], coolingSystems: [], airHandlers: [], ...more });

test('a water frost heater is fed in a month in which the zone needs no heat', () => {
  const zone = zoneOf('a', 100, 0, { air, hotWaterKwh: undefined });
  zone.heating.hours = all(0);
  const plant = plantOf({
    heatSystems: [{ id: 's', generator: boiler, heating: { zoneIds: ['a'], circuit: radiators } }],
    airHandlers: [handlerOf({ frostHeater, supplyFan })],
  });
  const supply = supplyOf([zone], plant, weather(0));
  // 0.34 × 1000 m³/h × 100 Kh is 34 kWh, which lasts 136 h at 5 % of 5 kW.
  expect(supply.behindAir[0].heating.hours[0]).toBeCloseTo(136, 9);
  const heating = supply.services.find(({ use }) => use === 'heating');
  expect(heating.needKwh[0]).toBe(0);
  expect(heating.deliveredKwh.fuel[0]).toBeGreaterThan(34 / 0.8);
});

test('a zone that gets no air adds nothing to the ventilated area', () => {
  const both = [zoneOf('a', 100, 0, { air }), zoneOf('b', 900, 0)];
  const supply = airSupply(handlerOf({ zoneIds: ['a', 'b'] }), both, weather(0));
  expect(supply.services.map(({ zoneId }) => zoneId)).toEqual(['a']);
});

test.each([
  ['refuse.unborne.heating', { frostHeater, supplyFan }],
  ['refuse.unborne.cooling', { dehumidificationKwh: all(5) }],
])('energy that no system would bear is refused: %s', (key, more) => {
  const zone = zoneOf('a', 100, 0, { air, heating: undefined });
  expect(() => supplyOf([zone], plantOf({ airHandlers: [handlerOf(more)] }), weather(0))).toThrow(key);
});

test('two handlers may not recirculate one zone’s air', () => {
  const plant = plantOf({ coolingSystems: [{ zoneIds: ['a'] }], airHandlers: [handlerOf(), handlerOf()] });
  expect(() => refuseUnserved([cooledZoneOf(100)], plant)).toThrow('refuse.served');
});

test.each([
  ['outside', true],
  ['inside', false],
])('ducts %s that carry cooled air: a warning of counting twice is %s', (place, isWarned) => {
  const ducts = { place, inwardWK: 5, outwardWK: 5, fx: 1 };
  const steps = new Steps();
  airSupply(
    handlerOf({ volume: 'constant', cooledAir: { celsius: 15 }, ducts }),
    [cooledZoneOf(100)],
    weather(30),
    steps,
  );
  expect(steps.notes.some(({ text }) => si.text(text).includes('count twice'))).toBe(isWarned);
});

test('a zone that is cooled through a coil needs an air handler', () => {
  const draft = draftOf();
  const zone = draft.add(zones, { name: 'Office' });
  draft.set(zone, services, { isCooled: true });
  addChiller(draft, [zone], 30);
  const trace = Trace.quiet(new Facts(draft.project));
  expect(needAirHandlers(trace)).toBeUndefined();
  expect([...trace.record.missing.values()].map(({ label }) => si.text(label))).toEqual(['Office, Air handler']);
});

test.each([
  ['need', true],
  ['output', false],
])('with a typed %s, asking for the peak load is %s', (stage, isAsked) => {
  const draft = draftOf();
  const system = addVrf(draft, 'VRF', []);
  draft.set(system, typed, { uses: 'heating', stage });
  expect(new Facts(draft.project).at(draft.project.things.get(system.id)).shows(typed.peak)).toBe(isAsked);
});

test('a working shows a refusal in place of the steps that it got to', () => {
  const reason = airTexts.say('refuse.humidity');
  const working = workingOf(coolingChapter, new Facts(draftOf().project), (_trace, steps) => {
    steps.sums(airTexts.say('fans'), 'kWh', all(1));
    throw new Refusal(reason);
  });
  expect([working.months, working.notes]).toEqual([[], [{ kind: 'warning', text: reason }]]);
});

test('the chain’s result warns of a cooling system that is too small', () => {
  const draft = draftOf();
  officeSample.build(draft);
  const facts = () => new Facts(draft.project, SCHEME_ID);
  const notes = () =>
    gradeWorkings(facts())
      .flatMap((one) => one.notes.map(({ text }) => si.text(text)))
      .join();
  expect(notes()).not.toContain('Check the capacity');
  draft.set(facts().list(systems)[0], coolingSystem, { capacity: 5 });
  expect(notes()).toContain('Check the capacity');
});
