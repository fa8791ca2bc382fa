import { DAYS } from '../../../../../core/schemes/kr-zeb-2025/common/months.ts';

export const all = (figure) => DAYS.map(() => figure);
export const weather = (celsius, kgKg = 0.002) => ({ outdoorC: all(celsius), humidityKgKg: all(kgKg) });

/** Used on every day, for ten hours. */
export function zoneOf(kwh, more = {}) {
  const months = Array.isArray(kwh) ? kwh : all(kwh);
  return {
    id: 'a',
    areaM2: 100,
    schedule: { useDays: DAYS, coolingHoursPerDay: 10 },
    cooling: { kwh: months, useDaysKwh: months, indoorC: all(27), setPointC: 26, peakW: 5000, hours: all(300) },
    ...more,
  };
}

export const systemOf = (generator, more = {}) => ({
  id: 'system',
  zoneIds: ['a'],
  generator,
  capacityKw: 30,
  chilledWaterC: 7,
  hasFreeCooling: false,
  controlsW: 0,
  pumps: [],
  ...more,
});

const fan = { basis: 'power', powerW: 500, flowM3h: 1000 };

export const handlerOf = (more = {}) => ({
  id: 'handler',
  zoneIds: ['a'],
  volume: 'outdoor-air',
  ductTightness: 'balanced',
  unitTightness: 'class-1',
  flowControl: 'none',
  fanControl: 'on-off',
  supplyFan: fan,
  extractFan: fan,
  ...more,
});
