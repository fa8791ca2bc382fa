import { addBusinessDays, addWeeks } from './days.ts';

export const SUBMISSION_KINDS = ['design', 'documents', 'final'] as const;

export interface Submission {
  kind: (typeof SUBMISSION_KINDS)[number];
  day: string;
  /** From 1, among those of its kind. */
  number: number;
  expedited: boolean;
  thin: boolean;
}

export interface DueDates {
  uploadBy: string;
  feedbackFrom: string;
  feedbackBy: string;
}

/** In weeks: feedback from and until, counted from the submission, and how long before it the upload is due. */
const FIRST_DESIGN_ROUNDS = [
  { from: 6, until: 8, uploadAhead: 3 },
  { from: 4, until: 6, uploadAhead: 2 },
  { from: 2, until: 4, uploadAhead: 2 },
];
const SHORT_ROUND = { from: 1, until: 2, uploadAhead: 1 };
const THIN_SLIP_WEEKS = 2;
const DOCUMENT_CHECK_DAYS = 3;

/** Guidebook 4.0.4 and 4.1.1. The upload is dated for the earliest feedback. */
export function dueDatesOf({ kind, day, number, expedited, thin }: Submission): DueDates {
  if (kind === 'documents') {
    const checked = addBusinessDays(day, DOCUMENT_CHECK_DAYS);
    return { uploadBy: day, feedbackFrom: checked, feedbackBy: checked };
  }
  const isDesign = kind === 'design';
  const { from, until, uploadAhead } = (isDesign && !expedited && FIRST_DESIGN_ROUNDS[number - 1]) || SHORT_ROUND;
  const start = addWeeks(day, isDesign && thin ? THIN_SLIP_WEEKS : 0);
  return {
    uploadBy: addWeeks(start, from - uploadAhead),
    feedbackFrom: addWeeks(start, from),
    feedbackBy: addWeeks(start, until),
  };
}
