import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** The text of each page in the order it was drawn. Line ends and every kind of space become one plain space. */
export async function pdfText(bytes: Uint8Array): Promise<string[]> {
  // pdf.js takes over the buffer that it is given, so it gets a copy.
  const loading = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  try {
    const pdf = await loading.promise;
    const pages: string[] = [];
    for (let number = 1; number <= pdf.numPages; number += 1) {
      const { items } = await (await pdf.getPage(number)).getTextContent({ disableNormalization: true });
      const pieces = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? ' ' : '') : ''));
      pages.push(pieces.join('').replace(/\s+/g, ' ').trim());
    }
    return pages;
  } finally {
    await loading.destroy();
  }
}
