export const AIR_WH_M3K = 0.33;
export const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31] as const;
export const HOURS_IN_YEAR = 8760;
export const HEATING_SET_POINT_C = 20;
export const COOLING_SET_POINT_C = 25;
export const HUMIDITY_LIMIT_G_KG = 12;
