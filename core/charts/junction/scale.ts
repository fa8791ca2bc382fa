import { formatNumber } from '../../base/format-number.ts';
import type { Translator } from '../../base/translator.ts';
import { convert, unitIn } from '../../base/units.ts';
import type { ConductionProblem } from '../../physics/conduction/types.ts';
import { cornersOf, type Box, type Shape } from '../drawing.ts';
import { TEXT_SIZE, textAt, textWidth } from '../text.ts';
import { bandColour } from './colours.ts';

export interface Scale {
  /** Rising, and round in the unit on show. */
  levelsC: number[];
  labels: string[];
  unit: string;
}

const MOST_BANDS = 16;
const STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20];
const BAR_HEIGHT = 9;
export const SCALE_HEIGHT = BAR_HEIGHT + TEXT_SIZE + 6;

/** From the coldest air to the warmest, so that it holds still while a model is edited. */
export function scaleOf({ air }: ConductionProblem, translator: Translator): Scale {
  const unit = unitIn(translator.units, 'celsius');
  const shown = Object.values(air).map(({ temperatureC }) => Number(convert(temperatureC, 'celsius', unit).toFixed(6)));
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const bandsOf = (step: number) => Math.max(Math.ceil(high / step) - Math.floor(low / step), 1);
  const step = STEPS.find((one) => bandsOf(one) <= MOST_BANDS) ?? 50;
  const levels = Array.from({ length: bandsOf(step) + 1 }, (_, index) => (Math.floor(low / step) + index) * step);
  return {
    levelsC: levels.map((level) => convert(level, unit, 'celsius')),
    labels: levels.map((level) => formatNumber(translator.locale, level, step < 1 ? 1 : 0)),
    unit: translator.unit('celsius'),
  };
}

/** A bar of the bands, with the isotherms' temperatures under it. */
export function drawScale({ labels, unit }: Scale, { left, top, right }: Omit<Box, 'bottom'>): Shape[] {
  const bands = labels.length - 1;
  const widest = Math.max(...labels.map(textWidth));
  const start = left + widest / 2;
  const step = (right - textWidth(unit) - widest / 2 - 6 - start) / bands;
  const every = Math.ceil((widest + 3) / Math.max(step, 1));
  const y = top + BAR_HEIGHT + TEXT_SIZE + 2;
  return [
    ...labels.slice(1).map((_, band): Shape => {
      const box = { left: start + band * step, right: start + (band + 1) * step, top, bottom: top + BAR_HEIGHT };
      return { kind: 'polygon', role: 'area', colour: bandColour(band, bands), points: cornersOf(box) };
    }),
    ...labels.flatMap((label, index) =>
      index % every === 0 ? textAt('tick-label', label, { x: start + index * step, y }, 'middle') : [],
    ),
    textAt('tick-label', unit, { x: right, y }, 'end'),
  ];
}
