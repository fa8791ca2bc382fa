// A.3: the design standard's own limit on solar gain. Its tables are never combined with F_S.

import { z } from 'zod';
import { meets } from '../../../base/quantity.ts';
import { interpolate } from '../../../physics/assembly/numbers.ts';
import type { Steps } from '../../../review/working.ts';
import { within } from './ranges.ts';
import { stepTexts as texts } from './steps.texts.ts';
import { logOf, nameOf } from './taking-down.ts';

/** In the order of the tables' columns. */
export const FACADES = ['S', 'SW', 'W', 'NW', 'N', 'NE', 'E', 'SE'] as const;
export const BLIND_PLACES = ['outside', 'between', 'inside'] as const;

const LIMIT_WM2 = 39;
const MOVABLE = { outside: 0.34, between: 0.5, inside: 0.88 };

// Rows are ratios of 0.2 to 1 in steps of 0.2.
const OVERHANG = [
  [0.57, 0.74, 0.79, 0.79, 0.89, 0.78, 0.79, 0.73],
  [0.48, 0.55, 0.63, 0.64, 0.83, 0.64, 0.63, 0.54],
  [0.45, 0.42, 0.51, 0.54, 0.79, 0.54, 0.5, 0.42],
  [0.43, 0.35, 0.42, 0.48, 0.76, 0.48, 0.42, 0.36],
  [0.41, 0.33, 0.36, 0.43, 0.73, 0.43, 0.37, 0.33],
];
const FIN = [
  [0.73, 0.84, 0.88, 0.76, 0.68, 0.79, 0.89, 0.82],
  [0.61, 0.72, 0.79, 0.61, 0.56, 0.64, 0.8, 0.67],
  [0.54, 0.6, 0.74, 0.46, 0.47, 0.5, 0.75, 0.54],
  [0.5, 0.51, 0.7, 0.38, 0.42, 0.42, 0.71, 0.46],
  [0.45, 0.43, 0.65, 0.28, 0.34, 0.31, 0.66, 0.39],
];

const glazing = z.strictObject({
  facade: z.enum(FACADES),
  areaM2: within('areaM2'),
  irradianceWm2: within('irradiance'),
  /** Of the whole light-transmitting part. */
  g: within('share'),
  /** P/H and P/W. */
  overhangRatio: within('ratio').optional(),
  finRatio: within('ratio').optional(),
  blind: z.enum(BLIND_PLACES).optional(),
});

export const legalSun = z.strictObject({ envelopeM2: within('areaM2'), glazings: z.array(glazing).min(1) });
export type LegalSun = z.infer<typeof legalSun>;

function lookUp(table: number[][], facade: (typeof FACADES)[number], ratio = 0): number {
  const column = FACADES.indexOf(facade);
  return interpolate(
    [[0, 1], ...table.map((row, index) => [(index + 1) / 5, row[column] ?? NaN] as const)],
    Math.min(1, ratio),
  );
}

export function legalSunOf({ envelopeM2, glazings }: LegalSun, steps?: Steps) {
  let gainW = 0;
  for (const [index, { facade, areaM2, irradianceWm2, g, overhangRatio, finRatio, blind }] of glazings.entries()) {
    const devices =
      lookUp(OVERHANG, facade, overhangRatio) * lookUp(FIN, facade, finRatio) * (blind ? MOVABLE[blind] : 1);
    const ownW = devices * g * irradianceWm2 * areaM2;
    gainW += ownW;
    const log = logOf(steps, nameOf('glazing', index));
    log?.add('devices', devices, 'none', 'table');
    log?.add('gain', ownW, 'W');
  }
  const gainWm2 = gainW / envelopeM2;
  const isBelow = meets(gainWm2, '<', LIMIT_WM2);
  const limit = { value: LIMIT_WM2, unit: 'W/m2' } as const;
  const gain = { ...limit, value: gainWm2, apartFrom: LIMIT_WM2 };
  steps?.add(texts.say('gainPerEnvelope'), texts.say(isBelow ? 'belowSunLimit' : 'notBelowSunLimit', { gain, limit }));
  steps?.note('own-reading', texts.say('note.legalSun'));
  steps?.note('information', texts.say('note.legal'));
  return { gainW, gainWm2, limitWm2: LIMIT_WM2, isBelow };
}
