import { cornersOf } from '../../base/drawing.ts';
import { quantity } from '../../base/quantity.ts';
import type { Translator } from '../../base/translator.ts';
import type { Judgement } from '../../review/energy-models/what-if/judge.ts';
import { LEVER_SHARE } from '../../review/energy-models/what-if/levers.ts';
import { whatIfTexts as texts } from '../../review/energy-models/what-if/texts.ts';
import { stated } from '../../review/energy-models/what-if/wording.ts';
import type { Drawing, Position, Shape } from '../drawing.ts';
import { drawLegend } from '../legend.ts';
import { BASELINE_DROP, textAt, textWidth } from '../text.ts';

const ROW = 20;
const BAR = 13;
const GAP = 5;
const MOST_BARS = 10;
/** A limit further off than this many of the longest bar would squeeze the bars to nothing. */
const FURTHEST_LIMIT = 3;

const bar = (series: number, left: number, right: number, y: number, height = BAR): Shape => ({
  kind: 'polygon',
  role: 'area',
  series,
  points: cornersOf({ left, right, top: y - height / 2, bottom: y + height / 2 }),
});

/** One row for each input, the strongest on top: how far a tenth less or more of it moves the tightest criterion. */
export function drawTornado(
  { row, effects }: NonNullable<Judgement['tightest']>,
  width: number,
  words: Translator,
): Drawing {
  const { criterion } = row;
  const now = row.shifted ?? row.own ?? 0;
  const limit = criterion.limit ?? now;
  const signed = (change: number) => (change > 0 ? '+' : '') + words.show(stated(criterion, change, 0)).number;
  const shown = effects
    .slice(0, MOST_BARS)
    .map((effect) => ({ ...effect, name: words.text(texts.say(`lever.${effect.id}`)) }));
  const changes = shown.flatMap(({ lower, higher }) => [lower, higher]);
  const longest = Math.max(...changes.map(Math.abs), Number.EPSILON);
  const isLimitNear = Math.abs(limit - now) <= FURTHEST_LIMIT * longest;
  const [least, most] = [
    Math.min(-longest, isLimitNear ? limit - now : 0),
    Math.max(longest, isLimitNear ? limit - now : 0),
  ];
  const namesEnd = Math.max(0, ...shown.map(({ name }) => textWidth(name)));
  const figureWidth = Math.max(0, ...changes.map((change) => textWidth(signed(change)))) + 2 * GAP;
  const [left, right] = [namesEnd + GAP + figureWidth, width - figureWidth];
  const xOf = (change: number) => left + ((change - least) / (most - least)) * (right - left);

  const share = quantity(100 * LEVER_SHARE, 'percent', 0);
  const entries = (['lower', 'higher'] as const).map((way, series) => ({
    label: words.text(texts.say(`chart.${way}`, { share })),
    symbol: ({ x, y }: Position) => bar(series, x - 5, x + 5, y, 10),
  }));
  const limitEntry = {
    label: words.text(texts.say('chart.limit', { limit: stated(criterion, limit, now) })),
    symbol: ({ x, y }: Position): Shape => ({
      kind: 'line',
      role: 'reference',
      from: { x: x - 7, y },
      to: { x: x + 7, y },
    }),
  };
  const description = words.text(
    texts.say('chart', { criterion: criterion.label, unit: words.unit(criterion.stated.unit) }),
  );
  const legend = drawLegend(isLimitNear ? [...entries, limitEntry] : entries, 0, width);
  const top = legend.height + GAP;
  const bottom = top + ROW * shown.length;

  const rows = shown.flatMap(({ name, lower, higher }, at): Shape[] => {
    const y = top + (at + 0.5) * ROW;
    const figure = (change: number, end: number, side: 1 | -1) =>
      textAt(
        'tick-label',
        signed(change),
        { x: xOf(end) + side * GAP, y: y + BASELINE_DROP },
        side > 0 ? 'start' : 'end',
      );
    const [small, large] = [Math.min(lower, higher), Math.max(lower, higher)];
    // Where both point one way, the shorter bar lies on the longer.
    const bars = [lower, higher]
      .map((change, series) => ({ change, series }))
      .sort((a, b) => Math.abs(b.change) - Math.abs(a.change))
      .map(({ change, series }) => bar(series, xOf(0), xOf(change), y));
    return [
      textAt('legend', name, { x: namesEnd, y: y + BASELINE_DROP }, 'end'),
      ...bars,
      figure(small, Math.min(0, small), -1),
      figure(large, Math.max(0, large), 1),
    ];
  });
  const upright = (role: 'outline' | 'reference', change: number): Shape => ({
    kind: 'line',
    role,
    from: { x: xOf(change), y: top },
    to: { x: xOf(change), y: bottom + 2 },
  });
  const caption = words.text(texts.say('chart.now', { value: stated(criterion, now, limit) }));
  const captionX = Math.min(xOf(0), width - textWidth(caption) / 2);
  return {
    width,
    height: bottom + ROW,
    description,
    shapes: [
      ...legend.shapes,
      ...rows,
      upright('outline', 0),
      ...(isLimitNear ? [upright('reference', limit - now)] : []),
      textAt('axis-title', caption, { x: captionX, y: bottom + ROW - GAP }, 'middle'),
    ],
  };
}
