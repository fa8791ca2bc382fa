import type { DesignDay, EnergyModel, ModelClimate } from '../../../review/energy-models/model/index.ts';
import type { Fields } from './fields.ts';

/** The unit is on the list. WUFI's own files have four more items, which repeat the design days. */
function readMonths(location: Fields, path: string, unit: string): number[] | undefined {
  const list = location.at(path);
  const items = location.items(path).slice(0, 12);
  const values = items.flatMap((item) => item.figureIn(unit, list) ?? []);
  if (values.length < 12) {
    if (values.length > 0) list.warn('warn.months', { given: values.length });
    return undefined;
  }
  list.take();
  return values;
}

function readDesignDay(location: Fields, day: string): DesignDay | undefined {
  const radiation = (facing: string) => location.size(`${facing}SolarRadiation${day}`, 'W/m²');
  const figures = {
    airC: location.number(`Temperature${day}`, '°C'),
    dewPointC: location.number(`DewPointTemperature${day}`, '°C'),
    skyC: location.number(`SkyTemperature${day}`, '°C'),
    groundC: location.number(`GroundTemperature${day}`, '°C'),
    northWM2: radiation('North'),
    eastWM2: radiation('East'),
    southWM2: radiation('South'),
    westWM2: radiation('West'),
    globalWM2: radiation('Global'),
  };
  return Object.values(figures).some((figure) => figure !== undefined) ? figures : undefined;
}

export function readClimate(location: Fields): ModelClimate {
  const radiation = (facing: string) => readMonths(location, `${facing}SolarRadiationMonthly`, 'kWh/m²Month');
  return {
    station: location.text('Name'),
    latitudeDeg: location.number('Latitude', '°'),
    longitudeDeg: location.number('Longitude', '°'),
    utcOffsetH: location.number('dUTC', 'h'),
    stationAltitudeM: location.number('HeightNNWeatherStation', 'm'),
    siteAltitudeM: location.number('HeightNNBuilding', 'm'),
    summerSwingK: location.size('DailyTemperatureSwingSummer', 'K'),
    windSpeedMS: location.size('AverageWindSpeed', 'm/s'),
    soilConductivity: location.size('GroundThermalConductivity', 'W/mK'),
    soilSpecificHeatJKgK: location.size('GroundHeatCapacitiy', 'J/kgK'),
    soilDensityKgM3: location.size('GroundDensity', 'kg/m³'),
    airC: readMonths(location, 'TemperatureMonthly', '°C'),
    dewPointC: readMonths(location, 'DewPointTemperatureMonthly', '°C'),
    skyC: readMonths(location, 'SkyTemperatureMonthly', '°C'),
    groundC: readMonths(location, 'GroundTemperatureMonthly', '°C'),
    northKwhM2: radiation('North'),
    eastKwhM2: radiation('East'),
    southKwhM2: radiation('South'),
    westKwhM2: radiation('West'),
    globalKwhM2: radiation('Global'),
    heating1: readDesignDay(location, 'Heating1'),
    heating2: readDesignDay(location, 'Heating2'),
    cooling1: readDesignDay(location, 'Cooling'),
    cooling2: readDesignDay(location, 'Cooling2'),
  };
}

/** Factors that were typed count only while "user defined" is chosen. */
export function readSourceFactors(location: Fields): EnergyModel['sourceFactors'] {
  const selection = location.choice('SelectionPECO2Factor', { 1: 'standard-usa', 6: 'user' });
  if (selection !== 'user') return { selection };
  const factor = (carrier: number) => location.size(`PEFactorsUserDef/PEF${carrier}`);
  return { selection, electricity: factor(5), gas: factor(1), oil: factor(0), wood: factor(4) };
}
