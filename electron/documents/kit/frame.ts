import { columns } from './layout.ts';
import type { Pen } from './pen.ts';
import { cleanLine, toRuns, widthOf } from './runs.ts';
import { paragraph } from './text.ts';
import { COLOUR, HAIRLINE, SPACE, TYPE } from './theme.ts';

export interface PageSize {
  width: number;
  height: number;
}

/** The words around the content of every page. */
export interface Frame {
  office: string;
  title: string;
  project: string;
  pageLabel(page: number, pageCount: number): string;
  /** Words to lay across every page. */
  watermarks: readonly string[];
}

export const MARGIN = { side: 54, top: 66, bottom: 62 };
export const COVER_MARGIN = { side: 68, top: 60, bottom: 62 };

const HEADER_TOP = 34;
const FOOTER_RISE = 44;
const BORDER_INSET = 26;
const WATERMARK = { size: 96, leading: 108, weight: 'strong', colour: COLOUR.ink } as const;
const WATERMARK_OPACITY = 0.07;

function drawMargin(pen: Pen, size: PageSize, y: number, left: string, right: string, shares: number[]): void {
  const line = columns(
    [
      paragraph(cleanLine(left), TYPE.small, { mostLines: 1 }),
      paragraph(cleanLine(right), TYPE.small, { mostLines: 1, align: 'right' }),
    ],
    shares,
  );
  line(size.width - 2 * MARGIN.side).draw(pen, MARGIN.side, y);
}

export function drawHeader(pen: Pen, size: PageSize, { office, title }: Frame): void {
  drawMargin(pen, size, HEADER_TOP, office, title, [1, 1]);
  pen.rule(MARGIN.side, HEADER_TOP + TYPE.small.leading + SPACE.s, size.width - 2 * MARGIN.side);
}

export function drawFooter(pen: Pen, size: PageSize, { project }: Frame, pageLabel: string): void {
  drawMargin(pen, size, size.height - FOOTER_RISE, project, pageLabel, [4, 1]);
}

/** A double border, in place of the header and footer. */
export function drawCoverFrame(pen: Pen, { width, height }: PageSize, pageLabel: string): void {
  const border = (inset: number, lineWidth: number) =>
    pen.pdf
      .lineWidth(lineWidth)
      .rect(inset, inset, width - 2 * inset, height - 2 * inset)
      .stroke(COLOUR.accent);
  border(BORDER_INSET, 1.5);
  border(BORDER_INSET + SPACE.s, HAIRLINE);
  paragraph(pageLabel, TYPE.small, { align: 'centre' })(width).draw(pen, 0, height - FOOTER_RISE - SPACE.m);
}

/** Drawn over the content, so that no tint or picture can hide it. */
export function drawWatermarks(pen: Pen, { width, height }: PageSize, words: readonly string[]): void {
  pen.within(width / 2, height / 2, 1, () => {
    pen.pdf.rotate(-40).fillOpacity(WATERMARK_OPACITY);
    words.forEach((word, index) => {
      const runs = toRuns(word, WATERMARK);
      const baseline = (index - (words.length - 1) / 2) * WATERMARK.leading + WATERMARK.size / 3;
      pen.runs(runs, -widthOf(runs) / 2, baseline);
    });
  });
}
