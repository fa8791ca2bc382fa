// Chapter D.4 for a whole unit: its air's temperatures, and what they do to the zones' needs.

import type { Steps } from '../../../review/working.ts';
import { meanOf, sumOf } from '../common/arithmetic.ts';
import { addMonths, at, byMonth, NO_MONTHS, type Monthly } from '../common/months.ts';
import { airPathOf, type AirPath } from './air-path.ts';
import { DUCT_LEAKAGE, SET_POINT_C, type Stream } from './flows.ts';
import type { AirUnit } from './input.ts';
import { sensibleW } from './moist-air.ts';
import { earthTubeK, frostOf, groundC } from './preheating.ts';
import { airTexts as texts } from './texts.ts';

export type Season = 'heating' | 'cooling';

export interface Treatment {
  /** The zones' hours, weighted by their flows. */
  hours: Monthly;
  outdoorM3h: number;
  supplyM3h: Monthly;
  extractM3h: Monthly;
  earthTubeK: Monthly;
  frostKwh: Monthly;
  recovery: Record<Season, number>;
  /** Beyond the zones' own balance. Heat that is gained is negative. */
  extraLossKwh: Record<Season, Monthly>;
}

export const weightOf = (stream: Stream, month: number) => at(stream.supplyM3h, month) + at(stream.extractM3h, month);

function showSeason(
  season: Season,
  paths: readonly AirPath[],
  hasDucts: boolean,
  coilC: number | undefined,
  steps: Steps,
): void {
  const label = (key: Exclude<keyof AirPath, 'extraLossW'> | 'coilK') =>
    texts.say('in', { season: texts.say(season), figure: texts.say(key) });
  for (const key of ['ductsK', 'recoveryK', 'mixingK'] as const) {
    const values = paths.map((path) => path[key]);
    if (key === 'ductsK' ? hasDucts : values.some((kelvin) => kelvin !== 0)) steps.levels(label(key), 'K', values);
  }
  steps.levels(
    label('supplyC'),
    'celsius',
    paths.map(({ supplyC }) => supplyC),
  );
  const limit = season === 'heating' ? Math.max : Math.min;
  if (coilC !== undefined)
    steps.levels(
      label('coilK'),
      'K',
      paths.map(({ supplyC }) => limit(0, coilC - supplyC)),
    );
}

export function treatmentOf(
  handler: AirUnit,
  streams: readonly Stream[],
  outdoorC: Monthly,
  cooledC: number | undefined,
  steps?: Steps,
): Treatment {
  const { earthTube, frostHeater, ducts } = handler;
  const hours = byMonth((month) =>
    meanOf(
      streams,
      (stream) => at(stream.hours, month),
      (stream) => weightOf(stream, month),
    ),
  );
  const outdoorM3h = sumOf(streams, (stream) => stream.outdoorM3h);
  const supplyM3h = addMonths(streams.map((stream) => stream.supplyM3h));
  const extractM3h = addMonths(streams.map((stream) => stream.extractM3h));
  const tubeK = earthTube ? earthTubeK(earthTube, outdoorC, outdoorM3h) : NO_MONTHS;
  const frost = frostHeater ? frostOf(frostHeater, outdoorM3h, hours) : { meanK: NO_MONTHS, kwh: NO_MONTHS };
  if (steps && earthTube) {
    steps.levels(texts.say('ground'), 'celsius', groundC(earthTube, outdoorC));
    steps.levels(texts.say('earthTubeK'), 'K', tubeK);
    steps.sums(
      texts.say('earthTubeHeat'),
      'kWh-heat',
      tubeK.map((kelvin, month) => (sensibleW(outdoorM3h, kelvin) * at(hours, month)) / 1000),
    );
    steps.note('own-reading', texts.say('note.earthTube'));
  }
  if (steps && frostHeater) {
    steps.levels(texts.say('frostK'), 'K', frost.meanK, 2);
    steps.sums(texts.say('frost'), 'kWh', frost.kwh, 0);
    steps.note('own-reading', texts.say('note.frost'));
  }
  if (ducts) steps?.note('own-reading', texts.say('note.ducts'));
  if (ducts?.place === 'outside' && cooledC !== undefined) steps?.note('warning', texts.say('note.ductsTwice'));

  const recoveryIn = (season: Season) =>
    meanOf(
      streams,
      ({ zone }) => zone.air?.recovery?.[season] ?? 0,
      (stream) => stream.outdoorM3h,
    );
  const recovery = { heating: recoveryIn('heating'), cooling: recoveryIn('cooling') };
  const lossIn = (season: Season) => {
    const roomC = meanOf(
      streams,
      ({ zone }) => zone[season]?.setPointC ?? SET_POINT_C[season],
      (stream) => weightOf(stream, 0),
    );
    const paths = outdoorC.map((celsius, month) =>
      airPathOf(
        {
          outdoorC: celsius,
          roomC,
          preheatK: at(tubeK, month) + at(frost.meanK, month),
          recovery: recovery[season],
          outdoorM3h,
          supplyM3h: at(supplyM3h, month),
          extractM3h: at(extractM3h, month),
          ductLeakage: DUCT_LEAKAGE[handler.ductTightness],
        },
        ducts,
      ),
    );
    if (steps && supplyM3h.some((flow) => flow > 0))
      showSeason(season, paths, !!ducts, season === 'heating' ? handler.reheatToC : cooledC, steps);
    // Without these parts the difference is only floating-point noise.
    if (!earthTube && !frostHeater && !ducts) return NO_MONTHS;
    const kwh = paths.map(({ extraLossW }, month) => (extraLossW * at(hours, month)) / 1000);
    steps?.sums(texts.say('in', { season: texts.say(season), figure: texts.say('extraLoss') }), 'kWh-heat', kwh);
    return kwh;
  };
  const extraLossKwh = { heating: lossIn('heating'), cooling: lossIn('cooling') };
  return { hours, outdoorM3h, supplyM3h, extractM3h, earthTubeK: tubeK, frostKwh: frost.kwh, recovery, extraLossKwh };
}
