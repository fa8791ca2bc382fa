export type UnitSystem = 'si' | 'us';

export const METRES_PER_FOOT = 0.3048;
/** The figure that Phius reviewers use. The physical one, 3.41214, is 0.004 % larger. */
export const KBTU_PER_KWH = 3.412;

const M2_PER_FT2 = METRES_PER_FOOT ** 2;
const M3_PER_FT3 = METRES_PER_FOOT ** 3;
const M3_PER_GALLON = (231 * M3_PER_FT3) / 1728;
const KELVIN_PER_FAHRENHEIT = 5 / 9;
/** One Btu an hour and degree Fahrenheit, in W/K. */
const W_PER_K = 1 / KBTU_PER_KWH / KELVIN_PER_FAHRENHEIT;

interface UnitDefinition {
  symbol: string;
  dimension: string;
  /** In the dimension's base unit, value × factor + offset. */
  factor: number;
  offset: number;
  /** Decimals shown unless the quantity asks for others. */
  digits: number;
}

function define(symbol: string, dimension: string, digits: number, factor = 1, offset = 0): UnitDefinition {
  return { symbol, dimension, digits, factor, offset };
}

// These ids are stored beside every typed value: add to them, never rename one.
const UNITS = {
  none: define('', 'number', 3),
  count: define('', 'count', 0),
  points: define('', 'score', 1),
  percent: define('%', 'percent', 1),
  hours: define('h', 'duration', 0),
  minutes: define('min', 'duration', 0, 1 / 60),
  seconds: define('s', 'duration', 0, 1 / 3600),
  days: define('d', 'duration', 0, 24),
  years: define('yr', 'term', 0),
  'calendar-year': define('', 'calendar year', 0),
  degrees: define('°', 'angle', 0),
  USD: define('USD', 'dollars', 0),
  JPY: define('¥', 'yen', 0),
  'JPY/kWh': define('¥/kWh', 'electricity price in yen', 0),
  'JPY/m3': define('¥/m³', 'gas price in yen', 0),
  'JPY/L': define('¥/L', 'oil price in yen', 0),
  'MJ/m3': define('MJ/m³', 'energy per volume', 0),
  'MJ/L': define('MJ/L', 'energy per volume', 0, 1000),
  'USD/kWh': define('USD/kWh', 'electricity price', 3),
  mm: define('mm', 'length', 1, 1e-3),
  in: define('in', 'length', 2, METRES_PER_FOOT / 12),
  km: define('km', 'length', 1, 1000),
  mi: define('mi', 'length', 1, 5280 * METRES_PER_FOOT),
  m: define('m', 'length', 1),
  ft: define('ft', 'length', 1, METRES_PER_FOOT),
  m2: define('m²', 'area', 1),
  ft2: define('ft²', 'area', 0, M2_PER_FT2),
  cm2: define('cm²', 'area', 1, 1e-4),
  in2: define('in²', 'area', 1, M2_PER_FT2 / 144),
  m3: define('m³', 'volume', 1),
  ft3: define('ft³', 'volume', 0, M3_PER_FT3),
  L: define('L', 'volume', 2, 1e-3),
  gal: define('gal', 'volume', 2, M3_PER_GALLON),
  'L/m': define('L/m', 'volume per length', 3),
  'oz/ft': define('oz/ft', 'volume per length', 2, (1000 * M3_PER_GALLON) / 128 / METRES_PER_FOOT),
  'L/person/d': define('L/(person·d)', 'daily volume per person', 1),
  'gal/person/d': define('gal/(person·d)', 'daily volume per person', 1, 1000 * M3_PER_GALLON),
  'm3/yr': define('m³/yr', 'annual volume', 0),
  'kgal/yr': define('kgal/yr', 'annual volume', 1, 1000 * M3_PER_GALLON),
  K: define('K', 'temperature difference', 1),
  'delta-F': define('°F', 'temperature difference', 1, KELVIN_PER_FAHRENHEIT),
  'K·d': define('K·d', 'degree days', 0),
  '°F·d': define('°F·d', 'degree days', 0, KELVIN_PER_FAHRENHEIT),
  celsius: define('°C', 'temperature', 1),
  fahrenheit: define('°F', 'temperature', 1, 5 / 9, -160 / 9),
  'm·K': define('m·K', 'stack effect', 0),
  'ft·°F': define('ft·°F', 'stack effect', 0, (METRES_PER_FOOT * 5) / 9),
  'm/s': define('m/s', 'speed', 1),
  'm/min': define('m/min', 'speed', 0, 1 / 60),
  mph: define('mph', 'speed', 1, 0.44704),
  fpm: define('fpm', 'speed', 0, METRES_PER_FOOT / 60),
  Pa: define('Pa', 'pressure', 1),
  kPa: define('kPa', 'pressure', 2, 1000),
  inH2O: define('in w.c.', 'pressure', 2, 249.0889),
  psi: define('psi', 'pressure', 0, 6894.757),
  'm3/h': define('m³/h', 'flow', 1),
  'L/s': define('L/s', 'flow', 1, 3.6),
  gpm: define('gpm', 'flow', 2, M3_PER_GALLON * 60),
  cfm: define('cfm', 'flow', 1, M3_PER_FT3 * 60),
  '1/h': define('h⁻¹', 'air change', 3),
  'm3/h/m2': define('m³/(h·m²)', 'flow per area', 2),
  'cfm/ft2': define('cfm/ft²', 'flow per area', 3, METRES_PER_FOOT * 60),
  W: define('W', 'power', 0),
  'Btu/h': define('Btu/h', 'power', 0, 1 / KBTU_PER_KWH),
  kW: define('kW', 'power', 1, 1000),
  'kBtu/h': define('kBtu/h', 'power', 1, 1000 / KBTU_PER_KWH),
  ton: define('ton', 'power', 1, 12000 / KBTU_PER_KWH),
  // Electric power is in watts everywhere.
  'W-electric': define('W', 'power', 0),
  'W-electric/m2': define('W/m²', 'power per area', 2),
  'W/ft2': define('W/ft²', 'power per area', 2, 1 / M2_PER_FT2),
  'Wh/m3': define('Wh/m³', 'fan power per flow', 2),
  'W/cfm': define('W/cfm', 'fan power per flow', 2, 1 / (M3_PER_FT3 * 60)),
  kVA: define('kVA', 'apparent power', 1),
  V: define('V', 'voltage', 0),
  A: define('A', 'current', 0),
  lm: define('lm', 'luminous flux', 0),
  lx: define('lx', 'illuminance', 0),
  'lm/W': define('lm/W', 'efficacy', 1),
  perm: define('perm', 'permeance', 1),
  'm2K/W': define('m²·K/W', 'thermal resistance', 2),
  'h·ft2·F/Btu': define('h·ft²·°F/Btu', 'thermal resistance', 1, M2_PER_FT2 / W_PER_K),
  'W/m2K': define('W/(m²·K)', 'transmittance', 3),
  'Btu/h/ft2/F': define('Btu/(h·ft²·°F)', 'transmittance', 3, W_PER_K / M2_PER_FT2),
  'W/mK': define('W/(m·K)', 'conductivity', 3),
  'Btu/h/ft/F': define('Btu/(h·ft·°F)', 'conductivity', 3, W_PER_K / METRES_PER_FOOT),
  'W/K': define('W/K', 'conductance', 3),
  'Btu/h/F': define('Btu/(h·°F)', 'conductance', 2, W_PER_K),
  'kJ/m2K': define('kJ/(m²·K)', 'heat capacity per area', 1, 1 / 3.6),
  'kg/m3': define('kg/m³', 'density', 0),
  'lb/ft3': define('lb/ft³', 'density', 1, 0.45359237 / M3_PER_FT3),
  'J/kgK': define('J/(kg·K)', 'specific heat', 0),
  'Btu/lb/F': define('Btu/(lb·°F)', 'specific heat', 2, 4186.8),
  kg: define('kg', 'mass', 2),
  lb: define('lb', 'mass', 2, 0.45359237),
  'g/m2': define('g/m²', 'mass per area', 1),
  'kg/m2': define('kg/m²', 'mass per area', 2, 1000),
  'kg/kg': define('kg/kg', 'mass share', 3),
  // Quantities of vapour diffusion and stored water have no US form in use.
  'm-air': define('m', 'equivalent air thickness', 2),
  'kg-water/m3': define('kg/m³', 'water content', 1),
  'mm2/m': define('mm²/m', 'opening per length', 0),
  'mm/d': define('mm/d', 'rainfall', 1),
  '1/m': define('m⁻¹', 'per length', 2),
  '1/m2': define('m⁻²', 'per area', 1),
  'W/m': define('W/m', 'power per length', 2),
  'Btu/h/ft': define('Btu/(h·ft)', 'power per length', 2, 1 / KBTU_PER_KWH / METRES_PER_FOOT),
  'kg/m2/yr': define('kg/(m²·yr)', 'annual mass per area', 1),
  'kW-rated': define('kW', 'power', 1, 1000),
  'L/kW': define('L/kW', 'volume per power', 0),
  'm3/kW': define('m³/kW', 'volume per power', 2, 1000),
  dBA: define('dB(A)', 'sound level', 0),
  fH: define('°fH', 'water hardness', 0),
  'Wh/m2K': define('Wh/(m²·K)', 'heat capacity per area', 0),
  'kJ/m3K': define('kJ/(m³·K)', 'heat capacity per volume', 2),
  'Wh/K': define('Wh/K', 'heat capacity', 0),
  'Btu/ft2/F': define('Btu/(ft²·°F)', 'heat capacity per area', 2, W_PER_K / M2_PER_FT2),
  'W/m2': define('W/m²', 'power per area', 2),
  'Btu/h/ft2': define('Btu/(h·ft²)', 'power per area', 2, 1 / KBTU_PER_KWH / M2_PER_FT2),
  // Electricity is counted in kWh everywhere; heat and fuel are kBtu in US units.
  'kWh/yr': define('kWh/yr', 'annual energy', 0),
  'kWh-heat/yr': define('kWh/yr', 'annual energy', 0),
  'kBtu/yr': define('kBtu/yr', 'annual energy', 0, 1 / KBTU_PER_KWH),
  'MJ/yr': define('MJ/yr', 'annual energy', 0, 1 / 3.6),
  'GJ/yr': define('GJ/yr', 'annual energy', 1, 1000 / 3.6),
  'therm/yr': define('therm/yr', 'annual energy', 1, 100 / KBTU_PER_KWH),
  // Sunshine is counted in kWh/m² everywhere.
  'kWh-solar/m2/yr': define('kWh/(m²·yr)', 'annual energy per area', 0),
  'kWh/m2/yr': define('kWh/(m²·yr)', 'annual energy per area', 2),
  'MJ/m2/yr': define('MJ/(m²·yr)', 'annual energy per area', 0, 1 / 3.6),
  'kBtu/ft2/yr': define('kBtu/(ft²·yr)', 'annual energy per area', 2, 1 / KBTU_PER_KWH / M2_PER_FT2),
  'kWh/person/yr': define('kWh/(person·yr)', 'annual energy per person', 0),
  'kg/h': define('kg/h', 'mass flow', 1),
  'g/kg': define('g/kg', 'mass share', 1, 1e-3),
  'g/m2/h': define('g/(m²·h)', 'hourly mass per area', 2),
  'lb/ft2/h': define('lb/(ft²·h)', 'hourly mass per area', 5, 453.59237 / M2_PER_FT2),
  kWh: define('kWh', 'energy', 2),
  'kWh-solar/m2': define('kWh/m²', 'energy per area', 1),
  'Wh/m2/d': define('Wh/(m²·d)', 'daily energy per area', 1),
  'Wh/d': define('Wh/d', 'daily energy', 1),
  'L/d': define('L/d', 'daily volume', 0),
  'h/d': define('h/d', 'daily duration', 1),
  'min/yr': define('min/yr', 'annual duration', 0),
  'kWh-heat': define('kWh', 'energy', 0),
  kBtu: define('kBtu', 'energy', 0, 1 / KBTU_PER_KWH),
  'kWh/m2': define('kWh/m²', 'energy per area', 1),
  'kBtu/ft2': define('kBtu/ft²', 'energy per area', 1, 1 / KBTU_PER_KWH / M2_PER_FT2),
  // A WUFI report prints these in both systems, though it heads them kFh/a in one.
  'kK·h': define('kK·h', 'degree hours', 1),
  'K·h': define('K·h', 'degree hours', 0, 1e-3),
} satisfies Record<string, UnitDefinition>;

export type Unit = keyof typeof UNITS;

const COUNTERPARTS: readonly Record<UnitSystem, Unit>[] = [
  { si: 'm', us: 'ft' },
  { si: 'mm', us: 'in' },
  { si: 'km', us: 'mi' },
  { si: 'm2', us: 'ft2' },
  { si: 'cm2', us: 'in2' },
  { si: 'm3', us: 'ft3' },
  { si: 'L', us: 'gal' },
  { si: 'L/m', us: 'oz/ft' },
  { si: 'L/person/d', us: 'gal/person/d' },
  { si: 'm3/yr', us: 'kgal/yr' },
  { si: 'K', us: 'delta-F' },
  { si: 'K·d', us: '°F·d' },
  { si: 'celsius', us: 'fahrenheit' },
  { si: 'm·K', us: 'ft·°F' },
  { si: 'm/s', us: 'mph' },
  { si: 'm3/h', us: 'cfm' },
  { si: 'm3/h/m2', us: 'cfm/ft2' },
  { si: 'W', us: 'Btu/h' },
  { si: 'kW', us: 'kBtu/h' },
  { si: 'W-electric/m2', us: 'W/ft2' },
  { si: 'Wh/m3', us: 'W/cfm' },
  { si: 'm2K/W', us: 'h·ft2·F/Btu' },
  { si: 'W/m2K', us: 'Btu/h/ft2/F' },
  { si: 'W/mK', us: 'Btu/h/ft/F' },
  { si: 'W/K', us: 'Btu/h/F' },
  { si: 'Wh/m2K', us: 'Btu/ft2/F' },
  { si: 'kg', us: 'lb' },
  { si: 'g/m2/h', us: 'lb/ft2/h' },
  { si: 'kg/m3', us: 'lb/ft3' },
  { si: 'J/kgK', us: 'Btu/lb/F' },
  { si: 'W/m', us: 'Btu/h/ft' },
  { si: 'W/m2', us: 'Btu/h/ft2' },
  { si: 'kWh-heat/yr', us: 'kBtu/yr' },
  { si: 'kWh-heat', us: 'kBtu' },
  { si: 'kWh/m2', us: 'kBtu/ft2' },
  { si: 'kWh/m2/yr', us: 'kBtu/ft2/yr' },
];

export function isUnit(name: unknown): name is Unit {
  return typeof name === 'string' && Object.hasOwn(UNITS, name);
}

/** Languages that write the year as “a”, as in kWh/(m²·a). */
const YEAR_AS_A = new Set(['de', 'it']);

export function unitSymbol(unit: Unit, language = 'en'): string {
  const { symbol } = UNITS[unit];
  if (language === 'ja')
    return symbol.replace('¥', '円').replace('yr', '年').replace('person', '人').replace(/\bd\b/, '日');
  if (language === 'ko') return symbol.replace('yr', '년');
  return YEAR_AS_A.has(language) ? symbol.replace('yr', 'a') : symbol;
}

export function unitDigits(unit: Unit): number {
  return UNITS[unit].digits;
}

/** The unit that shows the same kind of figure in a system. One with no counterpart, such as Pa, stays. */
export function unitIn(system: UnitSystem, unit: Unit): Unit {
  return COUNTERPARTS.find((pair) => pair.si === unit || pair.us === unit)?.[system] ?? unit;
}

export function isConvertible(from: Unit, to: Unit): boolean {
  return UNITS[from].dimension === UNITS[to].dimension;
}

export function convert(value: number, from: Unit, to: Unit): number {
  if (from === to) return value;
  if (!isConvertible(from, to)) throw new TypeError(`Cannot convert ${from} to ${to}`);
  return (value * UNITS[from].factor + UNITS[from].offset - UNITS[to].offset) / UNITS[to].factor;
}
