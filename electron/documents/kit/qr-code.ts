import { create } from 'qrcode';
import type { Block } from './box.ts';

/** A square QR code, as vectors. The caller leaves it a blank margin. */
export function qrCode(text: string, side: number): Block {
  const { modules } = create(text, { errorCorrectionLevel: 'M' });
  return () => ({
    height: side,
    draw(pen, x, y) {
      pen.within(x, y, side / modules.size, () => {
        // One path, or viewers would show seams between the squares.
        for (let row = 0; row < modules.size; row += 1) {
          for (let column = 0; column < modules.size; column += 1) {
            if (modules.get(row, column)) pen.pdf.rect(column, row, 1, 1);
          }
        }
        pen.pdf.fill('#000000');
      });
    },
  });
}
