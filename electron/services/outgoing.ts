import type { FileBody, OutgoingFile, StreamedFile } from '../api/host.ts';

/** Lets a host treat every file as a stream. */
export async function bodyOf(file: OutgoingFile | StreamedFile): Promise<FileBody> {
  return 'bytes' in file ? { sizeBytes: file.bytes.length, chunks: () => [file.bytes] } : await file.prepare();
}
