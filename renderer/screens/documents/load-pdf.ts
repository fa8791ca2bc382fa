import { getDocument, PDFWorker, type PDFDocumentLoadingTask } from 'pdfjs-dist/legacy/build/pdf.mjs';
import ModuleWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker';

/** Our own worker: pdf.js may wrap its own in a blob, which the content security policy forbids. */
const worker = PDFWorker.create({ port: new ModuleWorker() });

/** Our documents embed their fonts and hold only PNG and JPEG, so pdf.js needs none of its own files. */
export function loadPdf(data: ArrayBuffer): PDFDocumentLoadingTask {
  return getDocument({ data, worker, useWasm: false });
}
