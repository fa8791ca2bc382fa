import type { Air, Box, ConductionProblem } from '../../../../core/physics/conduction/types.ts';

/** Ranges are given as x from, x to, y from, y to and, in 3-D, z from, z to. */
export function box(filling: number | string, ...rangesMm: number[]): Box {
  const corners = { minMm: rangesMm.filter((_, at) => at % 2 === 0), maxMm: rangesMm.filter((_, at) => at % 2 === 1) };
  return typeof filling === 'number' ? { ...corners, conductivity: filling } : { ...corners, air: filling };
}

export const air = (temperatureC: number, rs: number, group?: string): Air => ({ temperatureC, rs, group });

export const CASE_1: ConductionProblem = {
  boxes: [box('cold', -100, 400, -100, 800), box('warm', 0, 400, 800, 900), box(1, 0, 400, 0, 800)],
  air: { warm: air(20, 0), cold: air(0, 0) },
};

export const CASE_2: ConductionProblem = {
  boxes: [
    box('inside', 0, 500, -10, 0),
    box('outside', 0, 500, 47.5, 60),
    box(0.029, 0, 500, 0, 41.5),
    box(1.15, 0, 500, 41.5, 47.5),
    box(0.12, 0, 15, 36.5, 41.5),
    box(230, 0, 500, 0, 1.5),
    box(230, 0, 1.5, 0, 36.5),
    box(230, 0, 15, 35, 36.5),
  ],
  air: { inside: air(20, 0.11), outside: air(0, 0.06) },
};

export const CASE_3: ConductionProblem = {
  boxes: [
    box('outside', -200, 1200, -800, 1200, 0, 2150),
    box(1, -100, 1200, -100, 1200, 0, 2150),
    box(0.04, 0, 1200, 0, 1200, 0, 2150),
    box(0.7, 50, 1200, 50, 1200, 0, 2150),
    box('lower', 200, 1200, 200, 1200, 0, 1000),
    box('upper', 200, 1200, 200, 1200, 1150, 2150),
    box(2.5, 50, 1200, -700, 1200, 1000, 1150),
    box(1, 200, 1200, 200, 1200, 1150, 1200),
  ],
  air: { lower: air(20, 0.2), upper: air(15, 0.2), outside: air(0, 0.05) },
};

export const CASE_4: ConductionProblem = {
  boxes: [
    box('outside', 0, 1000, -50, 0, 0, 1000),
    box('inside', 0, 1000, 200, 700, 0, 1000),
    box(0.1, 0, 1000, 0, 200, 0, 1000),
    box(50, 450, 550, 0, 600, 475, 525),
  ],
  air: { inside: air(1, 0.1), outside: air(0, 0.1) },
};

/** Case 5: an outer corner of concrete, insulated outside. */
export const wallCorner = (rsi: number): ConductionProblem => ({
  boxes: [
    box('outside', -400, 1200, -400, 1200),
    box(0.035, -360, 1200, -360, 1200),
    box(2.3, -200, 1200, -200, 1200),
    box('inside', 0, 1200, 0, 1200),
  ],
  air: { inside: air(1, rsi), outside: air(0, 0.04) },
});

export const between = (...boxes: Box[]): ConductionProblem => ({
  boxes,
  air: { inside: air(20, 0.25), outside: air(0, 0.04) },
});
