import { quantity } from '../../base/quantity.ts';
import type { Translator } from '../../base/translator.ts';
import { sum } from '../../physics/assembly/numbers.ts';
import { assembly, layer } from '../../review/assemblies/fields.ts';
import { readField } from '../../review/fields.ts';
import type { Project, Thing } from '../../review/project.ts';
import { cornersOf, type Box, type Drawing, type Position, type Shape, type Size } from '../drawing.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from '../text.ts';
import { drawPiece } from './hatching.ts';
import { slicesOf, type Slice } from './slices.ts';
import { spread } from './spread.ts';
import { assemblyChartTexts as texts } from './texts.ts';

export interface SectionDrawing extends Drawing {
  /** Where each layer lies, for a pointer. */
  layers: { thingId: string; box: Box }[];
}

/** A layer from one depth to another, in the drawing's units. */
interface Placed extends Slice {
  from: number;
  to: number;
}

const LINE = TEXT_SIZE + 3;
const LEADER = 8;
/** A membrane, or a layer whose thickness is not known, still has to show. */
const THINNEST = 3;
const WITHOUT_THICKNESS = 14;
/** Keeps a lone board from filling the drawing. */
const MOST_PER_MM = 1.5;
const BRIDGES = 2;
const SELECTED_COLOUR = '#d9480f';

function place(slices: readonly Slice[], room: number): Placed[] {
  const least = ({ thicknessMm, fill }: Slice) =>
    Math.min(thicknessMm > 0 || fill === 'membrane' ? THINNEST : WITHOUT_THICKNESS, room / (2 * slices.length));
  const totalMm = sum(slices.map(({ thicknessMm }) => thicknessMm));
  const scale = Math.min(MOST_PER_MM, (room - sum(slices.map(least))) / totalMm);
  let to = 0;
  return slices.map((slice) => ({ ...slice, from: to, to: (to += Math.max(least(slice), scale * slice.thicknessMm)) }));
}

/** Depth runs across, and the element's length downwards. Bridges that cross are drawn staggered. */
function drawLayer({ from, to, fill, counts, bridge }: Placed, length: number, turn: (at: Position) => Position) {
  const shapes = drawPiece({ left: from, right: to, top: 0, bottom: length }, fill, turn, !counts);
  if (!bridge) return shapes;
  const period = length / BRIDGES;
  const half = (bridge.share * period) / 2;
  for (let index = -1; index <= BRIDGES; index++) {
    const centre = (index + (bridge.run % 2 ? 0.2 : 0.5)) * period;
    const box = { left: from, right: to, top: Math.max(0, centre - half), bottom: Math.min(length, centre + half) };
    if (box.bottom > box.top) shapes.push(...drawPiece(box, bridge.fill, turn, !counts));
  }
  return shapes;
}

const leader = (from: Position, to: Position): Shape => ({ kind: 'line', role: 'frame', from, to });
const middleOf = ({ from, to }: Placed) => (from + to) / 2;

/** Where captions would not fit, only every second or third layer gets one. */
interface Layout {
  placed: Placed[];
  length: number;
  turn: (at: Position) => Position;
  labels: Shape[];
}

interface Subject {
  slices: Slice[];
  sides: [inside: string, outside: string];
  size: Size;
  words: Translator;
  selectedId: string | undefined;
}

function label(text: string, at: Position, anchor: 'start' | 'middle', isSelected: boolean): Shape {
  return { ...textAt('legend', text, at, anchor), ...(isSelected && { bold: true, series: 1 }) };
}

/** Inside on the left, with numbers above and thicknesses below. */
function layOutWall({ slices, sides, size, words, selectedId }: Subject): Layout {
  const placed = place(slices, size.width - 4 * LINE);
  const depth = placed.at(-1)?.to ?? 0;
  const [left, top, bottom] = [(size.width - depth) / 2, LINE + LEADER, size.height - 2 * LINE - LEADER];
  const row = (all: string[], edge: number, tip: number, baseline: number) => {
    const centres = placed.map((one) => left + middleOf(one));
    const widthOf = (text: string) => (text ? textWidth(text) + 6 : 0);
    const every = Math.ceil(sum(all.map(widthOf)) / size.width);
    const captions = all.map((text, index) => (index % every === 0 ? text : ''));
    const widths = captions.map(widthOf);
    return spread(centres, widths, 0, size.width).flatMap((x, index) => {
      const text = captions[index];
      if (!text) return [];
      const isSelected = placed[index]?.thing.id === selectedId;
      return [
        leader({ x: centres[index] ?? x, y: edge }, { x, y: tip }),
        label(text, { x, y: baseline }, 'middle', isSelected),
      ];
    });
  };
  const y = (top + bottom) / 2;
  const numbers = placed.map((_, index) => words.text(index + 1));
  const thicknesses = placed.map(({ typedThickness }) => (typedThickness ? words.show(typedThickness).number : ''));
  return {
    placed,
    length: bottom - top,
    turn: (at) => ({ x: left + at.x, y: top + at.y }),
    labels: [
      ...row(numbers, top, top - LEADER + 2, TEXT_SIZE),
      ...row(thicknesses, bottom, bottom + LEADER - 2, bottom + LEADER + TEXT_SIZE - 1),
      textAt('note', sides[0], { x: left - LEADER, y }, 'middle', -90),
      textAt('note', sides[1], { x: left + depth + LEADER + TEXT_SIZE - 2, y }, 'middle', -90),
    ],
  };
}

function shorten(text: string, room: number): string {
  const letters = Array.from(text).slice(0, room);
  if (textWidth(text) <= room) return text;
  while (letters.length > 0 && textWidth(`${letters.join('')}…`) > room) letters.pop();
  return `${letters.join('')}…`;
}

/** As it is built, with a caption beside each layer. */
function layOutFlat(subject: Subject, isInsideBelow: boolean): Layout {
  const { slices, sides, size, words, selectedId } = subject;
  const placed = place(slices, size.height - 2 * LINE - 4);
  const depth = placed.at(-1)?.to ?? 0;
  const [length, top] = [0.45 * size.width, (size.height - depth) / 2];
  const turn = (at: Position) => ({ x: 2 + at.y, y: top + (isInsideBelow ? depth - at.x : at.x) });
  const every = Math.ceil((placed.length * TEXT_SIZE) / (size.height - LINE));
  const labelled = placed.filter((_, index) => index % every === 0);
  const downwards = isInsideBelow ? labelled.toReversed() : labelled;
  const centres = downwards.map((one) => turn({ x: middleOf(one), y: 0 }).y);
  const pitch = Math.min(LINE, (size.height - LINE) / labelled.length);
  const heights = spread(
    centres,
    centres.map(() => pitch),
    0,
    size.height - LINE,
  );
  const x = length + 3 * LEADER;
  const captions = downwards.flatMap((one, index) => {
    const y = heights[index] ?? 0;
    const thickness = one.typedThickness ? ` · ${words.text(one.typedThickness)}` : '';
    const name = [words.text(placed.indexOf(one) + 1), readField(one.thing, layer.name)].filter(Boolean).join(' · ');
    const text = shorten(name, size.width - x - textWidth(thickness)) + thickness;
    return [
      leader({ x: length + 2, y: centres[index] ?? y }, { x: x - 3, y }),
      label(text, { x, y: y + BASELINE_DROP }, 'start', one.thing.id === selectedId),
    ];
  });
  const [above, below] = isInsideBelow ? [sides[1], sides[0]] : sides;
  const ends = [
    textAt('note', above, { x: 2, y: top - 5 }, 'start'),
    textAt('note', below, { x: 2, y: top + depth + TEXT_SIZE + 2 }, 'start'),
  ];
  return { placed, length, turn, labels: [...captions, ...ends] };
}

/** An assembly's layers with their thicknesses to scale. A bridge is drawn at its share of the area. */
export function assemblySection(
  project: Project,
  thing: Thing,
  words: Translator,
  size: Size,
  selectedId?: string,
): SectionDrawing {
  const frame = { width: size.width, height: size.height, description: words.text(texts.say('section.description')) };
  const slices = slicesOf(project, thing);
  if (slices.length === 0) {
    const middle = { x: size.width / 2, y: size.height / 2 };
    return { ...frame, layers: [], shapes: [textAt('note', words.text(texts.say('section.empty')), middle, 'middle')] };
  }
  const [kind = 'wall', outside] = [readField(thing, assembly.kind), readField(thing, assembly.outside)];
  const beyond = assembly.outside.optionLabels[outside ?? ''] ?? texts.say('outside');
  const subject: Subject = {
    slices,
    size,
    words,
    selectedId,
    sides: [words.text(texts.say('inside')), words.text(beyond)],
  };
  const { placed, length, turn, labels } =
    kind === 'wall' ? layOutWall(subject) : layOutFlat(subject, kind !== 'floor');

  const layers = placed.map(({ thing: { id }, from, to }) => {
    const [a, b] = [turn({ x: from, y: 0 }), turn({ x: to, y: length })];
    return { thingId: id, box: { left: a.x, right: b.x, top: Math.min(a.y, b.y), bottom: Math.max(a.y, b.y) } };
  });
  const shapes = [...placed.flatMap((one) => drawLayer(one, length, turn)), ...labels];
  const totalMm = sum(slices.map(({ thicknessMm }) => thicknessMm));
  if (totalMm > 0 && slices.every(({ typedThickness, fill }) => typedThickness ?? fill === 'membrane')) {
    const total = words.text(texts.say('section.total', { thickness: quantity(totalMm, 'mm') }));
    const at = { x: kind === 'wall' ? size.width / 2 : size.width - 2, y: size.height - 3 };
    shapes.push(textAt('note', total, at, kind === 'wall' ? 'middle' : 'end'));
  }
  for (const { box } of layers.filter(({ thingId }) => thingId === selectedId)) {
    for (const out of [0, 1]) {
      const points = cornersOf({
        left: box.left - out,
        top: box.top - out,
        right: box.right + out,
        bottom: box.bottom + out,
      });
      shapes.push({
        kind: 'polyline',
        role: 'fit',
        colour: SELECTED_COLOUR,
        points: [...points, ...points.slice(0, 2)],
      });
    }
  }
  return { ...frame, shapes, layers };
}
