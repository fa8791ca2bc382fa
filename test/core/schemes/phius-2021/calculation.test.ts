import { expect, test } from 'vitest';
import { phiusEnergy } from '../../../../core/schemes/phius-2021/calculation.ts';

const REAL = {
  tier: 'core',
  country: 'US',
  icfaFt2: 43419,
  occupants: 114,
  results: {
    heatingDemandKbtu: 97756.04,
    coolingDemandKbtu: 275127.92,
    heatingLoadBtuh: 145275.15,
    coolingLoadBtuh: 129871.61,
  },
  limits: { heatingDemand: 5.3, coolingDemand: 6.6, heatingLoad: 4.2, coolingLoad: 3, sourceKwhPerPerson: 4900 },
  electricityKwh: 207463,
  gasKbtu: 245236.8,
};
const X11 = [
  { kind: 'on-site', kwh: 7000 },
  { kind: 'community', kwh: 4000 },
  { kind: 'rec', kwh: 10000 },
];
const run = (changes = {}) => phiusEnergy.run(phiusEnergy.input.parse({ ...REAL, ...changes }));

test('the real project gives its published source energy and passes', () => {
  const { netSourceKwh, outcomes } = run({ sealedCombustion: true });
  expect(Math.abs(netSourceKwh / 452500.97 - 1)).toBeLessThan(1e-4);
  expect(Object.values(outcomes)).toEqual(Array(6).fill('pass'));
});

test.each([
  [{ limits: { ...REAL.limits, coolingLoad: 2.99 } }, 'coolingLoad', 'fail'],
  [{ limits: {} }, 'heatingLoad', 'incomplete'],
  [{ icfaFt2: undefined }, 'heatingDemand', 'incomplete'],
  [{ occupants: 92 }, 'sourceEnergy', 'fail'],
  [{ occupants: undefined }, 'sourceEnergy', 'incomplete'],
  [{ gasKbtu: undefined }, 'sourceEnergy', 'incomplete'],
  [{ renewables: X11 }, 'sourceEnergy', 'incomplete'],
  [{ use: 'non-residential' }, 'sourceEnergy', 'fail'],
  [{ use: 'non-residential', processAllowanceKbtu: 500000 }, 'sourceEnergy', 'pass'],
  [{ tier: 'zero', electricityKwh: 12000, gasKbtu: 0, renewables: X11 }, 'sourceEnergy', 'pass'],
  [{ tier: 'zero', electricityKwh: 12001, gasKbtu: 0, renewables: X11 }, 'sourceEnergy', 'fail'],
  [{}, 'combustion', 'incomplete'],
  [{ sealedCombustion: false }, 'combustion', 'fail'],
  [{ gasKbtu: 0 }, 'combustion', 'pass'],
  [{ gasKbtu: undefined }, 'combustion', 'incomplete'],
  [{ gasKbtu: 0, biomassKbtu: 1 }, 'combustion', 'incomplete'],
  [{ tier: 'zero', sealedCombustion: true }, 'combustion', 'fail'],
  [{ tier: 'zero', gasKbtu: 0, otherFossilKbtu: 1 }, 'combustion', 'fail'],
])('with %j, %s is %s', (changes, name, outcome) => {
  expect(run(changes).outcomes[name]).toBe(outcome);
});

test.each([
  [{ icfaFt2: 0 }, 'icfaFt2'],
  [{ electricityKwh: -1 }, 'electricityKwh'],
  [{ renewables: [{ kind: 'on-site', kwh: 1, utilisation: 40 }] }, 'utilisation'],
  [{ biomasKbtu: 1 }, 'biomasKbtu'],
])('%j is refused by name', (changes, name) => {
  expect(() => run(changes)).toThrow(name);
});
