import type { Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import type { Translator } from '../../base/translator.ts';
import { sumOf } from '../../physics/window/whole.ts';
import type { WindowAssessment } from '../../review/windows/assess.ts';
import type { Geometry } from '../../review/windows/geometry.ts';
import { windowResultTexts as texts } from '../../review/windows/texts.ts';
import { lossesOf, type LossKind } from '../../review/windows/workings.ts';
import { cornersOf, widthInEm, type Box, type Drawing, type Shape, type Size, type Text } from '../drawing.ts';
import { TEXT_SIZE, textAt } from '../text.ts';
import { placeInfills } from './placing.ts';

const COLOURS: Record<LossKind, string> = {
  glass: '#9cc9e8',
  panel: '#c8b48f',
  frame: '#8793a0',
  edges: '#d9532c',
  installation: '#8d5fc0',
};
const LINE = TEXT_SIZE + 4;
const BAR = 6;
const RIM = 3;
/** Of the width, the most that the elevation takes. */
const ELEVATION_SHARE = 0.42;

const fill = (box: Box, kind: LossKind): Shape => ({
  kind: 'polygon',
  role: 'area',
  colour: COLOURS[kind],
  points: cornersOf(box),
});
const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});
const label = (text: string, x: number, y: number, more: Partial<Text> = {}): Text => ({
  ...textAt('tick-label', text, { x, y }, 'start'),
  ...more,
});

function elevation(geometry: Geometry, isInstalled: boolean, say: (text: Param) => string, size: Size) {
  const { widthM, heightM } = geometry;
  const [left, top] = [LINE + RIM, RIM];
  const scale = Math.min((size.width * ELEVATION_SHARE - left) / widthM, (size.height - LINE - 2 * RIM) / heightM);
  const whole = { left, top, right: left + scale * widthM, bottom: top + scale * heightM };
  const { placed, isSchematic } = placeInfills(geometry);
  const infills = placed.flatMap((one) => {
    const [x, y] = [left + scale * one.leftM, whole.bottom - scale * one.bottomM];
    const box = { left: x, top: y - scale * one.heightM, right: x + scale * one.widthM, bottom: y };
    const rim = Math.min(1.5, (scale * Math.min(one.widthM, one.heightM)) / 4);
    return [fill(box, 'edges'), fill(grown(box, -rim), one.kind)];
  });
  const metres = (value: number) => say(quantity(value, 'm', 3));
  const shapes = [
    ...(isInstalled ? [fill(grown(whole, RIM - 1), 'installation')] : []),
    fill(whole, 'frame'),
    ...infills,
    label(metres(widthM), (left + whole.right) / 2, whole.bottom + LINE, { anchor: 'middle' }),
    label(metres(heightM), TEXT_SIZE, (top + whole.bottom) / 2, { anchor: 'middle', rotation: -90 }),
  ];
  return { shapes, right: whole.right, isSchematic };
}

/** The window from outdoors, and beside it each part's share of the heat loss in the same colours. */
export function windowElevation(
  assessment: WindowAssessment,
  geometry: Geometry,
  words: Translator,
  size: Size,
): Drawing {
  const say = (text: Param) => words.text(text);
  const losses = lossesOf(assessment);
  const drawn = elevation(geometry, assessment.installed?.result !== undefined, say, size);
  const left = drawn.right + 1.5 * LINE;
  const total = sumOf(losses, ({ conductance }) => conductance);
  const most = Math.max(...losses.map(({ conductance }) => Math.abs(conductance)));
  const pitch = Math.min(2.2 * LINE, (size.height - 2 * LINE) / losses.length);
  const lines = losses.map(({ kind, conductance }) => {
    const [loss, share] = [quantity(conductance, 'W/K', 2), quantity((100 * conductance) / total, 'percent', 0)];
    return { kind, conductance, name: say(texts.say(`loss.${kind}`)), figures: `${say(loss)} · ${say(share)}` };
  });
  const bars = lines.flatMap(({ kind, conductance, name, figures }, at) => {
    const y = LINE + TEXT_SIZE + at * pitch + 2;
    const room = size.width - left;
    const textSize = Math.min(TEXT_SIZE, room / widthInEm(`${name} ${figures}`));
    // A negative ψ is a credit, and has no bar.
    const right = left + Math.max(1, (room * conductance) / most);
    return [
      label(name, left, y, { size: textSize }),
      label(figures, size.width, y, { anchor: 'end', size: textSize }),
      fill({ left, top: y + 3, right, bottom: y + 3 + BAR }, kind),
    ];
  });
  const title = say(texts.say('chart.title'));
  return {
    ...size,
    description: [say(texts.say('chart.description')), ...lines.map((one) => `${one.name} ${one.figures}`)].join('; '),
    shapes: [
      ...drawn.shapes,
      ...(bars.length > 0 ? [label(title, left, TEXT_SIZE, { role: 'axis-title', bold: true }), ...bars] : []),
      ...(drawn.isSchematic ? [label(say(texts.say('chart.schematic')), left, size.height - RIM)] : []),
    ],
  };
}
