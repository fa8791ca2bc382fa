import { quantity } from '../../../../base/quantity.ts';
import { convert } from '../../../../base/units.ts';
import type { Beside } from '../../../../review/beside.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Trace } from '../../../../review/trace.ts';
import { isFed } from '../../../../review/window-feeds/fields.ts';
import { needFed, type Demand } from '../../../../review/window-feeds/read.ts';
import { noteOnce } from '../../../../review/windows/read.ts';
import { computedWindow, windowType, windowTypes } from './fields.ts';
import { windowTexts as texts } from './texts.ts';

/** Half an inch for each window, since a model's heights are grouped by the inch. */
const SLACK_FT = 1 / 24;

const { unit } = windowType.uValue;

/** The guidebook takes windows at their actual size, with data by CEN's standards or NFRC's. */
const demandAt = (rowFt: number | undefined): Demand => ({
  figure: 'uw',
  sets: ['en-673', 'nfrc-100'],
  tilt: 'vertical',
  sizeProblem({ heightM }, name) {
    if (rowFt === undefined) return undefined;
    const ownFt = convert(heightM, 'm', 'ft');
    const stacked = Math.max(1, Math.round(rowFt / ownFt));
    if (Math.abs(rowFt - stacked * ownFt) <= stacked * SLACK_FT) return undefined;
    return texts.say('computed.height', { name, own: quantity(ownFt, 'ft', 2), row: quantity(rowFt, 'ft', 2) });
  },
});

/** Of the whole window: computed, typed, or both. */
export function needWindowU(row: Trace): Beside | undefined {
  if (!isFed(row.facts, computedWindow)) {
    const submitted = row.need(windowType.uValue);
    return submitted === undefined ? undefined : { unit, submitted };
  }
  const [submitted, heightFt] = [row.optional(windowType.uValue), row.need(windowType.height)];
  const ours = needFed(row, computedWindow, demandAt(heightFt), windowTypes);
  if (!ours || heightFt === undefined) return undefined;
  noteOnce(row, 'own-reading', texts.say('computed.reading'));
  noteOnce(row, 'warning', texts.say('computed.width'));
  return { unit, digits: 3, ours: convert(ours.value, 'W/m2K', unit), submitted };
}

/** Beside the worst row's working, that of every computed window, on which a decision then rests too. */
export function judgeWindowRows(
  trace: Trace,
  judge: (row: Trace) => Verdict,
  counts: (row: Trace) => boolean = () => true,
): Verdict {
  const verdict = judgeRows(trace, windowTypes, judge);
  if (verdict.outcome !== 'pass' && verdict.outcome !== 'needs-decision') return verdict;
  for (const thing of trace.facts.list(windowTypes)) {
    const row = trace.at(windowTypes, thing);
    if (isFed(row.facts, computedWindow) && counts(row)) needWindowU(row);
  }
  return verdict;
}
