import { isSame, meets } from '../../base/quantity.ts';
import { analyseTest } from './analyse.ts';
import {
  candidateCauses,
  figuresOf,
  type Candidate,
  type Cause,
  type Figures,
  type OtherSize,
  type ReportedId,
} from './causes.ts';
import type { Fit, TestInput } from './types.ts';

/** A tester's figure, in the unit of ours. */
export interface Reported {
  id: ReportedId;
  value: number;
  /** Half a unit of its last printed digit. */
  halfStep: number;
}

export interface Opinion {
  reported: Reported;
  /** Absent while the volume or area that it needs is. */
  ours: number | undefined;
  agrees: boolean;
  /** Each of them alone gives the tester's figure. The closest comes first. */
  causes: { cause: Cause; gives: number }[];
  /** Where nothing explains the difference and the method has two fits. */
  closerFit?: { fit: Fit; gives: number };
}

const MOST_CAUSES = 3;
/** A report's readings are rounded too, so a cause may miss the printed digits by this share. Our own choice. */
const READING_ROUNDING = 0.001;

const missBy = (figures: Figures, { id, value }: Reported) => Math.abs((figures[id] ?? Infinity) - value);
const printsAs = (figures: Figures, one: Reported) => meets(missBy(figures, one), '<=', one.halfStep);
const comesTo = (figures: Figures, one: Reported) =>
  meets(missBy(figures, one), '<=', one.halfStep + READING_ROUNDING * one.value);

function causesOf(one: Reported, all: readonly Reported[], ours: Figures, candidates: readonly Candidate[]) {
  const agreeing = all.filter((other) => printsAs(ours, other));
  const fitting = candidates.filter(
    ({ figures }) =>
      comesTo(figures, one) &&
      (printsAs(figures, one) || missBy(figures, one) < missBy(ours, one) / 2) &&
      agreeing.every((other) => comesTo(figures, other)),
  );
  // One that gives every digit, or gives more of the report's figures, puts the others out of the question.
  const score = ({ figures }: Candidate) =>
    2 * all.filter((other) => comesTo(figures, other)).length + Number(printsAs(figures, one));
  const best = Math.max(...fitting.map(score));
  return fitting
    .filter((candidate) => score(candidate) === best)
    .sort((a, b) => missBy(a.figures, one) - missBy(b.figures, one))
    .filter(({ cause }, at, sorted) => sorted.findIndex((other) => isSameCause(other.cause, cause)) === at)
    .slice(0, MOST_CAUSES)
    .map(({ cause, figures }) => ({ cause, gives: figures[one.id] ?? one.value }));
}

const isSameCause = (a: Cause, b: Cause) => JSON.stringify(a) === JSON.stringify(b);

/** Where the report's own flow, divided by our volume or area, does not give the report's own rate. */
function impliedSize(one: Reported, all: readonly Reported[], input: TestInput): Opinion['causes'] {
  const flow = all.find(({ id }) => id === 'q50');
  const size = { n50: input.volumeM3, qE50: input.envelopeAreaM2 }[one.id as string];
  if (!flow || size === undefined) return [];
  if (meets(Math.abs(flow.value / size - one.value), '<=', one.halfStep + flow.halfStep / size)) return [];
  const id = one.id === 'n50' ? 'implied-volume' : 'implied-area';
  return [{ cause: { id, value: flow.value / one.value }, gives: one.value }];
}

function closerFitOf(
  one: Reported,
  own: { fit: Fit; figures: Figures },
  candidates: readonly Candidate[],
): Opinion['closerFit'] {
  const [other] = candidates.flatMap(({ cause, figures }) => (cause.id === 'fit' ? { fit: cause.fit, figures } : []));
  if (!other || isSame(missBy(other.figures, one), missBy(own.figures, one))) return undefined;
  const { fit, figures } = missBy(other.figures, one) < missBy(own.figures, one) ? other : own;
  return { fit, gives: figures[one.id] ?? one.value };
}

/** Sets each of a tester's figures beside ours, and looks for the cause of each difference. */
export function secondOpinion(input: TestInput, all: readonly Reported[], sizes: readonly OtherSize[] = []): Opinion[] {
  const analysis = analyseTest(input);
  const figures = figuresOf(analysis);
  const candidates = all.every((one) => printsAs(figures, one)) ? [] : candidateCauses(input, analysis, sizes);
  return all.map((reported) => {
    const ours = figures[reported.id];
    const agrees = printsAs(figures, reported);
    if (agrees || ours === undefined) return { reported, ours, agrees, causes: [] };
    const named = causesOf(reported, all, figures, candidates);
    const causes = named.length > 0 ? named : impliedSize(reported, all, input);
    const closerFit = causes.length > 0 ? undefined : closerFitOf(reported, { fit: analysis.fit, figures }, candidates);
    return { reported, ours, agrees, causes, closerFit };
  });
}
