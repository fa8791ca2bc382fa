import { Refusal } from '../../../../../core/base/refusal.ts';
import { calculationOf } from '../../../../../core/schemes/kr-zeb-2025/common/chapter.ts';

export const OFFICE_DAYS = [22, 19, 21, 22, 22, 20, 22, 21, 18, 21, 21, 21];
export const allYear = (value) => Array(12).fill(value);
export const printed = (value, digits) => Number(value.toFixed(digits));

/** As the command line runs it. */
export const run = (chapter, input) => calculationOf(chapter).run(chapter.input.parse(input));

export function refusedAt(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof Refusal) return error.path.join('.');
    throw error;
  }
  return undefined;
}
