import type { BoxShape } from '../../review/junctions/boxes.ts';
import { isAir, type AirFill } from '../../review/junctions/fields.ts';

export const INK = '#17212b';
export const PAPER = '#ffffff';

const COLD_TO_WARM = [
  '#4a6fb5',
  '#74add1',
  '#abd9e9',
  '#e0f3f8',
  '#ffffbf',
  '#fee090',
  '#fdae61',
  '#f4774b',
  '#dc4a3d',
];
/** From insulation over timber, masonry and concrete to metal, by the logarithm of λ. */
const BY_CONDUCTIVITY = ['#fdf3b4', '#f7dc6f', '#deb57c', '#e09c84', '#d6c3bc', '#aeb4ba', '#8d9fb5', '#7187a8'];
const CONDUCTIVITY_STOPS = [0.015, 0.04, 0.13, 0.4, 1, 2.3, 15, 160];

const AIRS: Record<AirFill, string> = {
  indoor: '#f08a5d',
  cupboard: '#c2558b',
  outdoor: '#4f9ddb',
  ventilated: '#3fb8b0',
  unheated: '#8f7fd6',
  basement: '#8f7fd6',
  ground: '#7d6b4f',
};

export function mix(from: string, to: string, share: number): string {
  const channel = (colour: string, at: number) => parseInt(colour.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function along(colours: readonly string[], place: number): string {
  const index = Math.min(Math.floor(place), colours.length - 2);
  return mix(colours[index] ?? PAPER, colours[index + 1] ?? PAPER, place - index);
}

export function bandColour(band: number, bands: number): string {
  return band < 0 ? PAPER : along(COLD_TO_WARM, (band / Math.max(bands - 1, 1)) * (COLD_TO_WARM.length - 1));
}

/** An air's colour is meant to be laid on thinly. */
export function colourOf({ fill, conductivity }: Pick<BoxShape, 'fill' | 'conductivity'>): string {
  if (isAir(fill)) return AIRS[fill];
  if (conductivity === undefined) return PAPER;
  if (fill === 'soil') return '#c4b595';
  if (fill === 'window') return mix('#c9ecec', '#5fb0b7', Math.min(conductivity / 0.2, 1));
  const next = CONDUCTIVITY_STOPS.findIndex((stop) => stop > conductivity);
  if (next <= 0) return BY_CONDUCTIVITY.at(next) ?? PAPER;
  const [low = 1, high = 1] = CONDUCTIVITY_STOPS.slice(next - 1);
  return along(BY_CONDUCTIVITY, next - 1 + Math.log(conductivity / low) / Math.log(high / low));
}
