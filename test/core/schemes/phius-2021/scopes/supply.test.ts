import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { phiusEnergy } from '../../../../../core/schemes/phius-2021/calculation.ts';
import { renewables } from '../../../../../core/schemes/phius-2021/lists.ts';
import { runPlant } from '../../../../../core/schemes/phius-2021/method/cogeneration.ts';
import { apartmentsSample } from '../../../../../core/schemes/phius-2021/samples/apartments.ts';
import { blockSample } from '../../../../../core/schemes/phius-2021/samples/block.ts';
import { energyStar } from '../../../../../core/schemes/phius-2021/programmes/programme.ts';
import { phiusCogeneration, phiusTargetEstimate } from '../../../../../core/schemes/phius-2021/scopes/calculations.ts';
import { estimateWorksheet } from '../../../../../core/schemes/phius-2021/scopes/estimate.ts';
import { renewableTerms } from '../../../../../core/schemes/phius-2021/scopes/renewable-fields.ts';
import { us } from '../../support.ts';
import { evaluated, missingKeys, replaceList, resultOf, REVIEW } from '../support.ts';
import { expectNear, mixed, sample } from './support.ts';

const calculate = (calculation, given) => calculation.run(calculation.input.parse(given));

describe('E6', () => {
  const limitOf = (entries, id) => resultOf(sample(entries), id).comparison?.limit.value;

  test.each([
    ['none', 4100, 0],
    ['water', 4500, 700],
    ['wastewater', 4500, 700],
    ['both', 4900, 1400],
  ])('off-grid for %s: %i kWh a person, or %i kWh more for 100 kgal', (offGrid, perPerson, kwh) => {
    expect(limitOf({ offGrid }, 'source-energy-per-person')).toBe(perPerson);
    const limit = limitOf({ offGrid, use: 'non-residential', waterUse: 100 }, 'source-energy-per-area');
    expectNear(limit, 24.5 + (kwh * 3.412) / 2040, 1e-9);

    const given = { tier: 'core', country: 'US', electricityKwh: 1, gasKbtu: 0, icfaFt2: 2040, occupants: 4, offGrid };
    const calculated = (more) => calculate(phiusEnergy, { ...given, ...more }).figures.sourceEnergy.limit;
    expect(calculated({ limits: { sourceKwhPerPerson: 4100 } })).toBe(perPerson);
    expectNear(calculated({ use: 'non-residential', waterKgal: 100 }), limit, 1e-9);
  });

  test('needs the water use, and gives ZERO nothing', () => {
    const draft = sample({ offGrid: 'both', use: 'non-residential' });
    expect(missingKeys(resultOf(draft, 'source-energy-per-area'))).toEqual(['phius-scopes.waterUse']);
    expect(resultOf(sample({ offGrid: 'both', tier: 'zero' }), 'off-grid')).toBeUndefined();
  });

  test('gives each part of a mixed-use building its own', () => {
    const { draft } = mixed({ offGrid: 'both' }, {}, { waterUse: 100 });
    expect(resultOf(draft, 'off-grid').figure.value).toBe(30 * 800 + 1400);
    expectNear(
      resultOf(draft, 'mixed-source-energy').comparison.limit.value,
      (30 * 5200 + 1400) * 3.412 + 122500,
      1e-6,
    );
  });
});

test.each([
  ['zero', 'community', 15, 15, 'pass'],
  ['zero', 'rec', 14.9, 15, 'fail'],
  ['zero', 'virtual-ppa', 20, 14.9, 'fail'],
  ['zero', 'owned-off-site', 20, null, 'incomplete'],
  ['zero', 'community', 10, null, 'fail'],
  ['zero', 'on-site', null, null, undefined],
  ['core', 'community', null, null, undefined],
])('E7: under %s, %s for %s years with RECs for %s: %s', (tier, kind, contractYears, recYears, outcome) => {
  const draft = sample({ tier });
  draft.set(draft.add(renewables, { kind }, REVIEW), renewableTerms, { contractYears, recYears });
  expect(resultOf(draft, 'off-site-terms')?.outcome).toBe(outcome);
});

describe('E8', () => {
  test('the real project is within 4,410 kWh a person', () => {
    const { outcome, comparison } = resultOf(sample({}, apartmentsSample), 'energy-star-phius-path');
    expect([outcome, comparison.limit.value]).toEqual(['pass', 4410]);
  });

  test.each([
    ['ashrae', 73500, 'pass'],
    ['ashrae', 73501, 'fail'],
    ['eri', 73501, undefined],
  ])('on the %s path, %i kWh gives %s and never blocks', (path, electricity, outcome) => {
    const draft = sample({ electricity, gas: 0 }, blockSample);
    draft.set(REVIEW, energyStar, { path });
    expect(resultOf(draft, 'energy-star-phius-path')?.outcome).toBe(outcome);
    expect(evaluated(draft).blockers.filter(({ codes }) => codes.includes('E8'))).toEqual([]);
  });
});

describe('co-generation', () => {
  const PLANT = {
    cogeneration: true,
    chpFuel: 'gas',
    electricity: 100000,
    heat: 60000,
    electricalEfficiency: 25,
    thermalEfficiency: 50,
  };
  const BY_ELECTRICITY = { chpMode: 'electricity-led', chpOutput: 20000, usableHeat: 100 };
  const BY_HEAT = { chpMode: 'heat-led-fuel', coveredHeat: 90 };
  const ELECTRIC_BACKUP = { ...BY_HEAT, chpMode: 'heat-led-electric' };
  const judge = (entries, id = 'co-generation') => resultOf(sample({ ...PLANT, ...entries }), id);

  test.each([
    [BY_ELECTRICITY, { outputKwh: 20000, usableShare: 1 }, 254000],
    [BY_HEAT, { coveredShare: 0.9 }, 256800],
    [ELECTRIC_BACKUP, { coveredShare: 0.9 }, 266151],
  ])('X9: %o', (entries, operation, kwh) => {
    expectNear(judge(entries).figure.value, kwh, 0.5);
    expectNear(judge({ ...entries, gas: 3412 }, 'gross-source-energy').figure.value, kwh + 1100, 0.5);
    const plant = {
      country: 'US',
      fuel: 'gas',
      electricityKwh: 1e5,
      heatKwh: 6e4,
      electricalEfficiency: 0.25,
      thermalEfficiency: 0.5,
    };
    expectNear(calculate(phiusCogeneration, { ...plant, mode: entries.chpMode, ...operation }).sourceKwh, kwh, 0.5);
  });

  test.each([
    [ELECTRIC_BACKUP, 'incomplete'],
    [{ ...ELECTRIC_BACKUP, chpHeatFactor: 2.2 }, 'pass'],
    [{ ...BY_HEAT, electricity: 27000 }, 'pass'],
    [{ ...BY_HEAT, electricity: 26999 }, 'needs-decision'],
    [{ ...BY_ELECTRICITY, heat: 40000 }, 'pass'],
    [{ ...BY_ELECTRICITY, heat: 39999 }, 'needs-decision'],
    [{ ...BY_HEAT, thermalEfficiency: 76 }, 'needs-decision'],
    [{ ...BY_HEAT, heat: 0 }, 'incomplete'],
    [{ ...BY_HEAT, coveredHeat: null }, 'incomplete'],
  ])('%o: %s', (entries, outcome) => {
    expect(judge(entries).outcome).toBe(outcome);
  });

  test('a typed Fc replaces our reading', () => {
    const readings = (entries) => judge(entries).notes.filter(({ kind }) => kind === 'own-reading').length;
    expectNear(judge({ ...BY_HEAT, chpHeatFactor: 2 }).figure.value, 256800 - 54000 * 0.2, 1e-6);
    expect([readings(BY_HEAT), readings({ ...BY_HEAT, chpHeatFactor: 2 })]).toEqual([2, 1]);
  });

  test('its gas fails ZERO, and needs an appliance under CORE', () => {
    expect(judge({ ...BY_HEAT, tier: 'zero' }, 'combustion').outcome).toBe('fail');
    expect(judge(BY_HEAT, 'combustion').outcome).toBe('incomplete');
  });

  test('parts share the plant’s factors', () => {
    const { draft } = mixed(
      { ...PLANT, ...BY_HEAT, heat: 1 },
      { electricity: 85000, gas: 0, heat: 50000 },
      { heat: 10000 },
    );
    expectNear(resultOf(draft, 'gross-source-energy').figure.value, 256800, 1e-6);
  });

  test('with fuel for backup, our Fc closes the fuel balance', () => {
    const share = fc.double({ min: 0.1, max: 0.5, noNaN: true });
    const property = fc.property(share, share, share, (electricalEfficiency, thermalEfficiency, coveredShare) => {
      const plant = {
        electricityKwh: 1e5,
        heatKwh: 6e4,
        fuelFactor: 1.1,
        gridFactor: 1.8,
        electricalEfficiency,
        thermalEfficiency,
      };
      const { sourceKwh, outputKwh, usedHeatKwh } = runPlant({ ...plant, mode: 'heat-led-fuel', coveredShare });
      const burntKwh = outputKwh / electricalEfficiency + 6e4 - usedHeatKwh;
      expectNear(sourceKwh, 1.1 * burntKwh + 1.8 * (1e5 - outputKwh), 1e-6);
    });
    fc.assert(property, { seed: 9, numRuns: 50 });
  });
});

test('X11: ZERO lands on a net of 0', () => {
  const sources = Object.entries({ 'on-site': 7000, community: 4000, rec: 10000 }).map(([kind, production]) => ({
    kind,
    production,
  }));
  const { outcome, comparison } = resultOf(
    replaceList(sample({ tier: 'zero', electricity: 12000 }), renewables, sources),
    'source-energy-zero',
  );
  expect([outcome, comparison.value.value]).toEqual(['pass', 0]);
});

describe('S2', () => {
  const CLIMATE = {
    ...{ heatingDegreeDays: 5500, coolingDegreeDays: 3000, irradiation: 1400, dehumidification: 0.2, price: 0.16 },
    ...{ heatingDesign: 16.9, coolingDesign: 83.5, heatingIrradiance: 26.9, coolingIrradiance: 101.4 },
  };
  const X10 = {
    ...{
      envelopeFt2: 53585.4,
      icfaFt2: 43419,
      units: 51,
      occupants: 114,
      heatingDegreeDays65: 5500,
      coolingDegreeDays50: 3000,
    },
    ...{
      irradiationKwhM2: 1400,
      dehumidificationDegreeDays: 0.2,
      priceUsdKwh: 0.16,
      heatingDesignF: 16.9,
      coolingDesignF: 83.5,
    },
    ...{ heatingIrradianceBtuhFt2: 26.9, coolingIrradianceBtuhFt2: 101.4 },
  };
  const estimate = (changes = {}) => calculate(phiusTargetEstimate, { ...X10, ...changes }).estimate;
  const shown = (draft) => estimateWorksheet.parts[0].derived.map(({ value }) => value(evaluated(draft).facts));

  test.each(Object.entries({ heatingDemand: 5.031, coolingDemand: 4.809, heatingLoad: 3.235, coolingLoad: 2.553 }))(
    'X10: %s is %d',
    (name, expected) => {
      expectNear(estimate()[name], expected, 0.0005);
    },
  );

  test.each([
    [0.5, 0.71],
    [4, 3.07],
  ])('an envelope of %d times the floor counts as %d', (ratio, held) => {
    expectNear(
      estimate({ envelopeFt2: ratio * 43419 }).heatingDemand,
      estimate({ envelopeFt2: held * 43419 }).heatingDemand,
      1e-9,
    );
  });

  test('stands beside the typed targets, and changes no result', () => {
    const [plain, estimated] = [{ heatingDegreeDays: 5500 }, CLIMATE].map((entries) => sample(entries, blockSample));
    const { heatingDemand } = estimate({ envelopeFt2: 16900, icfaFt2: 11400, units: 12, occupants: 30 });
    expect(us.text(shown(estimated)[0])).toMatch(new RegExp(`^${heatingDemand.toFixed(2)}\\s.*typed 5\\.40`));
    expect(shown(plain)).toEqual(Array(4).fill(undefined));
    expect(evaluated(estimated).results).toEqual(evaluated(plain).results);
  });

  test.each([
    [{ icfa: 1000 }, false],
    [{ icfa: 1001 }, true],
    [{ tier: 'prescriptive' }, false],
  ])('is offered with %o: %s', (entries, offered) => {
    expect(evaluated(sample(entries)).facts.shows(estimateWorksheet)).toBe(offered);
  });
});
