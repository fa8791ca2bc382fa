export type UnitSystem = 'si' | 'us';

export const METRES_PER_FOOT = 0.3048;
/** The figure that Phius reviewers use. The physical one, 3.41214, is 0.004 % larger. */
export const KBTU_PER_KWH = 3.412;

const M2_PER_FT2 = METRES_PER_FOOT ** 2;
const M3_PER_FT3 = METRES_PER_FOOT ** 3;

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
  percent: define('%', 'percent', 1),
  hours: define('h', 'duration', 0),
  m: define('m', 'length', 1),
  ft: define('ft', 'length', 1, METRES_PER_FOOT),
  m2: define('m²', 'area', 1),
  ft2: define('ft²', 'area', 0, M2_PER_FT2),
  cm2: define('cm²', 'area', 1, 1e-4),
  in2: define('in²', 'area', 1, M2_PER_FT2 / 144),
  m3: define('m³', 'volume', 1),
  ft3: define('ft³', 'volume', 0, M3_PER_FT3),
  celsius: define('°C', 'temperature', 1),
  fahrenheit: define('°F', 'temperature', 1, 5 / 9, -160 / 9),
  'm·K': define('m·K', 'stack effect', 0),
  'ft·°F': define('ft·°F', 'stack effect', 0, (METRES_PER_FOOT * 5) / 9),
  'm/s': define('m/s', 'speed', 1),
  mph: define('mph', 'speed', 1, 0.44704),
  Pa: define('Pa', 'pressure', 1),
  kPa: define('kPa', 'pressure', 2, 1000),
  'm3/h': define('m³/h', 'flow', 1),
  'L/s': define('L/s', 'flow', 1, 3.6),
  cfm: define('cfm', 'flow', 1, M3_PER_FT3 * 60),
  '1/h': define('h⁻¹', 'air change', 3),
  'm3/h/m2': define('m³/(h·m²)', 'flow per area', 2),
  'cfm/ft2': define('cfm/ft²', 'flow per area', 3, METRES_PER_FOOT * 60),
  W: define('W', 'power', 0),
  'Btu/h': define('Btu/h', 'power', 0, 1 / KBTU_PER_KWH),
  'W/m2': define('W/m²', 'power per area', 2),
  'Btu/h/ft2': define('Btu/(h·ft²)', 'power per area', 2, 1 / KBTU_PER_KWH / M2_PER_FT2),
  // Electricity is counted in kWh everywhere; heat and fuel are kBtu in US units.
  'kWh/yr': define('kWh/yr', 'annual energy', 0),
  'kWh-heat/yr': define('kWh/yr', 'annual energy', 0),
  'kBtu/yr': define('kBtu/yr', 'annual energy', 0, 1 / KBTU_PER_KWH),
  'kWh/m2/yr': define('kWh/(m²·yr)', 'annual energy per area', 2),
  'kBtu/ft2/yr': define('kBtu/(ft²·yr)', 'annual energy per area', 2, 1 / KBTU_PER_KWH / M2_PER_FT2),
  'kWh/person/yr': define('kWh/(person·yr)', 'annual energy per person', 0),
} satisfies Record<string, UnitDefinition>;

export type Unit = keyof typeof UNITS;

const COUNTERPARTS: readonly Record<UnitSystem, Unit>[] = [
  { si: 'm', us: 'ft' },
  { si: 'm2', us: 'ft2' },
  { si: 'cm2', us: 'in2' },
  { si: 'm3', us: 'ft3' },
  { si: 'celsius', us: 'fahrenheit' },
  { si: 'm·K', us: 'ft·°F' },
  { si: 'm/s', us: 'mph' },
  { si: 'm3/h', us: 'cfm' },
  { si: 'm3/h/m2', us: 'cfm/ft2' },
  { si: 'W', us: 'Btu/h' },
  { si: 'W/m2', us: 'Btu/h/ft2' },
  { si: 'kWh-heat/yr', us: 'kBtu/yr' },
  { si: 'kWh/m2/yr', us: 'kBtu/ft2/yr' },
];

export function isUnit(name: unknown): name is Unit {
  return typeof name === 'string' && Object.hasOwn(UNITS, name);
}

export function unitSymbol(unit: Unit): string {
  return UNITS[unit].symbol;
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
