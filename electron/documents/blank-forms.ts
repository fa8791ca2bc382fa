import type { Evaluation } from '../../core/review/evaluate.ts';
import type { Project } from '../../core/review/project.ts';
import type { DocumentContext } from './context.ts';

export function renderBlankChecklists(_evaluation: Evaluation, _context: DocumentContext): Promise<Uint8Array> {
  return Promise.reject(new Error('Not written'));
}

export function renderBlankTestSheet(_project: Project, _context: DocumentContext): Promise<Uint8Array> {
  return Promise.reject(new Error('Not written'));
}
