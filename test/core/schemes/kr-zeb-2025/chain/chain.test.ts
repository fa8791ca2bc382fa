import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { applyChanges, setCell } from '../../../../../core/review/changes.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { emptyProject, listOf } from '../../../../../core/review/project.ts';
import { chainCalculation } from '../../../../../core/schemes/kr-zeb-2025/chain/calculation.ts';
import { computeChain } from '../../../../../core/schemes/kr-zeb-2025/chain/chain.ts';
import { ledgerOf } from '../../../../../core/schemes/kr-zeb-2025/chain/ledger.ts';
import { checkOf } from '../../../../../core/schemes/kr-zeb-2025/chain/read.ts';
import { gradeWorkings } from '../../../../../core/schemes/kr-zeb-2025/chain/workings.ts';
import { sum } from '../../../../../core/schemes/kr-zeb-2025/common/arithmetic.ts';
import { byMonth, NO_MONTHS, yearOf } from '../../../../../core/schemes/kr-zeb-2025/common/months.ts';
import { CARRIERS, USES } from '../../../../../core/schemes/kr-zeb-2025/common/types.ts';
import { zone, zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { DEFAULT_FACTORS } from '../../../../../core/schemes/kr-zeb-2025/data/factors.ts';
import { construction, constructions } from '../../../../../core/schemes/kr-zeb-2025/envelope/construction-fields.ts';
import { backup, rating } from '../../../../../core/schemes/kr-zeb-2025/heating/editor/generators.ts';
import { heatSystems, zoneSystems } from '../../../../../core/schemes/kr-zeb-2025/heating/editor/systems.ts';
import { krZeb2025 } from '../../../../../core/schemes/kr-zeb-2025/index.ts';
import { officeSample } from '../../../../../core/schemes/kr-zeb-2025/samples/office.ts';
import { use as zoneUse } from '../../../../../core/schemes/kr-zeb-2025/use/fields.ts';
import { draftOf, words } from '../../../../fixtures/findings.ts';

const draft = draftOf(emptyProject('office'));
officeSample.build(draft);
const { project } = draft;
const ZONES = listOf(project, zones.kind);
const factsWith = (...changes) => new Facts(applyChanges(project, changes), krZeb2025.id);
const typed = (thing, field, value) => setCell(thing, field.key, measure(value, field.unit));
const { input, chain } = checkOf(factsWith());
const SEEDED = { seed: 9, numRuns: 25 };
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((cents) => cents / 100);

describe('the ledger', () => {
  const spread = (kwh) => byMonth(() => kwh / 12);
  const service = (use, zoneId, delivered, auxiliaryKwh = 0) => ({
    use,
    zoneId,
    needKwh: NO_MONTHS,
    lossesKwh: NO_MONTHS,
    deliveredKwh: Object.fromEntries(Object.entries(delivered).map(([carrier, kwh]) => [carrier, spread(kwh)])),
    auxiliaryKwh: spread(auxiliaryKwh),
  });
  const areas = new Map([
    ['a', 100],
    ['b', 300],
  ]);
  const services = [
    service('heating', 'a', { fuel: 1000 }, 40),
    service('lighting', 'a', { electricity: 400 }),
    service('lighting', 'b', { electricity: 1200 }),
  ];
  const made = (more) => ({ isOnSite: true, carrier: 'electricity', spentKwh: NO_MONTHS, ...more });
  const ledger = (productions, areaM2?) => ledgerOf({ services, productions }, areas, DEFAULT_FACTORS.factors, areaM2);

  test('each use goes by its own area, and auxiliaries count as electricity', () => {
    // (1000 × 1.1 + 40 × 2.75) / 100, and 1600 × 2.75 / 400.
    expect(ledger([]).uses.heating.primaryKwhM2).toBeCloseTo(12.1, 9);
    expect(ledger([]).totalKwhM2).toBeCloseTo(23.1, 9);
  });

  test('production goes by the evaluated area, net of what it spends', () => {
    const productions = [
      made({ producedKwh: spread(900), spentKwh: spread(100) }),
      made({ producedKwh: spread(400), isOnSite: false }),
    ];
    expect(ledger(productions).onSiteKwhM2).toBeCloseTo(5.5, 9);
    expect(ledger(productions).offSiteKwhM2).toBeCloseTo(2.75, 9);
    expect(ledger(productions, 440).onSiteKwhM2).toBeCloseTo(5, 9);
  });

  test('solar heat that already lowered the fuel is not taken off twice', () => {
    const solar = made({ carrier: 'fuel', producedKwh: spread(200), nettedFrom: { use: 'heating', zoneId: 'a' } });
    const { totalKwhM2, onSiteKwhM2 } = ledger([solar], 100);
    expect(totalKwhM2 - onSiteKwhM2).toBeCloseTo(23.1, 9);
  });
});

describe('the sample', () => {
  test('is certifiable, and its check reaches a grade', () => {
    expect(evaluate(project, krZeb2025).blockers).toEqual([]);
    expect(chain.rating.grade).not.toBeNull();
    expect(chain.passes).toBeGreaterThan(1);
  });

  test('gives the same through calc, with the names of its data sets', () => {
    const result = chainCalculation.run(chainCalculation.input.parse(JSON.parse(JSON.stringify(input))));
    expect(result.rating).toEqual(chain.rating);
    expect(result.trace.figures.map(({ value }) => words.text(value)).join()).toMatch(/demonstration/i);
  });

  test('a zone that lacks an input or a system stops the check and not the certificate', () => {
    for (const { key } of [zone.height, zoneSystems.heatingSystem]) {
      const facts = factsWith(setCell(ZONES[0], key, null));
      const [grade, ...others] = gradeWorkings(facts);
      expect([grade.figures, others]).toEqual([[], []]);
      expect(grade.missing.map(({ target }) => target)).toContainEqual({ thingId: ZONES[0].id, key });
      expect(evaluate(facts.project, krZeb2025).certifiable).toBe(true);
    }
  });

  test('passes on the warning of a heat pump that is too small', () => {
    const [pump] = listOf(project, heatSystems.kind);
    const small = [rating.output, rating.input, rating.coldOutput, rating.coldInput].map((field) =>
      typed(pump, field, 1),
    );
    const notes = (...changes) => gradeWorkings(factsWith(...changes))[0].notes.map(({ text }) => words.text(text));
    expect(notes().join()).not.toContain('EHP-1');
    expect(notes(...small, setCell(pump, backup.backup.key, 'none')).join()).toContain('EHP-1');
  });

  test('warns where the check’s grade is lower than the submitted one', () => {
    const warnings = (facts) => gradeWorkings(facts)[0].notes.map(({ text }) => text.id);
    expect(warnings(factsWith())).not.toContain('kr-chain:note.worse');
    const bright = ZONES.map((one) => typed(one, zoneUse.lightingDensity, 40));
    expect(warnings(factsWith(...bright))).toContain('kr-chain:note.worse');
  });
});

test.each([
  ['no system', { coolingSystems: [] }, 'served'],
  ['two systems', { coolingSystems: [...input.coolingSystems, ...input.coolingSystems] }, 'served'],
  ['a zone twice', { zones: [...input.zones, input.zones[0]] }, 'sameId'],
  ['a zone that is not there', { zones: input.zones.slice(1) }, 'unknown'],
])('%s is refused', (_, changed, why) => {
  expect(() => computeChain({ ...input, ...changed })).toThrow(`kr-chain:refuse.${why}`);
});

describe('properties', () => {
  const roof = listOf(project, constructions.kind)[1];
  const variants = fc
    .tuple(fc.array(between(20, 900), { minLength: 4, maxLength: 4 }), between(1, 25), between(1, 30))
    .map(([areas, lighting, u]) => [
      ...ZONES.flatMap((one, at) => [typed(one, zone.area, areas[at]), typed(one, zoneUse.lightingDensity, lighting)]),
      typed(roof, construction.u, u / 10),
    ]);

  test('the balances close, from each zone’s months to the rate', () => {
    const closes = (changes) => {
      const { zones: balanced, services, ledger, rating } = checkOf(factsWith(...changes)).chain;
      for (const use of ['heating', 'cooling']) {
        const needed = sum(balanced.map((one) => yearOf(one[use]?.kwh ?? [])));
        expect(yearOf(ledger.uses[use].needKwh)).toBeCloseTo(needed, 6);
      }
      // The boiler alone heats the core, at 88 %.
      const core = services.find(({ use, zoneId }) => use === 'heating' && zoneId === ZONES[3].id);
      expect(0.88 * yearOf(core.deliveredKwh.fuel)).toBeCloseTo(yearOf(core.needKwh) + yearOf(core.lossesKwh), 6);
      const primary = USES.map((use) => {
        const { deliveredKwh, nettedKwh, areaM2 } = ledger.uses[use];
        return (
          sum(CARRIERS.map((one) => (yearOf(deliveredKwh[one]) + nettedKwh[one]) * DEFAULT_FACTORS.factors[one])) /
          areaM2
        );
      });
      expect(rating.netKwhM2 + rating.productionKwhM2).toBeCloseTo(sum(primary), 6);
      expect(rating.selfSufficiencyPercent).toBeCloseTo((100 * ledger.onSiteKwhM2) / sum(primary), 6);
    };
    fc.assert(fc.property(variants, closes), SEEDED);
  });

  test('with no sun on it, a better roof never raises the heating need', () => {
    const heating = (changes, u) => {
      const read = checkOf(factsWith(...changes, typed(roof, construction.u, u))).input;
      const irradianceWm2 = { ...read.climate.irradianceWm2, horizontal: NO_MONTHS };
      return yearOf(computeChain({ ...read, climate: { ...read.climate, irradianceWm2 } }).ledger.uses.heating.needKwh);
    };
    const holds = (changes, u, more) => {
      expect(heating(changes, u / 10)).toBeLessThanOrEqual(heating(changes, (u + more) / 10));
    };
    fc.assert(fc.property(variants, between(1, 10), between(1, 10), holds), SEEDED);
  });

  test('the order of the zones changes nothing', () => {
    expect(computeChain({ ...input, zones: input.zones.toReversed() }).ledger.totalKwhM2).toBeCloseTo(
      chain.ledger.totalKwhM2,
      9,
    );
  });
});
