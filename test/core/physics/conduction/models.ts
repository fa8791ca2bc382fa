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

const between = (...boxes: Box[]): ConductionProblem => ({
  boxes,
  air: { inside: air(20, 0.13), outside: air(0, 0.04) },
});

/** A window in an insulated wall, with a metal sill and a spacer: as many edges as an everyday junction has. */
export const WINDOW = between(
  box('outside', -300, 100, -1200, 400),
  box('inside', 100, 400, -1200, 400),
  box(0.87, -170, -160, -1200, 0),
  box(0.035, -160, 0, -1200, 0),
  box(0.5, 0, 240, -1200, 0),
  box(0.7, 240, 255, -1200, 0),
  box('inside', 40, 100, 0, 400),
  box(0.13, 70, 280, 0, 25),
  box(0.13, -10, 70, 0, 110),
  box(160, -200, -10, 0, 2),
  box(1, 10, 46, 95, 400),
  box(0.022, 14, 42, 95, 400),
  box(0.3, 14, 42, 95, 105),
);

/** What a grid rule finds hard. None of them is a case of the standard. */
export const HARD_MODELS: Record<string, ConductionProblem> = {
  window: WINDOW,
  '1 mm steel stud': between(
    box('outside', 0, 600, -50, 0),
    box('inside', 0, 600, 175, 200),
    box(0.25, 0, 600, 0, 175),
    box(0.035, 0, 600, 12.5, 162.5),
    box(50, 275, 325, 12.5, 162.5),
    box(0.035, 276, 325, 13.5, 161.5),
  ),
  'foil around a vacuum panel': between(
    box('outside', 0, 500, -50, 0),
    box('inside', 0, 500, 50, 100),
    box(0.2, 0, 500, 0, 50),
    box(200, 0, 500, 10, 40),
    box(0.004, 0.02, 500, 10.02, 39.98),
  ),
  'sheet through insulation, 10,000 to 1': between(
    box('outside', 0, 2000, -200, 0),
    box('inside', 0, 2000, 200, 400),
    box(0.02, 0, 2000, 0, 200),
    box(200, 1000, 1001, -100, 200),
  ),
  'slab on soil': between(
    box('outside', -20000, 0, -300, 1500),
    box('inside', 0, 4000, 0, 1500),
    box(2, -20000, 4000, -20000, -300),
    box(0.04, -200, 4000, -400, -250),
    box(2.3, 0, 4000, -250, 0),
    box(2.3, 0, 400, -1000, 0),
    box(0.8, 0, 200, 0, 1500),
    box(0.035, -200, 0, -400, 1500),
  ),
  slivers: between(
    box('outside', -1000, 0, 0, 2200),
    box('inside', 0, 1400, 0, 2200),
    box(0.035, 0, 160, 0, 2200),
    box(2.3, 160, 360, 0, 2200),
    box(2.3, -900, 1400, 1000, 1200),
    box(0.1, 0.01, 159.997, 1000.002, 1200.05),
    box(15, -300, 360.001, 1160, 1161),
  ),
  'corner insulated inside': between(
    box('outside', -400, 1200, -400, 1200),
    box(2.3, -360, 1200, -360, 1200),
    box(0.035, -160, 1200, -160, 1200),
    box('inside', 0, 1200, 0, 1200),
  ),
  'bracket of 2 mm aluminium': between(
    box('outside', 0, 600, -100, 0, 0, 600),
    box('inside', 0, 600, 400, 500, 0, 600),
    box(0.02, 0, 600, 0, 200, 0, 600),
    box(2.3, 0, 600, 200, 400, 0, 600),
    box(200, 300, 302, -60, 200, 260, 340),
    box(200, 300, 350, 198, 200, 260, 340),
  ),
  'screw through a steel-faced panel': between(
    box('outside', 0, 500, -50, 0, 0, 500),
    box('inside', 0, 500, 122, 200, 0, 500),
    box(50, 0, 500, 0, 122, 0, 500),
    box(0.022, 0, 500, 1, 121, 0, 500),
    box(50, 0, 3, -5, 140, 0, 3),
  ),
  'house corner on 5 m of soil': between(
    box('outside', -5000, 3000, -5000, 3000, 0, 1500),
    box(2, -5000, 3000, -5000, 3000, -5000, 0),
    box(0.035, -160, 3000, -160, 3000, -300, 1500),
    box(2.3, 0, 3000, 0, 3000, -200, 1500),
    box(2.3, 0, 400, 0, 400, -900, 0),
    box('inside', 200, 3000, 200, 3000, 0, 1500),
  ),
};
