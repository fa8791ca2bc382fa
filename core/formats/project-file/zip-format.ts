// The zip container, after PKWARE's APPNOTE 6.3.10, section 4.3. fflate neither writes zip64 nor reads one entry of a
// file that is not in memory.

export const SIGNATURES = {
  localHeader: 0x04034b50,
  directoryEntry: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  end64Locator: 0x07064b50,
};

/** Without the names, extra fields and comments that follow. */
export const RECORD_BYTES = { localHeader: 30, directoryEntry: 46, end: 22, end64: 56, end64Locator: 20 };

export const METHODS = { stored: 0, deflated: 8 };
export const ZIP64_EXTRA_ID = 1;

/** A field that holds its largest value leaves the real one to a zip64 record. */
export const FULL_16 = 0xffff;
export const FULL_32 = 0xffffffff;

export interface ZipEntry {
  name: string;
  method: number;
  packedBytes: number;
  unpackedBytes: number;
}
