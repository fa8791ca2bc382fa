import { scaleLinear } from 'd3-scale';
import type { Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import type { Translator } from '../../base/translator.ts';
import type { GlazingCase } from '../../physics/glazing/result.ts';
import type { Facts } from '../../review/facts.ts';
import { gasGap, glazingGaps, glazingPanes, pane } from '../../review/glazings/fields.ts';
import { glazingTexts as texts } from '../../review/glazings/texts.ts';
import { cornersOf, type Drawing, type Position, type Shape, type Size } from '../drawing.ts';
import { TEXT_SIZE, textAt, textWidth } from '../text.ts';

const COLOURS = { glass: '#3d9bc4', coating: '#a64fc4', shade: '#a0793d', temperature: '#d9532c' };
const AIR_ROOM = 62;
const LINE = TEXT_SIZE + 3;
const SLAT_PITCH = 9;
const MOST_SCALE = 7;
/** What has no width yet is drawn at these, and none wider than the last. */
const NOMINAL_MM = { pane: 4, gap: 12, shade: 2, widest: 30 };

interface Strip {
  kind: 'pane' | 'gap' | 'shade';
  mm: number;
  labels: Param[];
  coating?: string | undefined;
}

function stripsOf(facts: Facts, state: GlazingCase | undefined): Strip[] {
  const gaps = facts.list(glazingGaps).map((one) => facts.at(one));
  const strip = (kind: Strip['kind'], mm?: number, label?: Param): Strip => ({
    kind,
    mm: Math.min(NOMINAL_MM.widest, Math.max(NOMINAL_MM.shade, mm ?? NOMINAL_MM[kind])),
    labels: mm === undefined ? [] : [quantity(mm, 'mm'), ...(label ? [label] : [])],
  });
  const glass = facts.list(glazingPanes).flatMap((one, at) => {
    const [own, gap] = [facts.at(one), gaps[at - 1]];
    const sheet = { ...strip('pane', own.get(pane.thickness)), coating: own.get(pane.coating) };
    const gas = gasGap.gas.optionLabels[gap?.get(gasGap.gas) ?? ''];
    return at === 0 ? [sheet] : [strip('gap', gap?.get(gasGap.width), gas), sheet];
  });
  const shaded = [strip('shade'), strip('gap')];
  return [
    ...(state?.layers[0]?.kind === 'shade' ? shaded : []),
    ...glass,
    ...(state?.layers.at(-1)?.kind === 'shade' ? shaded.toReversed() : []),
  ];
}

type Placed = Strip & { left: number; right: number };

function stripShapes({ kind, left, right, coating }: Placed, top: number, bottom: number): Shape[] {
  if (kind === 'gap') return [];
  if (kind === 'shade') {
    return Array.from({ length: Math.floor((bottom - top) / SLAT_PITCH) }, (_, at) => {
      const y = top + at * SLAT_PITCH;
      const [from, to] = [
        { x: left, y: y + SLAT_PITCH - 2 },
        { x: right, y },
      ];
      return { kind: 'line', role: 'fit', colour: COLOURS.shade, from, to };
    });
  }
  const points = cornersOf({ left, right, top, bottom });
  const coated = Object.entries({ front: left, back: right }).filter(
    ([face]) => coating === face || coating === 'both',
  );
  return [
    { kind: 'polygon', role: 'band', colour: COLOURS.glass, points },
    { kind: 'polyline', role: 'outline', colour: COLOURS.glass, points: [...points, { x: left, y: top }] },
    ...coated.map(([, x]): Shape => {
      const film = cornersOf({ left: x - 1.5, right: x + 1.5, top, bottom });
      return { kind: 'polygon', role: 'area', colour: COLOURS.coating, points: film };
    }),
  ];
}

function temperatureShapes(
  state: GlazingCase,
  layers: Placed[],
  y: (celsius: number) => number,
  words: Translator,
  width: number,
) {
  const faces = state.layers.flatMap(({ frontC, backC }, at) => {
    const { left = 0, right = 0 } = layers[at] ?? {};
    return [
      { x: left, y: y(frontC) },
      { x: right, y: y(backC) },
    ];
  });
  const [first = 0, last = 0] = [faces[0]?.x, faces.at(-1)?.x];
  const [outdoor, indoor] = [y(state.outdoorC), y(state.indoorC)];
  const points = [
    { x: 2, y: outdoor },
    { x: first - 14, y: outdoor },
    ...faces,
    { x: last + 14, y: indoor },
    { x: width - 2, y: indoor },
  ];
  const colour = COLOURS.temperature;
  const label = (celsius: number, at: Position, anchor: 'start' | 'middle' | 'end') =>
    textAt('legend', words.text(quantity(celsius, 'celsius')), at, anchor);
  const shapes: Shape[] = [
    { kind: 'polyline', role: 'fit', colour, points },
    ...faces.map((at): Shape => ({
      kind: 'marker',
      role: 'point',
      shape: 'circle',
      radius: 2,
      hollow: false,
      colour,
      ...at,
    })),
    label(state.outdoorC, { x: 2, y: outdoor - 5 }, 'start'),
    label(state.indoorC, { x: width - 2, y: indoor - 5 }, 'end'),
  ];
  // Above each layer stands the temperature of its face towards the room.
  let free = 0;
  state.layers.forEach(({ backC }, at) => {
    const x = ((layers[at]?.left ?? 0) + (layers[at]?.right ?? 0)) / 2;
    const text = label(backC, { x, y: TEXT_SIZE }, 'middle');
    if (x - textWidth(text.text) / 2 < free) return;
    free = x + textWidth(text.text) / 2;
    shapes.push(text);
  });
  return shapes;
}

/** The build-up as far as it is typed, and the temperatures of a case once there is one. */
export function glazingSection(facts: Facts, state: GlazingCase | undefined, words: Translator, size: Size): Drawing {
  const strips = stripsOf(facts, state);
  const totalMm = strips.reduce((sum, { mm }) => sum + mm, 0);
  const scale = Math.min(MOST_SCALE, Math.max(1, size.width - 2 * AIR_ROOM) / Math.max(1, totalMm));
  const [top, bottom] = [LINE + 2, size.height - 2 * LINE - 2];
  let x = (size.width - totalMm * scale) / 2;
  const placed = strips.map((strip): Placed => ({ ...strip, left: x, right: (x += strip.mm * scale) }));
  const captions = placed.flatMap(({ labels, left, right }) =>
    labels.flatMap((label, line) => {
      const text = typeof label === 'object' && 'unit' in label ? words.show(label).number : words.text(label);
      const at = { x: (left + right) / 2, y: bottom + (line + 1) * LINE };
      return textWidth(text) > right - left + 20 ? [] : textAt('tick-label', text, at, 'middle');
    }),
  );
  const shapes: Shape[] = [
    ...placed.flatMap((strip) => stripShapes(strip, top, bottom)),
    ...captions,
    textAt('note', words.text(texts.say('outdoors')), { x: 2, y: bottom + 2 * LINE }, 'start'),
    textAt('note', words.text(texts.say('room')), { x: size.width - 2, y: bottom + 2 * LINE }, 'end'),
  ];
  if (captions.length > 0)
    shapes.push(textAt('tick-label', words.unit('mm'), { x: x + 12, y: bottom + LINE }, 'start'));
  if (state) {
    const all = [state.outdoorC, state.indoorC, ...state.layers.flatMap(({ frontC, backC }) => [frontC, backC])];
    const y = scaleLinear([Math.min(...all), Math.max(...all)], [bottom - 8, top + LINE + 2]);
    const layers = placed.filter(({ kind }) => kind !== 'gap');
    shapes.push(...temperatureShapes(state, layers, y, words, size.width));
  }
  return { ...size, description: words.text(texts.say('section')), shapes };
}
