/** The build writes this beside index.html, from what it has bundled. */
export const NOTICES_FILE = 'licences.json';

/** A package that ships in Plumbline, and the terms that it comes under. */
export interface Notice {
  name: string;
  version: string;
  /** An SPDX expression, where the package gives one. */
  licence?: string;
  source?: string;
  texts: string[];
  /** The package names its licence and brings no copy of it. */
  isStandardText: boolean;
}
