import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';

export const SMALLEST_WINDOW = { width: 800, height: 560 };
export const USUAL_WINDOW = { width: 1360, height: 860 };

const position = z.int32();
const length = z.int32().positive();
const placementShape = z.object({
  bounds: z.object({ x: position, y: position, width: length, height: length }),
  isMaximised: z.boolean(),
});

/** `bounds` are those that the window has when it is not maximised. */
export type Placement = z.infer<typeof placementShape>;
type Area = Placement['bounds'];

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(value, most));

function overlap(a: Area, b: Area): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** Wholly on the screen that held most of it. If that screen has gone, or at a first start, centred on the primary. */
export function fitToScreens(saved: Area | undefined, primary: Area, screens: readonly Area[]): Area {
  const held = (screen: Area) => (saved ? overlap(saved, screen) : 0);
  const screen = screens.reduce((best, other) => (held(other) > held(best) ? other : best), primary);
  const width = clamp((saved ?? USUAL_WINDOW).width, SMALLEST_WINDOW.width, screen.width);
  const height = clamp((saved ?? USUAL_WINDOW).height, SMALLEST_WINDOW.height, screen.height);
  const centred = { x: screen.x + (screen.width - width) / 2, y: screen.y + (screen.height - height) / 2 };
  const { x, y } = saved && held(screen) > 0 ? saved : centred;
  return {
    x: clamp(Math.round(x), screen.x, screen.x + screen.width - width),
    y: clamp(Math.round(y), screen.y, screen.y + screen.height - height),
    width,
    height,
  };
}

export function readPlacement(file: string): Placement | undefined {
  try {
    return placementShape.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}

/** A full disk must not keep the window from closing. */
export function writePlacement(file: string, placement: Placement): void {
  try {
    writeFileSync(file, JSON.stringify(placement));
  } catch (error) {
    console.error(error);
  }
}
