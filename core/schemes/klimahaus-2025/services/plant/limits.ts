/** Table 13 and 22: combustion efficiency in per cent. The limit drops above 500 kW, as printed. */
export function biomassEfficiencyLimit(isStove: boolean, powerKw: number): number {
  if (isStove) return 85;
  return powerKw <= 500 ? 87 + Math.log10(powerKw) : 89;
}

export const BOILER_KINDS = ['standard', 'low-temperature', 'condensing-gas', 'condensing-oil', 'air-heater'] as const;
export type BoilerKind = (typeof BOILER_KINDS)[number];

/** The table's rows for air heaters say "before" and "after" this day. */
export const FIRST_STEP_DAY = '1993-10-29';
const LARGEST_KW = 400;

const byPower = (base: number, slope: number, powerKw: number) =>
  base + slope * Math.log10(Math.min(powerKw, LARGEST_KW));

export const isInMiddlePeriod = (installed: string) => installed >= '1998-01-01' && installed <= '2005-10-07';

function keptTerms(kind: BoilerKind, installed: string): [base: number, slope: number] {
  if (kind === 'air-heater') return [installed < FIRST_STEP_DAY ? 77 : 80, 2];
  if (installed < FIRST_STEP_DAY) return [82, 2];
  if (installed <= '1997-12-31') return [84, 2];
  if (!isInMiddlePeriod(installed)) return [kind === 'condensing-gas' ? 89 : 87, 2];
  if (kind === 'standard') return [84, 2];
  return kind === 'condensing-gas' ? [91, 1] : [87.5, 1.5];
}

/** Table 19: measured combustion efficiency in per cent. `installed` is an ISO day. */
export const keptGeneratorLimit = (kind: BoilerKind, installed: string, powerKw: number) =>
  byPower(...keptTerms(kind, installed), powerKw);

/** Table 21: efficiency in per cent. */
export const newBoilerLimits = (powerKw: number) => ({
  fullLoad: byPower(93, 2, powerKw),
  partLoad: byPower(88, 3, powerKw),
});

export const MEDIA = ['air-air', 'air-water', 'brine-air', 'brine-water', 'water-air', 'water-water'] as const;
export type Media = (typeof MEDIA)[number];

export interface HeatPumpMinima {
  heating: number;
  /** At −7 °C outside. */
  cold?: number;
  cooling: number;
}

/** Table 23. Air to water is the row below `LARGE_FROM_KW`. */
export const ELECTRIC_MINIMA: Readonly<Record<Media, HeatPumpMinima>> = {
  'air-air': { heating: 3.9, cold: 2.7, cooling: 3.1 },
  'air-water': { heating: 3.8, cold: 2.7, cooling: 3.5 },
  'brine-air': { heating: 4.3, cooling: 4 },
  'brine-water': { heating: 4.3, cooling: 4 },
  'water-air': { heating: 4.7, cooling: 4 },
  'water-water': { heating: 5.1, cooling: 4.5 },
};
export const LARGE_FROM_KW = 35;
export const LARGE_AIR_WATER_MINIMA: HeatPumpMinima = { heating: 3.1, cold: 2.7, cooling: 3 };

/** Table 24. */
export const GAS_MINIMA: Readonly<Record<Media, HeatPumpMinima>> = {
  'air-air': { heating: 1.46, cold: 1.1, cooling: 0.6 },
  'air-water': { heating: 1.38, cold: 1.1, cooling: 0.6 },
  'brine-air': { heating: 1.59, cooling: 0.6 },
  'brine-water': { heating: 1.47, cooling: 0.6 },
  'water-air': { heating: 1.6, cooling: 0.6 },
  'water-water': { heating: 1.56, cooling: 0.6 },
};

export const LIMITS = {
  untestedShare: 0.7,
  highFlowCelsius: 45,
  engineFactor: 0.4,
  electricWPerM2: 15,
  storeM3PerKw: 0.9,
  bufferLPerKw: 20,
  returnCelsius: { high: 45, low: 35 },
  /** 8 cm and 4 cm at 0.050 W/(m·K), in m²·K/W. */
  tankResistance: { full: 1.6, half: 0.8 },
  waterHeaterCop: 2.6,
  pumpIndex: 0.23,
  risersAbove: { dwellings: 4, storeys: 2 },
  softening: { aboveKw: 100, fromHardnessFh: 15 },
} as const;
