export interface OutgoingFile {
  /** A file name without any folder, safe on every system. */
  name: string;
  mediaType: string;
  bytes: Uint8Array;
}

export interface FileBody {
  sizeBytes: number;
  /** Starts from the beginning at each call. */
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** A file that may be too large for memory. */
export interface StreamedFile extends Omit<OutgoingFile, 'bytes'> {
  /** May take seconds, and may refuse. */
  prepare(): Promise<FileBody>;
}

/** What became of a file. `download` and `open` leave the last step to the browser, which fetches `url`. */
export type Delivery =
  | { kind: 'done' }
  | { kind: 'cancelled' }
  | { kind: 'download'; url: string; name: string }
  | { kind: 'open'; url: string };

/** What the desktop shell and `serve` do differently. */
export interface Host {
  saveFile(file: OutgoingFile | StreamedFile): Promise<Delivery>;
  printPdf(file: OutgoingFile): Promise<Delivery>;
  /** Undefined if the dialog was closed. A host that has no dialog leaves this out, and the reviewer types a path. */
  chooseFolder?: (startAt: string | undefined) => Promise<string | undefined>;
}

export type MenuCommand = 'new-project' | 'open-file' | 'save-file' | 'undo' | 'redo' | 'settings' | 'projects';

/** What reaches the window unasked, one JSON object to a line, on `GET /api/events`. */
export type AppEvent =
  | { type: 'menu'; command: MenuCommand }
  | { type: 'file-opened'; projectId: string; message: string }
  | { type: 'file-refused'; message: string };
