// One lane for each use, from need to delivered to primary energy. The lanes then join in the total.

import { cornersOf, type Position, type Shape, type Text } from '../../../base/drawing.ts';
import type { Message } from '../../../base/messages.ts';
import { drawLegend } from '../../../base/plotting/legend.ts';
import { ribbon, stacked, type Mouth } from '../../../base/plotting/ribbon.ts';
import { BASELINE_DROP, textAt } from '../../../base/plotting/text.ts';
import { perArea, type ByCarrier, type UseAccount } from '../chain/ledger.ts';
import { checkOf } from '../chain/read.ts';
import { nameCarrier, nameUse } from '../chain/steps.ts';
import { theirsOf } from '../chain/submitted.ts';
import { chainTexts as texts } from '../chain/texts.ts';
import { sum } from '../common/arithmetic.ts';
import { CARRIERS, USES } from '../common/types.ts';
import { energy } from '../rating/steps.ts';
import { CARRIER_COLOURS, chainIllustration, NEUTRAL_COLOUR, RENEWABLE_COLOUR } from './frame.ts';

const HEIGHT = 400;
const COLUMNS = { need: 110, delivered: 255, primary: 400, total: 545 };
const NODE_WIDTH = 6;
const HEAD_ROOM = 46;
const FOOT_ROOM = 24;
/** Above each lane, for its figures. */
const LANE_GAP = 24;
const FIGURE_LIFT = 5;
const SWATCH = 5;

interface Strand {
  label: Message;
  colour: string;
  delivered: number;
  primary: number;
}

function strandsOf(account: UseAccount, factors: ByCarrier<number>): Strand[] {
  const bought = CARRIERS.map((carrier) => {
    const delivered = perArea(account, account.deliveredKwh[carrier]);
    return {
      label: nameCarrier(carrier),
      colour: CARRIER_COLOURS[carrier],
      delivered,
      primary: delivered * factors[carrier],
    };
  });
  const netted = (weigh: (carrier: (typeof CARRIERS)[number]) => number) =>
    sum(CARRIERS.map((carrier) => account.nettedKwh[carrier] * weigh(carrier))) / account.areaM2;
  const renewable = { label: texts.say('flow.renewable'), colour: RENEWABLE_COLOUR };
  const all = [...bought, { ...renewable, delivered: netted(() => 1), primary: netted((carrier) => factors[carrier]) }];
  return all.filter(({ delivered }) => delivered > 0);
}

const box = (left: number, top: number, width: number, height: number, colour: string): Shape => ({
  kind: 'polygon',
  role: 'area',
  colour,
  points: cornersOf({ left, top, right: left + width, bottom: top + height }),
});

const node = ({ x, top, height }: Mouth, colour = NEUTRAL_COLOUR) =>
  box(x - NODE_WIDTH / 2, top, NODE_WIDTH, height, colour);

export const flowDiagram = chainIllustration(HEIGHT, ({ ledger, rating }, facts, size, words) => {
  const factors = checkOf(facts).input?.factors.factors;
  const theirs = theirsOf(facts);
  const figure = (ours: number, submitted?: number) => {
    const digits = (value: number) => words.show(energy(value)).number;
    const beside =
      submitted === undefined ? '' : words.text(texts.say('flow.submitted', { figure: digits(submitted) }));
    return `${digits(ours)} ${beside}`.trim();
  };
  const write = (text: string, at: Position, anchor: Text['anchor'] = 'middle', bold = false): Shape => ({
    ...textAt(bold ? 'axis-title' : 'legend', text, at, anchor),
    bold,
  });
  const lanes = USES.flatMap((use) => {
    const account = ledger.uses[use];
    if (!factors || account.areaM2 === 0) return [];
    const strands = strandsOf(account, factors);
    const [need, delivered] = [perArea(account, account.needKwh), sum(strands.map((one) => one.delivered))];
    const primary = account.primaryKwhM2;
    return { use, strands, need, delivered, primary, widest: Math.max(need, delivered, primary) };
  });
  const room = size.height - HEAD_ROOM - FOOT_ROOM;
  const scale = (room - lanes.length * LANE_GAP) / sum(lanes.map(({ widest }) => widest));
  const totalTop = HEAD_ROOM + (room + LANE_GAP - ledger.totalKwhM2 * scale) / 2;
  const joined = stacked(
    COLUMNS.total,
    totalTop,
    lanes.map(({ primary }) => primary * scale),
  );
  const slots = stacked(
    0,
    HEAD_ROOM,
    lanes.map(({ widest }) => widest * scale + LANE_GAP),
  );

  const laneShapes = lanes.flatMap(({ use, strands, need, delivered, primary, widest }, index) => {
    const middle = (slots[index]?.top ?? 0) + LANE_GAP + (widest * scale) / 2;
    const whole = (x: number, kwhM2: number): Mouth => ({
      x,
      top: middle - (kwhM2 * scale) / 2,
      height: kwhM2 * scale,
    });
    const [needed, bought, weighed] = [
      whole(COLUMNS.need, need),
      whole(COLUMNS.delivered, delivered),
      whole(COLUMNS.primary, primary),
    ];
    const parted = ({ x, top, height }: Mouth, part: 'delivered' | 'primary') =>
      stacked(
        x,
        top,
        strands.map((one) => (height * one[part]) / (part === 'primary' ? primary : delivered)),
      );
    const stages = [
      parted(needed, 'delivered'),
      parted(bought, 'delivered'),
      parted(weighed, 'primary'),
      parted(joined[index] ?? weighed, 'primary'),
    ];
    // Fans meet no need, so their lane begins at the meter.
    const begins = need > 0 ? 0 : 1;
    const ribbons = stages
      .slice(begins, -1)
      .flatMap((mouths, stage) =>
        mouths.map((from, at) =>
          ribbon(from, stages[begins + stage + 1]?.[at] ?? from, strands[at]?.colour ?? NEUTRAL_COLOUR),
        ),
      );
    const own = theirs.uses[use];
    const labelled = [
      [needed, figure(need)],
      [bought, figure(delivered, own?.deliveredKwhM2)],
      [weighed, figure(primary, own?.primaryKwhM2)],
    ] as const;
    const marks = labelled.slice(begins).flatMap(([mouth, text]) => {
      const isLast = mouth === weighed;
      return [
        node(mouth),
        write(text, { x: mouth.x + (isLast ? NODE_WIDTH : 0), y: mouth.top - FIGURE_LIFT }, isLast ? 'end' : 'middle'),
      ];
    });
    return {
      ribbons,
      marks: [...marks, write(words.text(nameUse(use)), { x: 0, y: middle + BASELINE_DROP }, 'start', true)],
    };
  });

  const total: Mouth = { x: COLUMNS.total, top: totalTop, height: ledger.totalKwhM2 * scale };
  const covered = rating ? Math.min(1, rating.productionKwhM2 / rating.totalKwhM2) * total.height : 0;
  const beside = (key: 'net' | 'produced', pick: 'netKwhM2' | 'productionKwhM2', y: number) =>
    rating
      ? write(
          words.text(texts.say(`flow.${key}`, { figure: figure(rating[pick], theirs.rating?.[pick]) })),
          { x: total.x + 22, y },
          'start',
        )
      : [];
  const totalShapes = [
    box(total.x, total.top, 16, total.height, NEUTRAL_COLOUR),
    covered > 0 ? box(total.x, total.top, 16, covered, RENEWABLE_COLOUR) : [],
    write(
      figure(rating?.totalKwhM2 ?? ledger.totalKwhM2, theirs.rating?.totalKwhM2),
      { x: total.x, y: total.top - FIGURE_LIFT },
      'start',
      true,
    ),
    beside('produced', 'productionKwhM2', total.top + 12),
    beside('net', 'netKwhM2', total.top + Math.max(28, total.height - 4)),
  ].flat();

  const colours = new Map(lanes.flatMap(({ strands }) => strands.map(({ colour, label }) => [colour, label] as const)));
  const entries = [...colours].map(([colour, label]) => ({
    label: words.text(label),
    symbol: ({ x, y }: Position) => box(x - SWATCH, y - SWATCH, 2 * SWATCH, 2 * SWATCH, colour),
  }));
  const heads = Object.entries(COLUMNS).map(([name, x]) =>
    write(words.text(texts.say(`flow.${name as keyof typeof COLUMNS}`)), { x, y: HEAD_ROOM - 6 }, 'middle', true),
  );
  const unit = words.show(energy(0)).unit;
  const told = lanes.map(
    ({ use, need, delivered, primary }) =>
      `${words.text(nameUse(use))}: ${[need, delivered, primary].map((one) => figure(one)).join(', ')}`,
  );
  return {
    ...size,
    description: words.text(texts.say('flow.described', { unit, lanes: told.join('; ') })),
    shapes: [
      ...drawLegend(entries, 0, size.width).shapes,
      ...heads,
      ...laneShapes.flatMap(({ ribbons }) => ribbons),
      ...laneShapes.flatMap(({ marks }) => marks),
      ...totalShapes,
      textAt('note', words.text(texts.say('flow.caption', { unit })), { x: 0, y: size.height - 4 }, 'start'),
    ],
  };
});
