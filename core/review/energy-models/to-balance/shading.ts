import { quantity } from '../../../base/quantity.ts';
import type { BalanceWindow } from '../../../physics/balance/input.ts';
import type { Window } from '../take-off/index.ts';
import { linksOf } from '../take-off/links.ts';
import { clamp, total } from '../take-off/vectors.ts';
import { shadingIn } from './exposure.ts';
import type { Notes } from './notes.ts';
import { modelToBalanceTexts as texts } from './texts.ts';
import { traced } from './traced.ts';
import type { Facing, Season } from './types.ts';

export type Shading = Pick<BalanceWindow, 'shadingHeating' | 'shadingCooling' | 'blinds'>;

const MONTHS = Array.from({ length: 12 }, (_, month) => month);
const BEARINGS = ['North', 'East', 'South', 'West'] as const;
const NO_SUN: Shading = { shadingHeating: 0, shadingCooling: 0 };

function facingOf({ tiltDeg, azimuthDeg }: Window): Facing | undefined {
  if (tiltDeg < 30) return 'Horizontal';
  return azimuthDeg === undefined ? undefined : BEARINGS[Math.round(azimuthDeg / 90) % 4];
}

function typedFactor(notes: Notes, window: Window, season: Season): number | undefined {
  const facing = facingOf(window);
  const own = facing && notes.overrides[`shading${season}${facing}`];
  const key = `shading${season}` as const;
  if (!facing || own === undefined) return notes.typed(key, 'none');
  notes.assume(key, 'why.reviewer', 'reviewer', quantity(own, 'none'), { id: facing, label: texts.say(facing) });
  return own;
}

/** For each window, in order. The component's own further factors act on the traced and the typed alike. */
export function shadingOf(notes: Notes, windows: readonly Window[], globalKwhM2: readonly number[] = []): Shading[] {
  const { model } = notes;
  const links = linksOf(model);
  const used: { areaM2: number; mean: number }[] = [];
  const isMonthly = model.building.usesMonthlyShading !== false;

  function tracedFactors(window: Window): number[] | undefined {
    const exposure = window.polygonId === undefined ? undefined : traced(model).exposures.get(window.id);
    if (!exposure) return undefined;
    const factors = MONTHS.map((month) => shadingIn(month, exposure, globalKwhM2[month] ?? 0, traced(model).sun));
    used.push({ areaM2: window.glassAreaM2 ?? 0, mean: total(factors, (factor) => factor) / 12 });
    return factors;
  }

  const all = windows.map((window): Shading => {
    const component = links.component(window.componentId);
    if (!component || window.boundary !== 'air') return NO_SUN;
    const typed = { Winter: typedFactor(notes, window, 'Winter'), Summer: typedFactor(notes, window, 'Summer') };
    const isTyped = typed.Winter !== undefined && typed.Summer !== undefined;
    const factors = isTyped ? undefined : tracedFactors(window);
    if (factors && component.revealDepthM === undefined) {
      notes.assume('reveal', 'why.blank', 'default', quantity(0, 'mm'), component);
    }
    const inSeason = (season: Season, other = 1) => {
      const key = `shading${season}` as const;
      if (!factors && typed[season] === undefined) notes.lack(key, 'why.noGeometry', key);
      return MONTHS.map((month) => {
        const correction = isMonthly
          ? (component.monthlyShadingCorrections?.[month] ?? component.shadingCorrection)
          : 1;
        return clamp((typed[season] ?? factors?.[month] ?? 1) * other * (correction ?? 1), 0, 1);
      });
    };
    const blind = links.blind(component.blindId);
    return {
      shadingHeating: inSeason('Winter', component.otherShadingWinter),
      shadingCooling: inSeason('Summer', component.otherShadingSummer),
      blinds: blind && notes.orDefault(blind.reductionFactor, 'blind', quantity(1, 'none', 2), 'default', blind),
    };
  });
  const glassM2 = total(used, ({ areaM2 }) => areaM2);
  if (glassM2 > 0) {
    const mean = quantity(total(used, (one) => one.areaM2 * one.mean) / glassM2, 'none', 2);
    notes.assume('shading', traced(model).sun.length > 0 ? 'why.traced' : 'why.tracedEvenly', 'traced', mean);
    // They have no effect in the applicant's program either, but only while monthly shading is known to be on.
    if (model.building.usesMonthlyShading !== true) notes.assume('obstructions', 'why.notReproduced', 'default');
  }
  return all;
}
