import type { Position, Shape } from '../../../base/drawing.ts';
import type { Message } from '../../../base/messages.ts';
import { drawBars } from '../../../base/plotting/bars.ts';
import { textAt } from '../../../base/plotting/text.ts';
import { monthHeads } from '../../../review/month-table.ts';
import { deliveredInAll } from '../chain/ledger.ts';
import { deliveredBy, nameCarrier, nameUse } from '../chain/steps.ts';
import { chainTexts as texts } from '../chain/texts.ts';
import { at, DAYS, yearOf, type Monthly } from '../common/months.ts';
import { CARRIERS, USES } from '../common/types.ts';
import { CARRIER_COLOURS, chainIllustration, USE_COLOURS } from './frame.ts';

const TITLE_HEIGHT = 22;
const CHART_HEIGHT = 190;
const STEP = TITLE_HEIGHT + CHART_HEIGHT + 10;

interface Series {
  label: Message;
  colour: string;
  kwh: Monthly;
}

function lowered(shape: Shape, by: number): Shape {
  const move = ({ x, y }: Position) => ({ x, y: y + by });
  if (shape.kind === 'line') return { ...shape, from: move(shape.from), to: move(shape.to) };
  return 'points' in shape ? { ...shape, points: shape.points.map(move) } : { ...shape, ...move(shape) };
}

export const monthlyCharts = chainIllustration(2 * STEP, ({ ledger }, _facts, size, words) => {
  const months = monthHeads(words);
  const charts: [Message, Series[]][] = [
    [
      texts.say('chart.byUse'),
      USES.map((use) => ({ label: nameUse(use), colour: USE_COLOURS[use], kwh: deliveredInAll(ledger.uses[use]) })),
    ],
    [
      texts.say('chart.byCarrier'),
      CARRIERS.map((one) => ({ label: nameCarrier(one), colour: CARRIER_COLOURS[one], kwh: deliveredBy(ledger, one) })),
    ],
  ];
  const drawn = charts.map(([heading, series], index) => {
    const used = series.filter(({ kwh }) => yearOf(kwh) > 0);
    const bars = DAYS.map((_, month) => ({
      label: months[month] ?? '',
      segments: used.map(({ label, colour, kwh }) => ({ label: words.text(label), colour, value: at(kwh, month) })),
    }));
    const title = words.text(heading);
    const chart = { title, unit: words.unit('kWh'), groups: [{ bars }], showsTotals: true };
    const { shapes, description } = drawBars(chart, words, { width: size.width, height: CHART_HEIGHT });
    const head = { ...textAt('axis-title', title, { x: 0, y: index * STEP + 13 }, 'start'), bold: true };
    return { description, shapes: [head, ...shapes.map((shape) => lowered(shape, index * STEP + TITLE_HEIGHT))] };
  });
  return {
    ...size,
    description: drawn.map(({ description }) => description).join(' '),
    shapes: drawn.flatMap(({ shapes }) => shapes),
  };
});
