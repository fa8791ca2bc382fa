import { api, ApiError, ask } from './client.ts';

const POLL_MS = 250;
/** Sending is the first half of the progress; checking and storing the photos is the second. */
const SENDING_SHARE = 0.5;

export interface UploadWatch {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

const upload = api.uploads[':id'];

async function openUploaded(id: string, { onProgress }: UploadWatch) {
  let isRunning = true;
  const report = ({ fractionOpened }: { fractionOpened: number }) => {
    if (isRunning) onProgress?.(SENDING_SHARE + (1 - SENDING_SHARE) * fractionOpened);
  };
  // The last question may come after the upload is gone. Any real failure reaches us as the answer to `open`.
  const poll = setInterval(() => void ask(upload.$get({ param: { id } })).then(report, () => undefined), POLL_MS);
  try {
    return await ask(upload.open.$post({ param: { id } }));
  } finally {
    isRunning = false;
    clearInterval(poll);
  }
}

/** Opens a project file of any size. Gives nothing if it was cancelled in time, and then the store is as it was. */
export async function uploadProject(file: File, watch: UploadWatch = {}) {
  const { signal, onProgress } = watch;
  const { id, pieceBytes } = await ask(api.uploads.$post({ json: { name: file.name, sizeBytes: file.size } }));
  // An upload that cannot be reached is dropped by the main process after a while.
  const discard = () => ask(upload.$delete({ param: { id } })).catch(() => undefined);
  const cancel = () => void discard();
  try {
    for (let offset = 0; offset < file.size && !signal?.aborted; offset += pieceBytes) {
      const slice = file.slice(offset, offset + pieceBytes);
      // Under Electron, only an ArrayBuffer is sure to arrive. A browser sends a Blob without copying it.
      const body = location.protocol === 'http:' ? slice : await slice.arrayBuffer();
      const piece = { param: { id }, query: { offset: String(offset) } };
      const { receivedBytes } = await ask(upload.$put(piece, { init: { body } }));
      onProgress?.((SENDING_SHARE * receivedBytes) / file.size);
    }
    if (signal?.aborted) {
      await discard();
      return undefined;
    }
    signal?.addEventListener('abort', cancel);
    return await openUploaded(id, watch);
  } catch (error) {
    await discard();
    if (signal?.aborted && error instanceof ApiError) return undefined;
    throw error;
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}
