import { expect } from 'vitest';

export function expectWithin(found: number, wanted: number, tolerance: number): void {
  expect(Math.abs(found - wanted), `${found} against ${wanted}`).toBeLessThanOrEqual(tolerance);
}
