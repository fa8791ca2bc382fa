import { skyOf } from '../../../core/physics/hourly/sky.ts';
import { dateOfHour, HOURS_IN_YEAR, type Weather } from '../../../core/physics/hourly/weather.ts';

const year = (valueIn: (hour: number) => number) => Array.from({ length: HOURS_IN_YEAR }, (_, hour) => valueIn(hour));

/** Dark, and always at one temperature, with a sky that is as warm as the air. */
export function stillWeather(airC = 0): Weather {
  const dark = year(() => 0);
  return {
    latitudeDeg: 40,
    longitudeDeg: 0,
    timeZoneHours: 0,
    firstWeekday: 'monday',
    airC: year(() => airC),
    skyInfraredWM2: year(() => 5.670374419e-8 * (airC + 273.15) ** 4),
    globalWM2: dark,
    directNormalWM2: dark,
    diffuseWM2: dark,
  };
}

/** Made up: seasons, days, and spells of cloud and cold. */
export function changingWeather(): Weather {
  const { up } = skyOf(stillWeather(), 0);
  const wave = (hour: number, periodH: number) => Math.cos((2 * Math.PI * hour) / periodH);
  const clear = (hour: number) => (1 + wave(hour, 127)) / 2;
  const celsius = (hour: number) => 13 - 12 * wave(hour - 480, 8760) - 5 * wave(hour - 3, 24) + 4 * wave(hour, 211);
  const airC = year((hour) => Number(celsius(hour).toFixed(1)) + 0);
  const directNormalWM2 = year((hour) => Math.round(850 * clear(hour) * Math.max(0, up[hour]) ** 0.3));
  const diffuseWM2 = year((hour) => Math.round((260 - 150 * clear(hour)) * Math.max(0, up[hour])));
  return {
    ...stillWeather(),
    airC,
    skyInfraredWM2: year((hour) => Math.round(300 + 4.5 * airC[hour] - 70 * clear(hour))),
    globalWM2: year((hour) => Math.round(diffuseWM2[hour] + directNormalWM2[hour] * Math.max(0, up[hour]))),
    directNormalWM2,
    diffuseWM2,
  };
}

/** The eight lines of an EPW file's header, and then its hours. */
export function epwLines(weather: Weather): string[] {
  const hours = weather.airC.map((airC, at) => {
    const { month, day, hour } = dateOfHour(at);
    const sun = [weather.globalWM2[at], weather.directNormalWM2[at], weather.diffuseWM2[at]].join();
    const rest = '0,0,0,0,180,2.5,5,5,20.0,7777,9,999999999,10,0.1,0,88,0.2,0.0,1.0';
    return `2001,${month},${day},${hour + 1},60,?9?9,${airC},-5.0,50,101325,0,0,${weather.skyInfraredWM2[at]},${sun},${rest}`;
  });
  return [
    `LOCATION,Nowhere,-,XYZ,Made up,000000,${weather.latitudeDeg},${weather.longitudeDeg},${weather.timeZoneHours},12.5`,
    'DESIGN CONDITIONS,0',
    'TYPICAL/EXTREME PERIODS,0',
    'GROUND TEMPERATURES,0',
    'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0',
    'COMMENTS 1,Made up for tests',
    'COMMENTS 2,',
    'DATA PERIODS,1,1,Data,Monday, 1/ 1,12/31',
    ...hours,
  ];
}
