import type { Project, Thing } from '../../../core/review/project.ts';
import type { Blocks } from '../kit/box.ts';
import type { Wording } from '../wording.ts';

/** Nothing if there are no findings. */
export function findingsSection(_project: Project, _raised: readonly Thing[], _words: Wording): Blocks {
  return [];
}
