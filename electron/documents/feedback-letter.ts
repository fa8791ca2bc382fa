import type { Project, Thing } from '../../core/review/project.ts';
import type { DocumentContext } from './context.ts';

export function renderFeedbackLetter(_project: Project, _round: Thing, _context: DocumentContext): Promise<Uint8Array> {
  return Promise.reject(new Error('Not written'));
}
