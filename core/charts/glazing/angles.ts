import { quantity } from '../../base/quantity.ts';
import type { Translator } from '../../base/translator.ts';
import type { AngleResult } from '../../physics/glazing/angle.ts';
import { glazingTexts as texts } from '../../review/glazings/texts.ts';
import type { Plot, PlotLine } from '../simulation/plot.ts';

const GRAZING_DEG = 90;

/** The cursor stands at the typed position of the sun, while that is in front of the glass. */
export function anglePlot({ curve, diffuse }: AngleResult, atSun: AngleResult | undefined, words: Translator): Plot {
  const gain = words.text(texts.say('figure.solarGain'));
  const transmitted = curve.flatMap(({ incidenceDeg, transmittance }) =>
    transmittance === undefined ? [] : [[incidenceDeg, transmittance] as const],
  );
  const lines: PlotLine[] = [
    { label: gain, marked: true, points: curve.map(({ incidenceDeg, solarGain }) => [incidenceDeg, solarGain]) },
    { label: words.text(texts.say('transmitted')), colour: '#e0a010', points: transmitted },
    {
      label: words.text(texts.say('diffuse', { value: quantity(diffuse.solarGain, 'none') })),
      colour: '#8d7fb8',
      points: [0, GRAZING_DEG].map((degrees) => [degrees, diffuse.solarGain]),
    },
  ];
  return {
    across: `${words.text(texts.say('incidence'))} (°)`,
    up: gain,
    lines: lines.filter(({ points }) => points.length > 0),
    end: GRAZING_DEG,
    cursor: atSun && atSun.incidenceDeg <= GRAZING_DEG ? atSun.incidenceDeg : undefined,
  };
}
