import type { Drawing, Marker, Position, Role, Shape, Size, Text } from '../../../core/charts/drawing.ts';
import type { Block } from './box.ts';
import type { Pen } from './pen.ts';
import { cleanLine, toRuns, widthOf } from './runs.ts';
import { COLOUR, strong, TYPE } from './theme.ts';

/** Drawings are made for a screen's pixels. At this scale their text is of a size with the page's small print. */
const POINTS_PER_UNIT = 0.7;
const BAND_OPACITY = 0.14;
const SERIES_COLOURS = [COLOUR.accent, COLOUR.incomplete, COLOUR.decision];
const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };

const NEUTRAL: Record<Role, { colour: string; lineWidth: number }> = {
  frame: { colour: COLOUR.muted, lineWidth: 0.8 },
  grid: { colour: COLOUR.hairline, lineWidth: 0.5 },
  reference: { colour: COLOUR.muted, lineWidth: 0.8 },
  band: { colour: COLOUR.muted, lineWidth: 1 },
  fit: { colour: COLOUR.ink, lineWidth: 1.4 },
  point: { colour: COLOUR.ink, lineWidth: 1.2 },
  'tick-label': { colour: COLOUR.muted, lineWidth: 1 },
  'axis-title': { colour: COLOUR.ink, lineWidth: 1 },
  legend: { colour: COLOUR.ink, lineWidth: 1 },
  area: { colour: COLOUR.hairline, lineWidth: 0.3 },
  outline: { colour: COLOUR.ink, lineWidth: 0.8 },
  contour: { colour: COLOUR.ink, lineWidth: 0.5 },
  note: { colour: COLOUR.muted, lineWidth: 1 },
};

function tracePath({ pdf }: Pen, points: readonly Position[]): PDFKit.PDFDocument {
  points.forEach(({ x, y }, index) => (index === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y)));
  return pdf;
}

function drawMarker({ pdf }: Pen, { shape, x, y, radius, hollow }: Marker, colour: string): void {
  if (shape === 'circle') pdf.circle(x, y, radius);
  else pdf.rect(x - radius, y - radius, 2 * radius, 2 * radius);
  pdf.fillAndStroke(hollow ? COLOUR.paper : colour, colour);
}

function drawText(pen: Pen, { text, x, y, size, anchor, rotation, bold }: Text, colour: string): void {
  const runs = toRuns(cleanLine(text), { ...(bold ? strong(TYPE.small) : TYPE.small), size, colour });
  pen.pdf.translate(x, y).rotate(rotation);
  pen.runs(runs, -widthOf(runs) * ANCHOR_SHARE[anchor], 0);
}

function drawShape(pen: Pen, shape: Shape): void {
  const { role, series } = shape;
  const own = series === undefined ? undefined : SERIES_COLOURS[series % SERIES_COLOURS.length];
  const colour = shape.colour ?? own ?? NEUTRAL[role].colour;
  pen.pdf.lineWidth(NEUTRAL[role].lineWidth);
  // Dashes tell two fitted lines apart in black and white.
  if (role === 'fit' && (series ?? 0) % 2 === 1) pen.pdf.dash(6, { space: 3 });
  if (role === 'reference') pen.pdf.dash(2, { space: 3 });
  switch (shape.kind) {
    case 'line':
    case 'polyline':
      tracePath(pen, shape.kind === 'line' ? [shape.from, shape.to] : shape.points).stroke(colour);
      return;
    case 'polygon':
      pen.pdf.fillColor(colour, role === 'band' ? BAND_OPACITY : 1);
      // The stroke closes the hairlines between neighbours.
      if (role === 'area') tracePath(pen, shape.points).closePath().fillAndStroke(colour, colour);
      else tracePath(pen, shape.points).fill();
      return;
    case 'marker':
      drawMarker(pen, shape, colour);
      return;
    case 'text':
      drawText(pen, shape, colour);
  }
}

/** A drawing as vectors, across the whole width. `make` is given the size to fill. */
export function chart(height: number, make: (size: Size) => Drawing): Block {
  return (width) => {
    const { shapes } = make({ width: width / POINTS_PER_UNIT, height: height / POINTS_PER_UNIT });
    return {
      height,
      draw(pen, x, y) {
        for (const shape of shapes) pen.within(x, y, POINTS_PER_UNIT, () => drawShape(pen, shape));
      },
    };
  };
}

/** A drawing of its own proportions, scaled to the whole width. */
export function drawingBlock(drawing: Drawing): Block {
  return (width) => {
    const scale = width / drawing.width;
    return {
      height: drawing.height * scale,
      draw(pen, x, y) {
        for (const shape of drawing.shapes) pen.within(x, y, scale, () => drawShape(pen, shape));
      },
    };
  };
}
