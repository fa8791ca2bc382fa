import type { Project, Thing } from '../../../core/review/project.ts';
import type { DocumentContext } from '../context.ts';
import type { Blocks } from '../kit/box.ts';
import type { Wording } from '../wording.ts';

/** Nothing if there are no attachments. */
export function photoAnnex(
  _project: Project,
  _attached: readonly Thing[],
  _words: Wording,
  _context: DocumentContext,
): Blocks {
  return [];
}
