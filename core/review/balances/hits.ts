import { quantity } from '../../base/quantity.ts';
import type { Hit } from '../energy-models/hits/hit.ts';
import type { Compared, TermRow } from './compare.ts';
import { asTolerance, gapOf } from './figures.ts';
import { balanceTexts as texts } from './texts.ts';

/** A query and never a fault, since the gap may as well be ours. */
export function hitOf(row: TermRow, tolerancePercent: number | undefined): Hit | undefined {
  const { term, ours, theirs, isBeyond } = row;
  const gap = gapOf(row, tolerancePercent);
  if (!isBeyond || !gap || ours === undefined || theirs === undefined || !tolerancePercent) return undefined;
  const tolerance = asTolerance(tolerancePercent);
  return {
    id: `balance/${term.id}`,
    grade: 'Q',
    title: texts.say('hit.title', { term: term.title }),
    value: quantity(theirs, term.unit),
    expected: texts.say('hit.expected', { ours: quantity(ours, term.unit), gap, tolerance }),
    clause: texts.say('hit.clause'),
    request: texts.say('hit.request'),
    inputs: [],
  };
}

export const balanceHits = ({ rows, tolerancePercent }: Compared): Hit[] =>
  rows.flatMap((row) => hitOf(row, tolerancePercent) ?? []);
