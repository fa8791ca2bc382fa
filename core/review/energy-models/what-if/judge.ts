import { meets } from '../../../base/quantity.ts';
import { figuresOf } from '../../../physics/balance/compute.ts';
import { envelopeOf } from '../../../physics/balance/envelope.ts';
import type { BalanceInput } from '../../../physics/balance/input.ts';
import type { Figures } from '../../../physics/balance/result.ts';
import { breakEven, type BreakEven } from './break-even.ts';
import { FIGURES, type Criterion } from './criteria.ts';
import { rankLevers, type Effect } from './levers.ts';
import { withAir, type Scenario } from './scenario.ts';

/** `disputed`: the submitted figure would hold, and our own would not. `spared`: an alternative holds. */
export type State = 'lost' | 'unknown' | 'disputed' | 'holds' | 'spared';

export interface Judged {
  criterion: Criterion;
  state: State;
  /** Our balance alone, as built. */
  own?: number;
  /** Ours as built, less ours as modelled. */
  change?: number;
  /** The submitted figure with that change. */
  shifted?: number;
  /** Of the shifted figure, or of our own where nothing is submitted. */
  breakEven?: BreakEven;
}

export interface Judgement {
  rows: Judged[];
  /** The least room, or the greatest excess, as a share of the limit. Of alternatives only the best counts. */
  tightest?: { row: Judged; effects: Effect[] };
}

function stateOf({ limit, scale }: Criterion, shifted: number | undefined, own: number): State {
  if (limit === undefined || shifted === undefined) return 'unknown';
  if (!meets(shifted, '<=', limit, scale)) return 'lost';
  return meets(own, '<=', limit, scale) ? 'holds' : 'disputed';
}

function roomOf({ criterion: { limit, scale }, shifted, own }: Judged): number | undefined {
  const figure = shifted ?? own;
  return limit === undefined || figure === undefined ? undefined : (limit - figure) / scale;
}

export const alternativesOf = (rows: readonly Judged[], { criterion }: Judged) =>
  rows.filter((other) => other.criterion !== criterion && criterion.alternatives.includes(other.criterion.id));

/** A criterion is not lost while another may stand in for it. */
function amongAlternatives(row: Judged, _at: number, rows: readonly Judged[]): Judged {
  const isOpen = alternativesOf(rows, row).some(({ state }) => state === 'holds');
  return row.state !== 'holds' && isOpen ? { ...row, state: 'spared' } : row;
}

function tightestOf(rows: readonly Judged[]): Judged | undefined {
  const room = (row: Judged) => roomOf(row) ?? -Infinity;
  return rows
    .filter((row) => roomOf(row) !== undefined && row.state !== 'spared')
    .filter((row) => alternativesOf(rows, row).every((other) => other.state === 'spared' || room(other) <= room(row)))
    .sort((a, b) => room(a) - room(b))[0];
}

export function judge(
  input: BalanceInput,
  { modelled, built, lacking }: Scenario,
  criteria: readonly Criterion[],
): Judgement {
  if (lacking.length > 0) return { rows: criteria.map((criterion) => ({ criterion, state: 'unknown' })) };
  const envelope = envelopeOf(input);
  const before = figuresOf(withAir(input, modelled), envelope);
  const byN50 = new Map<number, Figures>();
  const figuresAt = (n50: number) => {
    const figures = byN50.get(n50) ?? figuresOf(withAir(input, { ...built, n50 }), envelope);
    byN50.set(n50, figures);
    return figures;
  };
  const totalOf = ({ id }: Criterion, figures: Figures) => (figures[FIGURES[id]] ?? Number.NaN) * input.floorAreaM2;

  function judgeOne(criterion: Criterion): Judged {
    const { id, submitted, limit, ourGaps } = criterion;
    const ours = totalOf(criterion, before);
    const own = totalOf(criterion, figuresAt(built.n50));
    if (ourGaps.length > 0 || !Number.isFinite(own - ours)) return { criterion, state: 'unknown' };
    // Only source energy can be less than nothing.
    const least = id === 'sourceEnergy' ? -Infinity : 0;
    const figureAt = (n50: number) =>
      Math.max(least, (submitted ?? ours) + (totalOf(criterion, figuresAt(n50)) - ours));
    const shifted = submitted === undefined ? undefined : figureAt(built.n50);
    return {
      criterion,
      state: stateOf(criterion, shifted, own),
      own,
      change: own - ours,
      shifted,
      breakEven: limit === undefined ? undefined : breakEven((n50) => figureAt(n50) - limit, built.n50),
    };
  }

  const rows = criteria.map(judgeOne).map(amongAlternatives);
  const row = tightestOf(rows);
  if (!row) return { rows };
  const effects = rankLevers(withAir(input, built), envelope, (figures) => totalOf(row.criterion, figures));
  return { rows, tightest: { row, effects } };
}
