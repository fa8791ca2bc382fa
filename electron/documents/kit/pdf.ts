import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { DocumentContext } from '../context.ts';
import { paginate, type Block, type Blocks } from './box.ts';
import { withFontsOf } from './fonts.ts';
import { COVER_MARGIN, drawCoverFrame, drawFooter, drawHeader, drawWatermarks, MARGIN, type Frame } from './frame.ts';
import { fitted, stack } from './layout.ts';
import { Pen } from './pen.ts';
import { cleanLine } from './runs.ts';
import { reserveSignature } from './signature-field.ts';
import { PAPER } from './theme.ts';

export interface DocumentPlan {
  frame: Frame;
  /** Spread over one bordered page before the body, however much they hold. */
  cover?: readonly Block[];
  body: Blocks;
  /** JSON that the pages rest on, embedded as an associated file. */
  data?: { name: string; description: string; json: string };
  /** Leaves room for a digital signature, made at this instant. */
  signedAt?: string;
}

export function openPdf({ title, project, office }: Frame, context: DocumentContext): PDFKit.PDFDocument {
  return new PDFDocument({
    pdfVersion: '1.7',
    subset: 'PDF/A-3b',
    autoFirstPage: false,
    // No default font: pdfkit's Helvetica is not embedded.
    font: '',
    lang: context.language,
    displayTitle: true,
    info: {
      Title: cleanLine(`${title} – ${project}`),
      ...(office && { Author: cleanLine(office) }),
      Creator: `Plumbline ${context.appVersion}`,
      CreationDate: new Date(context.now),
    },
  });
}

function embed(pdf: PDFKit.PDFDocument, { json, ...names }: NonNullable<DocumentPlan['data']>, now: Date): void {
  const options = { ...names, type: 'application/json', relationship: 'Data', creationDate: now, modifiedDate: now };
  pdf.file(Buffer.from(json), options);
}

function drawPdf(plan: DocumentPlan, context: DocumentContext): PDFKit.PDFDocument {
  const { frame, cover, body, data, signedAt } = plan;
  const size = PAPER[context.paper];
  const pages = paginate(stack(body)(size.width - 2 * MARGIN.side), size.height - MARGIN.top - MARGIN.bottom);
  const pageCount = pages.length + (cover ? 1 : 0);
  const pdf = openPdf(frame, context);
  // Both come before the pages, where verifying looks for them.
  const placeSignature = signedAt === undefined ? undefined : reserveSignature(pdf, new Date(signedAt));
  if (data) embed(pdf, data, new Date(context.now));
  const pen = new Pen(pdf);
  let pageNumber = 0;

  function addPage(draw: (pageLabel: string) => void): void {
    pageNumber += 1;
    pdf.addPage({ size: [size.width, size.height], margin: 0 });
    if (pageNumber === 1) placeSignature?.();
    draw(frame.pageLabel(pageNumber, pageCount));
    drawWatermarks(pen, size, frame.watermarks);
  }

  if (cover) {
    const { side, top, bottom } = COVER_MARGIN;
    addPage((pageLabel) => {
      fitted(size.height - top - bottom, cover)(size.width - 2 * side).draw(pen, side, top);
      drawCoverFrame(pen, size, pageLabel);
    });
  }
  for (const page of pages) {
    addPage((pageLabel) => {
      drawHeader(pen, size, frame);
      page.draw(pen, MARGIN.side, MARGIN.top);
      drawFooter(pen, size, frame, pageLabel);
    });
  }
  pdf.end();
  return pdf;
}

/** Lays a document out and writes it as PDF/A-3. The same plan and context give the same bytes. */
export async function writePdf(plan: DocumentPlan, context: DocumentContext): Promise<Uint8Array> {
  return new Uint8Array(await buffer(withFontsOf(context.language, () => drawPdf(plan, context))));
}
