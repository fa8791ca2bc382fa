import type { Message } from '../../base/messages.ts';
import { meets, quantity } from '../../base/quantity.ts';
import { submission as stored, submissions } from '../energy-models/fields.ts';
import { currentSubmission, type Submission } from '../energy-models/read.ts';
import type { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import type { Target, Thing } from '../project.ts';
import { projectBalance, type ProjectBalance } from './balance.ts';
import { ofReview, sheet } from './fields.ts';
import { cellFigure } from './phpp-cells.ts';
import { sheetOf, toleranceOf } from './sheet.ts';
import type { Submitted } from './submitted.ts';
import { periodTerm, TERMS, type Term } from './terms.ts';
import { balanceTexts as texts } from './texts.ts';

/** Floor areas that agree to the digits that reports print. */
const SAME_AREA_SHARE = 0.001;

/** One term of ours beside the applicant's, both as totals in the term's unit. */
export interface TermRow {
  term: Term;
  ours: number | undefined;
  /** Some uses of energy lack input, so ours is too low by an unknown amount: only an excess of ours is a gap. */
  isLowerBound: boolean;
  theirs: number | undefined;
  /** Where the applicant's figure is, or would be, taken from. `none` where it cannot be given. */
  origin: 'typed' | 'review' | 'cell' | 'none';
  target?: Target;
  /** Ours less theirs. */
  gap?: number;
  /** Of the applicant's figure, unless that is zero. */
  gapPercent?: number;
  /** Undefined where the gap is not judged. */
  isBeyond?: boolean;
}

export interface Compared {
  balance: ProjectBalance;
  submission: Submission | undefined;
  sheet: Thing;
  rows: TermRow[];
  tolerancePercent: number | undefined;
  /** The review holds results that may be another submission's. */
  isDetached: boolean;
  remarks: Message[];
}

/** The review holds one set of results. Once there has been a second model, the reviewer says whose they are. */
export function resultsBelongTo(facts: Facts, submission: Submission | undefined): boolean {
  const named = facts.get(ofReview.resultsFor);
  if (!submission || named === submission.id) return true;
  // One that was removed counts too.
  const isAnother = (thing: Thing) =>
    thing.kind === submissions.kind && thing.id !== submission.id && stored.fileName.key in thing.values;
  return ![...facts.project.things.values()].some(isAnother);
}

function judgeGap(ours: number, theirs: number, tolerancePercent: number | undefined) {
  const gap = ours - theirs;
  const gapPercent = theirs === 0 ? undefined : (100 * gap) / Math.abs(theirs);
  if (tolerancePercent === undefined) return { gap, gapPercent };
  // Against a printed zero, whatever would not print as zero is a gap.
  const isWithin = gapPercent === undefined ? Math.abs(gap) < 0.5 : meets(Math.abs(gapPercent), '<=', tolerancePercent);
  return { gap, gapPercent, isBeyond: !isWithin };
}

function remarksOn({ balance, submission, rows, isDetached }: Omit<Compared, 'remarks'>, submitted?: Submitted) {
  const remarks: Message[] = [];
  if (isDetached && submission) remarks.push(texts.say('remark.detached', { model: submission.label }));
  const [ours, theirs] = [balance.input?.floorAreaM2, submitted?.area.m2];
  if (submitted && ours && theirs && Math.abs(ours - theirs) > SAME_AREA_SHARE * theirs) {
    const areas = { ours: quantity(ours, 'm2'), theirs: quantity(theirs, 'm2'), label: submitted.area.label };
    remarks.push(texts.say('remark.areas', areas));
  }
  if (Math.abs(rows.find(({ term }) => term === periodTerm)?.gap ?? 0) > 1) remarks.push(texts.say('remark.period'));
  if (rows.some(({ origin }) => origin === 'cell')) remarks.push(texts.say('remark.phpp'));
  return remarks;
}

/** `submitted` is the review's, from its scheme. */
export function compareBalance(
  facts: Facts,
  submitted: Submitted | undefined,
  submission = currentSubmission(facts.project),
): Compared {
  const { project } = facts;
  const balance = projectBalance(project, submission);
  const own = sheetOf(project, submission);
  const tolerancePercent = toleranceOf(project);
  const belongs = resultsBelongTo(facts, submission);
  const cells = readField(own, sheet.cellsConfirmed) ? submission?.model : undefined;

  function theirsOf(term: Term): Pick<TermRow, 'theirs' | 'origin' | 'target'> {
    const held = term.headline && submitted?.figures[term.headline];
    if (held) return { theirs: belongs ? held.total : undefined, origin: 'review', target: held.target };
    if (!term.field) return { theirs: undefined, origin: 'none' };
    const typed = readField(own, term.field);
    const inCell = typed === undefined && cells ? cellFigure(cells, term) : undefined;
    if (inCell !== undefined) return { theirs: inCell, origin: 'cell' };
    return { theirs: typed, origin: 'typed', target: { thingId: own.id, key: term.field.key } };
  }

  const rows = TERMS.flatMap((term): TermRow | [] => {
    const { result, input } = balance;
    const ours = result && input && term.ours(result, input.floorAreaM2);
    if (ours === undefined && !term.field) return [];
    const isLowerBound = ours !== undefined && term.group === 'energy' && !term.isPart && !result?.energy?.isComplete;
    const row = { term, ours, isLowerBound, ...theirsOf(term) };
    if (ours === undefined || row.theirs === undefined) return row;
    const judged = judgeGap(ours, row.theirs, term === periodTerm ? undefined : tolerancePercent);
    return isLowerBound && !(judged.isBeyond && judged.gap > 0) ? row : { ...row, ...judged };
  });
  const isDetached = !belongs && Object.values(submitted?.figures ?? {}).some(({ total }) => total !== undefined);
  const compared = { balance, submission, sheet: own, rows, tolerancePercent, isDetached };
  return { ...compared, remarks: remarksOn(compared, submitted) };
}
