import type { ConductionProblem } from '../../../../core/physics/conduction/types.ts';
import { between, box } from './models.ts';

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

export const EVERYDAY: Record<string, ConductionProblem> = {
  window: WINDOW,
  balcony: between(
    box('outside', -1500, 0, 0, 2200),
    box('inside', 0, 1500, 0, 2200),
    box(0.035, 0, 160, 0, 2200),
    box(2.3, 160, 360, 0, 2200),
    box(2.3, -1200, 1500, 1000, 1200),
  ),
  'slab through inside insulation': between(
    box('outside', -100, 0, 0, 2200),
    box('inside', 0, 1500, 0, 2200),
    box(0.8, 0, 380, 0, 2200),
    box(0.035, 380, 480, 0, 2200),
    box(2.3, 120, 1500, 1000, 1200),
  ),
  'brick corner': between(
    box('outside', -500, 1200, -500, 1200),
    box(0.8, -380, 1200, -380, 1200),
    box('inside', 0, 1200, 0, 1200),
  ),
  'corner of a room in aerated concrete': between(
    box('outside', -500, 1200, -500, 1200, -500, 1200),
    box(0.09, -360, 1200, -360, 1200, -360, 1200),
    box('inside', 0, 1200, 0, 1200, 0, 1200),
  ),
  'column under an insulated floor': between(
    box('outside', 0, 1500, 0, 1500, -1200, 0),
    box('inside', 0, 1500, 0, 1500, 400, 500),
    box(0.035, 0, 1500, 0, 1500, 0, 200),
    box(2.3, 0, 1500, 0, 1500, 200, 400),
    box(2.3, 0, 150, 0, 150, -1200, 200),
  ),
};

/** What a grid rule finds hard. */
export const HARD: Record<string, ConductionProblem> = {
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
  '0.2 mm foil along a reveal': between(
    box('outside', -100, 0, 0, 1000),
    box('inside', 300, 400, 0, 1000),
    box(0.035, 0, 300, 0, 1000),
    box(200, 0, 300, 500, 500.2),
    box(200, 299.8, 300, 500, 1000),
  ),
  'concrete overlapping by 1 mm': between(
    box('inside', -9, 0, 0, 1000),
    box('outside', 400, 409, 0, 1000),
    box(0.035, 0, 400, 0, 1000),
    box(2.3, 0, 200, 0, 500),
    box(2.3, 199, 400, 499, 1000),
  ),
  'concrete touching at a corner in 3-D': between(
    box('inside', -9, 0, 0, 400, 0, 400),
    box('outside', 400, 409, 0, 400, 0, 400),
    box(0.035, 0, 400, 0, 400, 0, 400),
    box(2.3, 0, 200, 0, 200, 0, 200),
    box(2.3, 200, 400, 200, 400, 200, 400),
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
