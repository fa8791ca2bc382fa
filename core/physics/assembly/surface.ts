import { meets } from '../../base/quantity.ts';
import { criticalMonth, requiredFrsi, type SurfaceRisk } from '../vapour.ts';
import { weighted, type BuildUp } from './build-up.ts';
import { resistanceAlong } from './sections.ts';
import type { MonthClimate, SurfaceHumidity } from './types.ts';

/** Allows for corners, furniture and curtains. */
const MOULD_RSI = 0.25;

/** The temperature factor of the plane element's coldest section. */
export function plainFrsi(element: BuildUp): number {
  const beyondSurface = weighted(
    element,
    ({ sections, layers, rse }) => Math.min(...sections.map((section) => resistanceAlong(section, layers))) + rse,
  );
  return 1 - MOULD_RSI / (MOULD_RSI + beyondSurface);
}

/** The factor that each month asks for, against the element's (ISO 13788). */
export function surfaceHumidityOf(
  element: BuildUp,
  climate: readonly MonthClimate[],
  risk: SurfaceRisk = 'mould',
): SurfaceHumidity {
  const frsi = plainFrsi(element);
  const airs = climate.map((month) => ({ ...month, indoorHumidity: month.indoorRh / 100 }));
  // Air without any vapour has no dew point.
  const humid = airs.filter(({ indoorHumidity }) => indoorHumidity > 0);
  const months = airs.map((air) => {
    const asked = humid.includes(air) ? requiredFrsi(air, risk) : undefined;
    const surfaceC = air.outdoorC + frsi * (air.indoorC - air.outdoorC);
    return { month: air.month, lowestSurfaceC: asked?.lowestSurfaceC, requiredFrsi: asked?.frsi, surfaceC };
  });
  const critical = criticalMonth(humid, risk);
  return {
    frsi,
    months,
    criticalMonth: critical?.month.month,
    requiredFrsi: critical?.frsi,
    met: !critical || meets(frsi, '>', critical.frsi),
  };
}
