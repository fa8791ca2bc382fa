/** In groups of four, for reading aloud and comparing. */
export function showFingerprint(fingerprint: string): string {
  return fingerprint.toUpperCase().replace(/.{4}(?!$)/g, '$& ');
}
