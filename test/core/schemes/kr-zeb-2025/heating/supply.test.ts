import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../../../../core/review/changes.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { PLACE } from '../../../../../core/review/project.ts';
import { chooseDemonstrationClimate } from '../../../../../core/schemes/kr-zeb-2025/data/build.ts';
import { addBoiler, addVrf } from '../../../../../core/schemes/kr-zeb-2025/heating/build.ts';
import { heatSystems, typed, typedMonths } from '../../../../../core/schemes/kr-zeb-2025/heating/editor/systems.ts';
import { generate } from '../../../../../core/schemes/kr-zeb-2025/heating/method/generation.ts';
import { heatingLosses } from '../../../../../core/schemes/kr-zeb-2025/heating/method/heating-losses.ts';
import { hotWaterLosses } from '../../../../../core/schemes/kr-zeb-2025/heating/method/hot-water-losses.ts';
import { heatSupply } from '../../../../../core/schemes/kr-zeb-2025/heating/supply.ts';
import { heatingTopic } from '../../../../../core/schemes/kr-zeb-2025/heating/topic.ts';
import { draftOf, si } from '../../support.ts';
import { all, boiler, heatPumpOf, radiators, taps, zoneOf } from './support.ts';

const climate = { outdoorC: all(0) };
const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);
const solar = { areaM2: 2, yieldKwhM2: all(40), pumpKwhPerYear: 12, isOnSite: true };

function systemOf(zones, generator) {
  const zoneIds = zones.map(({ id }) => id);
  return { id: 's', generator, heating: { zoneIds, circuit: radiators }, hotWater: { zoneIds, circuit: taps, solar } };
}

test('output is need and losses, and the zones’ shares add up to the system’s', () => {
  const sizes = fc.array(fc.tuple(fc.integer({ min: 1, max: 500 }), fc.nat(3000)), { minLength: 1, maxLength: 5 });
  const generators = fc.constantFrom(boiler, heatPumpOf({}, { hotWater: { seasonalCop: 2.5 } }));
  const property = fc.property(sizes, generators, (pairs, generator) => {
    const zones = pairs.map(([areaM2, kwh], index) => zoneOf(String(index), areaM2, kwh));
    const loads = {
      heating: heatingLosses(radiators, zones, climate),
      hotWater: { ...hotWaterLosses(taps, zones, climate), solar },
    };
    const whole = generate(generator, loads, climate.outdoorC);
    const { services } = heatSupply(systemOf(zones, generator), zones, climate);
    for (const [use, key] of [
      ['heating', 'heating'],
      ['hot-water', 'hotWater'],
    ]) {
      const own = services.filter((service) => service.use === use);
      const { needKwh, emissionKwh, distributionKwh, storageKwh, outputKwh } = loads[key];
      const delivered = ({ deliveredKwh }) => sum(Object.values(deliveredKwh).flat());
      expect(sum([needKwh, emissionKwh, distributionKwh, storageKwh].flat())).toBeCloseTo(sum(outputKwh), 6);
      expect(sum(own.flatMap((service) => [...service.needKwh, ...service.lossesKwh]))).toBeCloseTo(sum(outputKwh), 6);
      expect(sum(own.map(delivered))).toBeCloseTo(delivered(whole[key]), 6);
      expect(Math.min(...own.map(delivered))).toBeGreaterThanOrEqual(0);
    }
  });
  fc.assert(property, { seed: 2025, numRuns: 60 });
});

test('a zone without need bears pipe losses by its area, and no storage loss', () => {
  const zones = [zoneOf('a', 100, 1000), zoneOf('b', 300, 0)];
  const { services, productions } = heatSupply(systemOf(zones, boiler), zones, climate);
  expect(services[1].lossesKwh[0]).toBeCloseTo(0.75 * heatingLosses(radiators, zones, climate).distributionKwh[0], 9);
  expect(sum(productions.flatMap(({ producedKwh }) => producedKwh))).toBeCloseTo((12 * 80) / 1.0609, 6);
  expect(() => heatSupply(systemOf(zones, boiler), zones.slice(1), climate)).toThrow('refuse.zone');
});

describe('systems with a typed need', () => {
  const draft = draftOf();
  chooseDemonstrationClimate(draft);
  const systems = [
    [addBoiler(draft, 'Boiler', { heated: [], tapped: [] }), 'both'],
    [addVrf(draft, 'VRF', []), 'heating'],
  ];
  for (const [system, uses] of systems) {
    draft.set(system, typed, { uses, stage: 'need', area: 300, height: 2.7, room: 20, dailyHours: 11, peak: 15 });
    all(0).forEach((_, month) =>
      draft.add(
        typedMonths,
        { month: String(month + 1), heating: 900, hours: 600, hotWater: 200, useDays: 20 },
        system,
      ),
    );
  }
  const workingsOf = (project) => {
    const facts = new Facts(project);
    return facts
      .list(heatSystems)
      .flatMap((thing) => heatingTopic.worksheets.flatMap((sheet) => sheet.workings(facts.at(thing))));
  };

  test('are worked in every chapter without a zone', () => {
    const workings = workingsOf(draft.project);
    expect(workings.flatMap(({ missing }) => missing)).toEqual([]);
    expect(workings.filter(({ months }) => months.length > 0).map(({ title }) => si.text(title).slice(0, 3))).toEqual([
      'C.2',
      'C.4',
      'D.1',
      'C.2',
      'D.3',
    ]);
  });

  test('give figures or name a gap, however little is filled in', () => {
    const cells = draft.changes.filter(({ key }) => key !== PLACE).map((change) => ({ ...change, to: null }));
    const property = fc.property(fc.uniqueArray(fc.constantFrom(...cells), { maxLength: 6 }), (emptied) => {
      for (const { figures, months, missing, notes } of workingsOf(applyChanges(draft.project, emptied))) {
        const words = [
          ...figures.flatMap(({ label, value }) => [label, value]),
          ...[...months, ...missing].map(({ label }) => label),
          ...notes.map(({ text }) => text),
        ];
        expect(words.map((part) => si.text(part)).join()).not.toMatch(/NaN|undefined|[{}]|within the range/);
        expect(months.flatMap(({ values }) => values).every(Number.isFinite)).toBe(true);
        expect(months.length > 0).toBe(missing.length === 0);
      }
    });
    fc.assert(property, { seed: 2025, numRuns: 60 });
  });
});
