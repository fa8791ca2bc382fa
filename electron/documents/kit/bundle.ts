import { buffer } from 'node:stream/consumers';
import type { DocumentContext } from '../context.ts';
import { paginate, type Block, type Blocks } from './box.ts';
import { withFontsOf } from './fonts.ts';
import { COVER_MARGIN, drawCoverFrame, drawFooter, drawHeader, drawWatermarks, MARGIN, type Frame } from './frame.ts';
import { fitted, stack } from './layout.ts';
import { openPdf } from './pdf.ts';
import { Pen } from './pen.ts';
import { PAPER } from './theme.ts';

/** One of several documents in a file. */
export interface Leaflet {
  name: string;
  cover: readonly Block[];
  body: Blocks;
}

export interface BundlePlan {
  frame: Frame;
  isLandscape: boolean;
  leaflets: readonly Leaflet[];
}

function drawBundle(plan: BundlePlan, context: DocumentContext): PDFKit.PDFDocument {
  const { frame, isLandscape, leaflets } = plan;
  const paper = PAPER[context.paper];
  const size = isLandscape ? { width: paper.height, height: paper.width } : paper;
  const { side, top, bottom } = COVER_MARGIN;
  const pdf = openPdf(frame, context);
  const pen = new Pen(pdf);
  const addPage = () => pdf.addPage({ size: [size.width, size.height], margin: 0 });

  for (const { name, cover, body } of leaflets) {
    const pages = paginate(stack(body)(size.width - 2 * MARGIN.side), size.height - MARGIN.top - MARGIN.bottom);
    const labelOf = (page: number) => (pages.length > 0 ? frame.pageLabel(page, pages.length + 1) : '');
    addPage();
    pen.bookmark(name, 1);
    fitted(size.height - top - bottom, cover)(size.width - 2 * side).draw(pen, side, top);
    drawCoverFrame(pen, size, labelOf(1));
    drawWatermarks(pen, size, frame.watermarks);
    pages.forEach((page, index) => {
      addPage();
      drawHeader(pen, size, frame);
      page.draw(pen, MARGIN.side, MARGIN.top);
      drawFooter(pen, size, { ...frame, project: name }, labelOf(index + 2));
      drawWatermarks(pen, size, frame.watermarks);
    });
  }
  pdf.end();
  return pdf;
}

/** Writes leaflets that are handed out singly: each has a bookmark, and counts its own pages. */
export async function writeBundle(plan: BundlePlan, context: DocumentContext): Promise<Uint8Array> {
  return new Uint8Array(await buffer(withFontsOf(context.language, () => drawBundle(plan, context))));
}
