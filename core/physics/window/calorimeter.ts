// The heat balance of a solar calorimeter: BRI Data No. 161, 2.2.5 and 2.3.2.

import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { RANGES, within } from './ranges.ts';
import { windowPhysicsTexts as texts } from './texts.ts';

/** How far the report's calculated and measured solar heat gains lie apart. */
export const GAIN_SCATTER = { unshaded: 0.05, indoorBlind: 0.065 } as const;

const flow = within(RANGES.heatFlowW);
const temperature = within(RANGES.temperatureC);
const run = z.strictObject({
  outdoorC: temperature,
  indoorC: temperature,
  cooledW: flow.describe('Removed by the cooling panel.'),
  wallsW: flow.describe('Into the box through its walls.'),
  heaterW: flow.describe('From the fan and heater.'),
  surroundW: flow.describe('Into the box through the surround panel.'),
});
type Run = z.infer<typeof run>;

export const calorimeterInput = z.strictObject({
  areaM2: within(RANGES.areaM2),
  dark: run.extend({ outerSurfaceC: temperature.optional(), innerSurfaceC: temperature.optional() }),
  lit: run.extend({ irradianceWM2: within(RANGES.lampWM2) }).optional(),
  bare: run.optional().describe('A dark run without the shade. Gives addedResistance.'),
});
export type CalorimeterInput = z.infer<typeof calorimeterInput>;

export interface Calorimetry {
  /** Through the specimen in the dark, into the box. */
  darkFlowW: number;
  u: number;
  outdoorFilm: number | undefined;
  indoorFilm: number | undefined;
  lit: { conductedW: number; gainW: number; solarGain: number } | undefined;
  bare: { u: number; addedResistance: number } | undefined;
}

const netFlowW = ({ cooledW, wallsW, heaterW, surroundW }: Run) => cooledW - wallsW - heaterW - surroundW;

function measuredU(dark: Run, areaM2: number, name: 'dark' | 'bare'): number {
  const differenceK = dark.outdoorC - dark.indoorC;
  if (Math.abs(differenceK) < 1e-9) throw new Refusal(texts.say('refusal.equalAir'), { path: [name, 'indoorC'] });
  const u = netFlowW(dark) / (areaM2 * differenceK);
  if (u <= 0) throw new Refusal(texts.say('refusal.measuredU'), { path: [name, 'cooledW'] });
  return u;
}

export function reduceCalorimeter({ areaM2, dark, lit, bare }: CalorimeterInput): Calorimetry {
  const u = measuredU(dark, areaM2, 'dark');
  const film = (side: 'outerSurfaceC' | 'innerSurfaceC') => {
    const surfaceC = dark[side];
    if (surfaceC === undefined) return undefined;
    if ((dark.outdoorC - surfaceC) * (surfaceC - dark.indoorC) <= 0) {
      throw new Refusal(texts.say('refusal.surface'), { path: ['dark', side] });
    }
    return netFlowW(dark) / (areaM2 * (side === 'outerSurfaceC' ? dark.outdoorC - surfaceC : surfaceC - dark.indoorC));
  };
  const inSun = (one: NonNullable<typeof lit>) => {
    const conductedW = u * areaM2 * (one.outdoorC - one.indoorC);
    const gainW = netFlowW(one) - conductedW;
    const solarGain = gainW / (one.irradianceWM2 * areaM2);
    if (solarGain < 0 || solarGain > 1)
      throw new Refusal(texts.say('refusal.measuredGain'), { path: ['lit', 'cooledW'] });
    return { conductedW, gainW, solarGain };
  };
  const bareU = bare && measuredU(bare, areaM2, 'bare');
  return {
    darkFlowW: netFlowW(dark),
    u,
    outdoorFilm: film('outerSurfaceC'),
    indoorFilm: film('innerSurfaceC'),
    lit: lit && inSun(lit),
    bare: bareU === undefined ? undefined : { u: bareU, addedResistance: 1 / u - 1 / bareU },
  };
}
