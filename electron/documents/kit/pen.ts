import { cleanLine, type Run } from './runs.ts';
import { COLOUR, HAIRLINE } from './theme.ts';

/** Draws on the current page, with y growing downwards. */
export class Pen {
  readonly pdf: PDFKit.PDFDocument;
  #chapter: PDFKit.PDFOutline | undefined;

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf;
  }

  runs(runs: readonly Run[], left: number, baseline: number): void {
    let x = left;
    for (const { text, face, style, width } of runs) {
      this.pdf.font(face.embeddable).fontSize(style.size).fillColor(style.colour);
      this.pdf.text(text, x, baseline, { lineBreak: false, baseline: 'alphabetic' });
      x += width;
    }
  }

  rule(x: number, y: number, width: number, colour: string = COLOUR.hairline): void {
    this.fill(x, y - HAIRLINE / 2, width, HAIRLINE, colour);
  }

  fill(x: number, y: number, width: number, height: number, colour: string): void {
    this.pdf.rect(x, y, width, height).fill(colour);
  }

  /** Draws with the origin moved and scaled, and leaves no setting behind. */
  within(x: number, y: number, scale: number, draw: () => void): void {
    this.pdf.save().translate(x, y).scale(scale);
    draw();
    this.pdf.restore();
  }

  /** A bookmark of level 2 stands under the last one of level 1. */
  bookmark(title: string, level: 1 | 2): void {
    const parent = (level === 2 && this.#chapter) || this.pdf.outline;
    const item = parent.addItem(cleanLine(title));
    if (level === 1) this.#chapter = item;
  }
}
