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
  /** Clockwise. Only for a centred image. */
  quarterTurns?: number;
}

/** A PNG or JPEG, as large as fits. */
export function image(bytes: Uint8Array, { name, height, mostWidth, align, quarterTurns = 0 }: ImageOptions): Block {
  return (width) => ({
    height,
    draw(pen, x, y) {
      const pdf = pen.pdf as unknown as OpensImages;
      const fitWidth = Math.min(width, mostWidth);
      const middle: [number, number] = [x + (width - fitWidth) * ALIGN_SHARE[align] + fitWidth / 2, y + height / 2];
      const fit: [number, number] = quarterTurns % 2 === 0 ? [fitWidth, height] : [height, fitWidth];
      const placing = { fit, align: align === 'centre' ? 'center' : align, valign: 'center' };
      let opened: OpenedImage;
      pen.pdf.save();
      try {
        if (quarterTurns > 0) pen.pdf.rotate(90 * quarterTurns, { origin: middle });
        opened = pdf.openImage(Buffer.from(bytes));
        pdf.image(opened, middle[0] - fit[0] / 2, middle[1] - fit[1] / 2, placing);
      } catch {
        throw new Refusal(documentTexts.say('refusal.image', { name }));
      } finally {
        pen.pdf.restore();
      }
      // PDF/A allows only colours that the document's sRGB profile describes.
      if (opened.colorSpace === 'DeviceCMYK') throw new Refusal(documentTexts.say('refusal.cmyk', { name }));
    },
  });
}
