import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../../../core/base/refusal.ts';
import { CALCULATIONS } from '../../../../../core/schemes/phius-2021/calculators/calculations.ts';
import { given } from '../../../../../core/schemes/phius-2021/calculators/conversions.ts';
import * as loads from '../../../../../core/schemes/phius-2021/calculators/loads.ts';
import { figures, reviewsWith, sampleOf } from '../readiness/support.ts';
import { REVIEW } from '../support.ts';

const review = reviewsWith(given, loads.homes, loads.modelled);

function calc(name, input) {
  const calculation = CALCULATIONS.find((one) => one.name === `phius-${name}`);
  return calculation.run(calculation.input.parse(input));
}

function expectNear(result, expected, tolerance) {
  for (const [name, value] of Object.entries<number>(expected)) {
    expect(Math.abs(result[name] - value), name).toBeLessThanOrEqual(tolerance);
  }
}

describe('lighting and plug loads', () => {
  const home = { units: 1, bedrooms: 3, areaFt2: 1000, efficientShares: { interior: 1, exterior: 1, garage: 1 } };
  const typed = { units: 1, bedrooms: 3, area: 1000, interiorShare: 100, exteriorShare: 100, garageShare: 100 };

  test('X6: one dwelling with 3 bedrooms and 1,000 ft²', () => {
    const expected = { plugLoadsKwh: 1224, interiorLightsKwh: 417.881, exteriorLightsKwh: 30, garageLightsKwh: 20 };
    expectNear(calc('loads', home).dwellings, expected, 0.001);
    expect(figures(review(typed), 'phius-dwelling-loads')).toMatchObject({
      'Plug loads': '1,224 kWh/yr',
      'Exterior lights': '30 kWh/yr',
      'Garage lights': '20 kWh/yr',
    });
  });

  test('without high-efficacy lights', () => {
    const { dwellings } = calc('loads', { ...home, efficientShares: { interior: 0, exterior: 0, garage: 0 } });
    expectNear(dwellings, { interiorLightsKwh: 1069.124, exteriorLightsKwh: 120, garageLightsKwh: 80 }, 0.001);
  });

  test.each([
    ['restroom', 'interiorLightsKwh', 144, 0],
    ['laundry', 'interiorLightsKwh', 1680, 0],
    ['mail', 'interiorLightsKwh', 3360, 0],
    ['office', 'interiorLightsKwh', 900, 3200],
    ['elevator', 'interiorLightsKwh', 3000, 1900],
    ['equipment', 'interiorLightsKwh', 0, 0],
    ['corridor', 'interiorLightsKwh', 1200, 0],
    ['multi-purpose', 'interiorLightsKwh', 1320, 0],
    ['gym', 'interiorLightsKwh', 1440, 9800],
    ['outdoor', 'exteriorLightsKwh', 360, 0],
    ['open-parking', 'parkingLightsKwh', 180, 0],
    ['garage', 'parkingLightsKwh', 480, 0],
  ])('1,000 ft² of %s for 100 days adds to %s', (kind, total, lightsKwh, plugKwh) => {
    const before = calc('loads', home).building;
    for (const sensors of [false, true]) {
      const spaces = [{ kind, areaFt2: 1000, daysPerYear: 100, elevatorKwh: 1900, sensors }];
      const expected = { ...before, [total]: before[total] + lightsKwh * (sensors ? 0.9 : 1) };
      expectNear(calc('loads', { ...home, spaces }).building, { ...expected, plugLoadsKwh: 1224 + plugKwh }, 1e-6);
    }
  });

  test.each([
    ['pool-heater-gas', 0, 214.29],
    ['pool-heater-electric', 2295.45, 0],
    ['pool-pump', 2264.29, 0],
    ['spa-heater-gas', 0, 79.09],
    ['spa-heater-electric', 1020.83, 0],
    ['spa-pump', 1008.47, 0],
    ['well-pump', 400, 0],
    ['gas-fireplace', 0, 60.94],
    ['gas-grill', 0, 30],
    ['gas-lighting', 0, 18.33],
  ])('a %s, scaled by 1.5', (kind, kwh, therms) => {
    const { dwellings, building } = calc('loads', { ...home, bedrooms: 6, areaFt2: 3840, largeLoads: [kind] });
    expectNear(building, { plugLoadsKwh: dwellings.plugLoadsKwh + 1.5 * kwh, gasTherms: 1.5 * therms }, 0.01);
  });

  test('it counts the project’s dwellings, and never a block’s whole iCFA', () => {
    expect(figures(sampleOf('block'), 'phius-dwelling-loads')).toMatchObject({
      'Dwellings counted': '12',
      'Bedrooms counted': '18',
      'Dwelling iCFA counted': '9,600 ft²',
      'Plug loads': '11,947 kWh/yr',
    });
    const areaOf = (housing) =>
      figures(review({ housing, icfa: 900 }), 'phius-dwelling-loads')['Dwelling iCFA counted'];
    expect([areaOf('detached'), areaOf('apartments')]).toEqual(['900 ft²', undefined]);
  });

  test('a total stands beside the model’s, and waits for every part', () => {
    const draft = review({ ...typed, modelPlugLoads: 1200, modelInteriorLights: 418, modelExteriorLights: 60 });
    expect(figures(draft, 'phius-total-loads')).toMatchObject({
      'Plug loads': '1,224 kWh/yr; the model has 24 kWh/yr less',
      'Interior lights': '418 kWh/yr, as in the model',
      'Exterior lights': '50 kWh/yr; the model has 10 kWh/yr more',
    });
    const lift = draft.add(loads.commonSpaces, { kind: 'elevator', area: 40, days: 365 }, REVIEW);
    expect(figures(draft, lift.kind, lift)).toEqual({ Lights: '438 kWh/yr', 'Plug loads': undefined });
    expect(figures(draft, 'phius-total-loads')['Plug loads']).toBeUndefined();
    const grill = draft.add(loads.largeLoads, { kind: 'gas-grill' }, REVIEW);
    expect(figures(draft, grill.kind, grill).Gas).toBe('26.4 therm/yr');
  });
});

describe('conversions', () => {
  test.each([
    ['X3', 'thermal-mass', { heavySurfaces: 2.7 }, { heatCapacityBtuPerFt2F: 21.9648 }],
    ['X3', 'blind', { position: 'exterior', closedFactor: 0.46 }, { effectiveFactor: 0.622 }],
    ['N-8', 'blind', { position: 'interior', closedFactor: 0.46 }, { effectiveFactor: 0.784 }],
    ['rated', 'cooling-cop', { eer: 12, seer: 20 }, { cop: 4.6893 }],
    ['estimated', 'cooling-cop', { eer: 11.18 }, { seer: 13, cop: 3.5434 }],
    ['at the limit', 'cooling-cop', { eer: 15.68 }, { seer: 28 }],
    ['weighted', 'ieer', { eer100: 10, eer75: 12, eer50: 14, eer25: 16 }, { ieer: 12.936, cop: 3.7913 }],
    ['warm', 'heating-cop', { hspf: 10, climateZone: '3C' }, { cop: 2.9308 }],
    ['derated', 'boiler', { energyFactor: 0.95 }, { efficiency: 0.874, performanceRatio: 1.1442 }],
    ['heat pump', 'water-heater', { kind: 'heat-pump', uef: 3.5 }, { energyFactor: 3.5983 }],
    ['electric', 'water-heater', { kind: 'electric-tank', uef: 0.93 }, { energyFactor: 0.9503 }],
    ['gas', 'water-heater', { kind: 'gas-tank', uef: 0.7 }, { energyFactor: 0.7057 }],
    ['tankless', 'water-heater', { kind: 'tankless', uef: 0.96 }, { energyFactor: 0.96 }],
    ['80 gal', 'tank-loss', { gallons: 80, standbyFPerH: 0.5, storedF: 120 }, { totalBtuPerH: 17358.432 }],
  ])('%s: %s', (_id, name, input, expected) => expectNear(calc(name, input), expected, 0.0001));

  test.each([
    ['cooling-cop', { eer: 15.69 }],
    ['heating-cop', { hspf: 10, climateZone: '4A' }],
    ['water-heater', { kind: 'electric-tank', uef: 0.5 }],
    [
      'loads',
      {
        ...{ units: 1, bedrooms: 1, areaFt2: 1, efficientShares: { interior: 1, exterior: 1 } },
        spaces: [{ kind: 'elevator', areaFt2: 40, daysPerYear: 365 }],
      },
    ],
  ])('%s refuses what the guidebook cannot give', (name, input) => expect(() => calc(name, input)).toThrow(Refusal));

  test.each([
    ['mass', { heavySurfaces: 2.7 }, ['21.96 Btu/(ft²·°F)']],
    ['blind', { blindPosition: 'exterior', blindClosed: 0.46 }, ['0.622']],
    ['blind', { blindClosed: 0.46 }, [undefined]],
    ['cooling', { eer: 11.18 }, ['13.000', '3.543']],
    ['cooling', { eer: 16 }, [expect.stringContaining('15.68'), undefined]],
    ['cooling', { eer: 16, seer: 24 }, [undefined, '5.862']],
    ['commercial', { eer100: 10, eer75: 12, eer50: 14, eer25: 16 }, ['12.936', '3.791']],
    ['commercial', { ieer: 17.06 }, [undefined, '5.000']],
    ['dehumidifier', { litresPerKwh: 2 }, ['1.250']],
    ['heating', { hspf: 10, climateZone: '3A', deratedCop: 2.2 }, ['2.931']],
    ['heating', { hspf: 10, climateZone: '4A' }, [expect.stringContaining('derating')]],
    ['heating', { hspf: 10, climateZone: '4A', deratedCop: 2.2 }, ['2.200']],
    ['heating', { hspf: 10 }, [expect.stringContaining('climate zone')]],
    ['boiler', { boilerFactor: 0.95 }, ['0.874', '1.144']],
    ['waterHeater', { waterHeater: 'heat-pump', uef: 3.5 }, ['3.598']],
    ['waterHeater', { waterHeater: 'heat-pump', uef: 0.5 }, [expect.stringContaining('too low')]],
    ['tank', { tankVolume: 80, standbyLoss: 0.5, storedTemperature: 120 }, ['333.82 Btu/(h·°F)', '17,358 Btu/h']],
  ])('the form for %s with %j', (name, entries, expected) => {
    expect(Object.values(figures(review(entries), `phius-convert-${name}`))).toEqual(expected);
  });
});
