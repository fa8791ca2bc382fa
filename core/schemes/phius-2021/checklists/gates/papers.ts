import type { ItemSpec } from '../../../../review/checklist.ts';

export const PAPERS_HELP = 'Attach each document, or note where it is kept.';

/** Makes each item a required document. */
export const papers = (items: ItemSpec[]): ItemSpec[] => items.map((item) => ({ document: true, ...item }));
