import type { Message } from '../../base/messages.ts';
import { apart, meets, quantity, type Quantity } from '../../base/quantity.ts';
import { opinionTexts as texts } from './opinion-texts.ts';
import { mean } from './statistics.ts';
import { DIRECTIONS, type TestAnalysis, type TestInput } from './types.ts';

/** Our own bounds, wide enough that a real building hardly ever lies outside them. */
const USUAL = {
  n50: { unit: '1/h', low: 0.05, high: 30 },
  qE50: { unit: 'm3/h/m2', low: 0.05, high: 40 },
  height: { unit: 'm', low: 1.8, high: 20 },
  indoor: { unit: 'celsius', low: -15, high: 45 },
  exponent: { unit: 'none', low: 0.45, high: 1 },
} as const;
const WIDEST_DIRECTION_GAP_PERCENT = 25;

function outside(name: keyof typeof USUAL, value: number | undefined): Message[] {
  const { unit, low, high } = USUAL[name];
  if (value === undefined || (meets(value, '>=', low) && meets(value, '<=', high))) return [];
  const shown = (figure: number): Quantity => quantity(figure, unit);
  const figure = apart(shown(value), shown(value < low ? low : high)).value;
  return [texts.say(`implausible.${name}`, { value: figure, low: shown(low), high: shown(high) })];
}

function directionsApart({ series }: TestAnalysis): Message[] {
  const [down, up] = DIRECTIONS.map((way) => series.flatMap((one) => (one.direction === way ? one.q50M3h : [])));
  if (!down?.length || !up?.length) return [];
  const percent = (200 * Math.abs(mean(down) - mean(up))) / (mean(down) + mean(up));
  if (meets(percent, '<=', WIDEST_DIRECTION_GAP_PERCENT)) return [];
  const pair = apart(quantity(percent, 'percent'), quantity(WIDEST_DIRECTION_GAP_PERCENT, 'percent'));
  return [texts.say('implausible.directions', pair)];
}

/** No shape holds a volume in less area than a sphere. */
function envelopeTooSmall({ volumeM3, envelopeAreaM2 }: TestInput): Message[] {
  if (volumeM3 === undefined || envelopeAreaM2 === undefined) return [];
  const sphereM2 = Math.cbrt(36 * Math.PI * volumeM3 ** 2);
  if (meets(envelopeAreaM2, '>=', sphereM2)) return [];
  return [texts.say('implausible.envelope', apart(quantity(envelopeAreaM2, 'm2'), quantity(sphereM2, 'm2')))];
}

/** What is more likely a slip than a building. It never changes a verdict. */
export function findImplausible(input: TestInput, analysis: TestAnalysis): Message[] {
  const { volumeM3, floorAreaM2 } = input;
  return [
    ...outside('n50', analysis.n50),
    ...outside('qE50', analysis.qE50),
    ...outside('height', volumeM3 && floorAreaM2 && volumeM3 / floorAreaM2),
    ...input.series.flatMap(({ indoorC }) => outside('indoor', indoorC)).slice(0, 1),
    ...analysis.series.flatMap(({ exponent }) => outside('exponent', exponent)).slice(0, 1),
    ...envelopeTooSmall(input),
    ...directionsApart(analysis),
  ];
}
