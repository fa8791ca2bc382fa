/** An area comes back a little different once it has been rounded, or typed in the other unit system. */
const AREA_ROUNDING = 0.001;

export const isSameArea = (entered: number, actual: number) => Math.abs(entered - actual) <= AREA_ROUNDING * actual;
