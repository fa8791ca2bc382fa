import type { Thing } from '../project.ts';
import type { Form } from '../scheme.ts';

/** What a test covers and how the building was taped, to follow the test's own forms on the screen and in its report. */
export const SCOPE_FORMS: readonly Form[] = [];

/** False for the test of one dwelling or zone, which is listed with the others of its kind. */
export function standsAlone(test: Thing): boolean {
  return test.kind === 'airtightness-test';
}
