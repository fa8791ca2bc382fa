import type { Language } from '../../core/base/messages.ts';
import type { UnitSystem } from '../../core/base/units.ts';
import type { Signer } from '../../core/review/certificate.ts';

/** What every document needs beside its subject. */
export interface DocumentContext {
  signer: Signer;
  /** The office's logo, as PNG or JPEG. */
  logo?: Uint8Array;
  /** Gives a stored file by its SHA-256. Without it, documents list their photos but do not show them. */
  readFile?: (sha256: string) => Uint8Array;
  language: Language;
  units: UnitSystem;
  paper: 'a4' | 'letter';
  /** An ISO instant. */
  now: string;
  appVersion: string;
}
