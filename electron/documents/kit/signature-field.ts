import { BLANK_OFFSET, SIGNATURE_ROOM_BYTES } from '../../signing/pdf-layout.ts';

/** What pdfkit has, and its typings lack. */
interface Internals {
  _root: { data: Record<string, unknown> };
  page: { annotations: unknown[]; dictionary: unknown };
  endAcroForm(): unknown;
}

const PRINT_AND_LOCKED = 132;
const HAS_SIGNATURES_AND_APPEND_ONLY = 3;

/** pdfkit writes a plain string as a name, and a boxed one as text. */
const text = (content: string): unknown => Object(content);

function write(pdf: PDFKit.PDFDocument, dictionary: Record<string, unknown>): PDFKit.PDFKitReference {
  const reference = pdf.ref(dictionary);
  reference.end(undefined);
  return reference;
}

/** Leaves blank room for a signature, and returns the function that puts its invisible field on the current page. */
export function reserveSignature(pdf: PDFKit.PDFDocument, signedAt: Date): () => void {
  const signature = write(pdf, {
    Type: 'Sig',
    Filter: 'Adobe.PPKLite',
    SubFilter: 'ETSI.CAdES.detached',
    M: signedAt,
    ByteRange: [0, BLANK_OFFSET, BLANK_OFFSET, BLANK_OFFSET],
    Contents: new Uint8Array(SIGNATURE_ROOM_BYTES),
  });
  return () => {
    const internals = pdf as unknown as Internals;
    const field = write(pdf, {
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      T: text('Office'),
      V: signature,
      F: PRINT_AND_LOCKED,
      // PDF/A asks for no appearance where a field has no size.
      Rect: [0, 0, 0, 0],
      P: internals.page.dictionary,
    });
    internals.page.annotations.push(field);
    internals._root.data.AcroForm = { Fields: [field], SigFlags: HAS_SIGNATURES_AND_APPEND_ONLY };
    // pdfkit's own forms set NeedAppearances, which PDF/A forbids, so it must not finish this one.
    internals.endAcroForm = () => pdf;
  };
}
