export const all = (figure) => Array.from({ length: 12 }, () => figure);

export const zoneOf = (id, areaM2, kwh, more = {}) => ({
  id,
  areaM2,
  heightM: 2.8,
  isDwelling: false,
  schedule: { useDays: all(20), useHoursPerDay: 9, heatingHoursPerDay: 11, coolingHoursPerDay: 11 },
  heating: { kwh: all(kwh), useDaysKwh: all(kwh), indoorC: all(20), setPointC: 20, peakW: 5000, hours: all(600) },
  hotWaterKwh: all(kwh / 5),
  ...more,
});

export const radiators = {
  emitter: { kind: 'radiator', position: 'outer-wall', control: 'proportional', automation: 'none' },
  night: 'continuous',
  nonUseDays: 'continuous',
  water: {
    flowC: 55,
    returnC: 45,
    exponent: 1,
    balancing: 'automatic',
    emitterCount: 8,
    isIndividual: false,
    pipes: [{ lengthM: 10, place: 'unheated', uWmK: 0.25 }],
    buffer: { volumeL: 100, place: 'unheated', hasPump: true },
  },
};

export const taps = {
  tap: 'instantaneous',
  branches: [{ lengthM: 10, place: 'heated', uWmK: 1 }],
  circulation: { pipes: [{ lengthM: 5, place: 'unheated', uWmK: 1 }], waterC: 53, hoursPerDay: 10 },
  tank: { volumeL: 1, waterC: 58, place: 'unheated' },
};

export const boiler = { kind: 'boiler', carrier: 'fuel', seasonalEfficiency: 0.8, calorificBasis: 'gross' };

export const twoRatings = {
  basis: 'two',
  at7C: { outputKw: 15, inputKw: 4.5 },
  atMinus15C: { outputKw: 10, inputKw: 5.6 },
};

/** Half the degree hours at −10 °C, and half at 5 °C. */
export const bins = {
  heatingLimitC: 15,
  bins: [
    { outdoorC: -10, hours: all(200) },
    { outdoorC: 5, hours: all(400) },
  ],
};

export const heatPumpOf = (heating = {}, more = {}) => ({
  kind: 'heat-pump',
  machine: 'vrf',
  drive: 'electric',
  heating: { hasInverter: false, rating: twoRatings, supplyC: 35, partLoadFactor: 1, weather: bins, ...heating },
  ...more,
});
