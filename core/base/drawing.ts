/** From the top left corner, in the drawing's own units: pixels on a screen, points on a page. */
export interface Position {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** What a shape is for. Whoever paints it chooses colour and weight from this and from `series`. */
export type Role =
  | 'frame'
  | 'grid'
  | 'reference'
  | 'band'
  | 'fit'
  | 'point'
  | 'tick-label'
  | 'axis-title'
  | 'legend'
  | 'note'
  | 'area'
  | 'outline'
  | 'contour';

interface Meaning {
  role: Role;
  /** Which series it belongs to, from 0. Without one it is neutral. */
  series?: number;
  /** As `#rrggbb`, where the colour is the content: a material, a temperature, a class. It is the same in any theme. */
  colour?: string;
}

export interface Line extends Meaning {
  kind: 'line';
  from: Position;
  to: Position;
}

/** Stroked, never filled. */
export interface Polyline extends Meaning {
  kind: 'polyline';
  points: Position[];
}

/** Filled, never stroked. A band should be translucent, since two may overlap. */
export interface Polygon extends Meaning {
  kind: 'polygon';
  points: Position[];
}

/** Centred on its position. */
export interface Marker extends Meaning, Position {
  kind: 'marker';
  shape: 'circle' | 'square';
  /** Half of a square's side. */
  radius: number;
  hollow: boolean;
  /** The thing that it stands for. Those of a legend have none. */
  thingId?: string;
}

/** Its position is on the baseline. */
export interface Text extends Meaning, Position {
  kind: 'text';
  text: string;
  size: number;
  anchor: 'start' | 'middle' | 'end';
  /** Degrees clockwise about its position. */
  rotation: number;
  bold?: boolean;
}

export type Shape = Line | Polyline | Polygon | Marker | Text;

/** A chart's geometry, for the screen and the page alike. Shapes are painted in order. */
export interface Drawing extends Size {
  /** For those who cannot see it. */
  description: string;
  shapes: Shape[];
}

const FULL_WIDTH = /[\u1100-\u11ff\u2e80-\ud7af\uff00-\uff60]/g;
const LATIN_WIDTH = 0.58;

/** A generous guess, since a drawing knows no font. */
export function widthInEm(text: string): number {
  const fullWidth = text.match(FULL_WIDTH)?.length ?? 0;
  return fullWidth + LATIN_WIDTH * (text.length - fullWidth);
}

/** The corners, clockwise from the top left. */
export function cornersOf({ left, top, right, bottom }: Box): Position[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}
