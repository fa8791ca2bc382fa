import { ribbon } from '../../base/plotting/ribbon.ts';
import type { Param } from '../../base/messages.ts';
import type { Translator } from '../../base/translator.ts';
import type { GlazingCase, SunSplit } from '../../physics/glazing/result.ts';
import { nameOfLayer, percent } from '../../review/glazings/tables.ts';
import { glazingTexts as texts } from '../../review/glazings/texts.ts';
import { cornersOf, type Drawing, type Position, type Shape, type Size } from '../drawing.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from '../text.ts';

const COLOURS = {
  reflected: '#6b8fb3',
  outward: '#8d7fb8',
  absorbed: '#a0793d',
  inward: '#d9532c',
  transmitted: '#e0a010',
};
const BAR = 6;
const GAP = 5;
const SPACING = TEXT_SIZE + 2;

/** How much of each layer's heat reaches the room: by its place in the chain of resistances, fitted to the total. */
function inwardParts({ layers, gapResistances, outdoorResistance }: GlazingCase, sun: SunSplit): number[] {
  const absorbed = (at: number) => sun.absorptances[at] ?? 0;
  let before = outdoorResistance;
  const weights = layers.map(({ kind, resistance }, at) => {
    const middle = before + resistance / 2;
    before += resistance + (gapResistances[at] ?? 0);
    return kind === 'pane' ? middle * absorbed(at) : 0;
  });
  const indoorShade = layers.at(-1)?.kind === 'shade' ? absorbed(layers.length - 1) : 0;
  const sum = weights.reduce((a, b) => a + b, 0) || 1;
  return layers.map(({ kind }, at) => {
    if (kind === 'shade') return at === 0 ? 0 : indoorShade;
    return Math.min(absorbed(at), ((weights[at] ?? 0) / sum) * (sun.inward - indoorShade));
  });
}

function band(from: Position, to: Position, height: number, colour: string): Shape {
  const mouth = ({ x, y }: Position) => ({ x, top: y, height });
  return { ...ribbon(mouth(from), mouth(to), colour), role: 'band' };
}

/** Left, what first becomes of the sun; right, where it ends: outdoors above, in the room below. */
export function sunFlow(state: GlazingCase, sun: SunSplit, words: Translator, size: Size): Drawing {
  const node = (name: Param, share: number, colour: string) => ({
    label: `${words.text(name)} ${words.text(percent(share))}`,
    share,
    colour,
  });
  const sources = [
    node(texts.say('reflected'), sun.reflectance, COLOURS.reflected),
    ...state.layers.map((layer, at) =>
      node(`${words.text(nameOfLayer(layer))}: α`, sun.absorptances[at] ?? 0, COLOURS.absorbed),
    ),
    node(texts.say('transmitted'), sun.transmittance, COLOURS.transmitted),
  ];
  const [outside, inside] = [sun.reflectance + sun.outward, sun.transmittance + sun.inward];
  const ends = [
    node(texts.say('outdoors'), outside, COLOURS.reflected),
    node(texts.say('room'), inside, COLOURS.inward),
  ];
  const details = [node(texts.say('asHeat'), sun.outward, ''), node(texts.say('asHeat'), sun.inward, '')];
  const widest = (nodes: typeof ends) => Math.max(...nodes.map(({ label }) => textWidth(label)));
  const left = widest(sources) + GAP;
  const right = Math.max(left + 4 * BAR, size.width - widest([...ends, ...details]) - GAP - BAR);
  const spacing = Math.min(SPACING, size.height / (sources.length + 2));
  const scale = size.height - (sources.length + 1) * spacing;
  const stacked = (nodes: typeof ends, space: number) => {
    let y = spacing - space;
    return nodes.map((one) => ({ ...one, top: (y += space), bottom: (y += one.share * scale) }));
  };
  const [from, to] = [stacked(sources, spacing), stacked(ends, (sources.length - 1) * spacing)];
  const inward = [0, ...inwardParts(state, sun), sun.transmittance];
  const filled = to.map(({ top }) => top);
  const ribbons = from.flatMap(({ top, share, colour }, at) => {
    const passedIn = inward[at] ?? 0;
    return [share - passedIn, passedIn].flatMap((part, end) => {
      const [start, arrival] = [top + end * (share - passedIn) * scale, filled[end] ?? 0];
      filled[end] = arrival + part * scale;
      const paint = colour === COLOURS.absorbed ? (end === 0 ? COLOURS.outward : COLOURS.inward) : colour;
      return part > 0 ? band({ x: left + BAR, y: start }, { x: right, y: arrival }, part * scale, paint) : [];
    });
  });
  const bar = (x: number, { top, bottom, colour }: (typeof from)[number]): Shape => {
    return { kind: 'polygon', role: 'area', colour, points: cornersOf({ left: x, right: x + BAR, top, bottom }) };
  };
  const middle = ({ top, bottom }: (typeof from)[number]) => (top + bottom) / 2 + BASELINE_DROP;
  const shapes: Shape[] = [
    ...ribbons,
    ...from.flatMap((one) => [bar(left, one), textAt('legend', one.label, { x: left - GAP, y: middle(one) }, 'end')]),
    ...to.flatMap((one, end) => {
      const [x, y] = [right + BAR + GAP, middle(one) - SPACING / 2];
      return [
        bar(right, one),
        { ...textAt('legend', one.label, { x, y }, 'start'), bold: true },
        textAt('note', details[end]?.label ?? '', { x, y: y + SPACING }, 'start'),
      ];
    }),
  ];
  const told = [...sources, ...ends].map(({ label }) => label).join('; ');
  return { ...size, description: `${words.text(texts.say('sunSplit'))}: ${told}`, shapes };
}
