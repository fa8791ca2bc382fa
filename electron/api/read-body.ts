/** A request's bytes. `checkSize` throws, and is asked as they come, since a length need not be stated. */
export async function readBody(request: Request, checkSize: (sizeBytes: number) => void): Promise<Uint8Array> {
  checkSize(Number(request.headers.get('Content-Length')) || 0);
  const chunks: Uint8Array[] = [];
  let sizeBytes = 0;
  for await (const chunk of bodyChunks(request)) {
    sizeBytes += chunk.length;
    checkSize(sizeBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function bodyChunks(request: Request): AsyncIterable<Uint8Array> | Uint8Array[] {
  return request.body ?? [];
}
