import { expect } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { WINDOW_CALCULATIONS } from '../../../../core/physics/window/calculations.ts';

export function calc(name: string, input) {
  const method = WINDOW_CALCULATIONS.find((one) => one.name === name);
  return JSON.parse(JSON.stringify(method.run(method.input.parse(input))));
}

export function near(value: number, printed: number, tolerance: number): void {
  expect(Math.abs(value - printed), `${value} against ${printed}`).toBeLessThanOrEqual(tolerance);
}

/** The field that is refused, and the reason unless it is the field's own range. */
export function refusal(name: string, input): string {
  try {
    calc(name, input);
  } catch (error) {
    if (error instanceof Refusal) return `${error.path.join('.')} ${error.reason.id.split('.').at(-1)}`;
    return error.issues[0].path.join('.');
  }
  return 'accepted';
}
