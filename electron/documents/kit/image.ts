import type { Message } from '../../../core/base/messages.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { documentTexts } from '../texts.ts';
import type { Block } from './box.ts';
import { ALIGN_SHARE, type Align } from './text.ts';

interface OpenedImage {
  width: number;
  height: number;
  colorSpace?: string;
}

/** What pdfkit offers and its published types leave out. */
interface OpensImages {
  openImage(bytes: Uint8Array): OpenedImage;
  image(image: OpenedImage, x: number, y: number, options: object): unknown;
}

interface ImageOptions {
  /** What a refusal calls it. */
  name: Message;
  height: number;
  mostWidth: number;
  align: Align;
}

/** A PNG or JPEG, as large as fits. */
export function image(bytes: Uint8Array, { name, height, mostWidth, align }: ImageOptions): Block {
  return (width) => ({
    height,
    draw(pen, x, y) {
      const pdf = pen.pdf as unknown as OpensImages;
      const fitWidth = Math.min(width, mostWidth);
      const placing = { fit: [fitWidth, height], align: align === 'centre' ? 'center' : align, valign: 'center' };
      let opened: OpenedImage;
      try {
        opened = pdf.openImage(Buffer.from(bytes));
        pdf.image(opened, x + (width - fitWidth) * ALIGN_SHARE[align], y, placing);
      } catch {
        throw new Refusal(documentTexts.say('refusal.image', { name }));
      }
      // PDF/A allows only colours that the document's sRGB profile describes.
      if (opened.colorSpace === 'DeviceCMYK') throw new Refusal(documentTexts.say('refusal.cmyk', { name }));
    },
  });
}
