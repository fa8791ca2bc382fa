import { METRES_PER_FOOT as FOOT } from '../../../base/units.ts';

/** In the SI unit as WUFI spells it, value × factor + offset. */
type Conversion = readonly [si: string, factor: number, offset?: number];

const INCH = FOOT / 12;
const POUND_KG = 0.45359237;
const GALLON_L = 3.785411784;
const CFM = FOOT ** 3 * 60;
const BTU_WH = 1 / 3.412142;
const FAHRENHEIT_K = 5 / 9;
const BTU_PER_F = BTU_WH / FAHRENHEIT_K;

const CONVERSIONS = new Map<string, Conversion>(
  Object.entries({
    mm: ['m', 1e-3],
    cm: ['m', 1e-2],
    in: ['m', INCH],
    ft: ['m', FOOT],
    'ft²': ['m²', FOOT ** 2],
    'ft³': ['m³', FOOT ** 3],
    gal: ['Liter', GALLON_L],
    lb: ['kg', POUND_KG],
    '°F': ['°C', FAHRENHEIT_K, -32 * FAHRENHEIT_K],
    '°F/days': ['°C/d', FAHRENHEIT_K],
    hr: ['h', 1],
    '1/hr': ['1/h', 1],
    'hrs/yr': ['hrs/a', 1],
    'days/yr': ['days/a', 1],
    'min/a': ['min', 1],
    'min/yr': ['min', 1],
    'ft/s': ['m/s', FOOT],
    'ft/d': ['m/d', FOOT],
    's/ft': ['s/m', 1 / FOOT],
    'ft²/Person': ['m²/Person', FOOT ** 2],
    cfm: ['m³/h', CFM],
    'cfm/Pa': ['m³/h Pa', CFM],
    'cfm/ft²': ['m³/m²h', CFM / FOOT ** 2],
    'W/cfm': ['Wh/m³', 1 / CFM],
    'gal/h': ['Ltr/h', GALLON_L],
    'gal/Person/day': ['Ltr/Person/day', GALLON_L],
    'g/hr': ['g/h', 1],
    'lbw/lba': ['g/kg', 1000],
    'grains/lb': ['g/kg', 1 / 7],
    'lb/(ft²hr)': ['g/m²h', (1000 * POUND_KG) / FOOT ** 2],
    'lb/(lbw/lbda) ft²': ['g/(g/kg)/m²', POUND_KG / FOOT ** 2],
    'lb/ft³': ['kg/m³', POUND_KG / FOOT ** 3],
    'lb/in²s^0.5': ['kg/m²s^0.5', POUND_KG / INCH ** 2],
    kW: ['W', 1000],
    'Btu/hr': ['W', BTU_WH],
    'kBtu/hr': ['W', 1000 * BTU_WH],
    'Btu/hr ft²': ['W/m²', BTU_WH / FOOT ** 2],
    'Btu/hr F': ['W/K', BTU_PER_F],
    'Btu/hr ft °F': ['W/mK', BTU_PER_F / FOOT],
    'Btu/hr ft °F²': ['W/mK²', BTU_PER_F / FOOT / FAHRENHEIT_K],
    'Btu/hr ft² °F': ['W/m²K', BTU_PER_F / FOOT ** 2],
    'hr ft² °F/Btu': ['m²K/W', FOOT ** 2 / BTU_PER_F],
    'Btu/ft²F': ['Wh/m²K', BTU_PER_F / FOOT ** 2],
    'Btu/lb°F': ['J/kgK', 4186.8],
    Btu: ['kWh', BTU_WH / 1000],
    kBtu: ['kWh', BTU_WH],
    'kWh/yr': ['kWh/a', 1],
    'kBtu/yr': ['kWh/a', BTU_WH],
    'kBtu/ft²Month': ['kWh/m²Month', BTU_WH / FOOT ** 2],
    'kBtu/ft²yr': ['kWh/m²a', BTU_WH / FOOT ** 2],
    'g/kBtu': ['g/kWh', 1 / BTU_WH],
    'kWh/kWh': ['-', 1],
    'Btu/Btu': ['-', 1],
  } satisfies Record<string, Conversion>),
);

/** Where an IP save's unit does not mean what it does elsewhere. */
const DIFFERENCES =
  /^(DailyTemperatureSwingSummer|HeatingTemperatureReduction|ShiftOfAverageTemperature|TemperatureDifference)$/;
/** WUFI saves 150 grains/lb as 1050 "g/kg". Following it keeps an SI and an IP save alike. */
const INVERTED_GRAINS = 'DehumidificationDesignHumidityRatioPHIUS';
/** Of still air, in perm·in. */
const AIR_PERMEABILITY = 128.8;
/** A smaller equivalent air thickness is WUFI's stand-in for none. */
const LEAST_SD_M = 1e-9;
const PSI_PA = 6894.757;

export interface Figure {
  value: number;
  unit: string;
}

/** A unit that is SI already, or that we do not know, stays as it is. */
export function toSi(value: number, unit: string, field: string): Figure {
  if (unit === '°F' && DIFFERENCES.test(field)) return { value: value * FAHRENHEIT_K, unit: 'K' };
  if (unit === 'grains/lb' && field === INVERTED_GRAINS) return { value: value * 7, unit: 'g/kg' };
  if (unit === 'perm in' && value > 0) return { value: AIR_PERMEABILITY / value, unit: '-' };
  if (unit === 'perm' && value > 0) {
    const sdM = (AIR_PERMEABILITY * INCH) / value;
    return { value: sdM < LEAST_SD_M ? 0 : sdM, unit: 'm' };
  }
  // Four decimals of a psi are good for no more than whole pascals.
  if (unit === 'psi') return { value: Math.round(value * PSI_PA), unit: 'Pa' };
  const [si, factor, offset = 0] = CONVERSIONS.get(unit) ?? [unit, 1];
  return { value: value * factor + offset, unit: si };
}

/** Undefined when the figure's unit is not one for what is wanted. */
export function convertTo(wanted: string, { value, unit }: Figure, field: string): number | undefined {
  if (unit === wanted) return value;
  if (unit === '%' && wanted === '-') return value / 100;
  const given = toSi(value, unit, field);
  const [si, factor] = CONVERSIONS.get(wanted) ?? [wanted, 1];
  // Twelve digits drop the noise of the arithmetic, so that 68 °F is 20 °C.
  return given.unit === si ? Number((given.value / factor).toPrecision(12)) : undefined;
}
