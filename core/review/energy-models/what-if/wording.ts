// What the screen and the report both say of a what-if.

import type { Message, Param } from '../../../base/messages.ts';
import { meets, quantity, type Quantity } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import type { Outcome } from '../../result.ts';
import { MOST_N50 } from './break-even.ts';
import type { Criterion } from './criteria.ts';
import { tried } from './fields.ts';
import { alternativesOf, type Judged, type State } from './judge.ts';
import { n50PerQ50, type Air } from './scenario.ts';
import { whatIfTexts as texts } from './texts.ts';
import type { WhatIf } from './what-if.ts';

const OUTCOMES: Record<State, Outcome> = {
  holds: 'pass',
  lost: 'fail',
  disputed: 'needs-decision',
  unknown: 'incomplete',
  spared: 'not-applicable',
};

export const FIGURE_HEADS = (['limit', 'submitted', 'change', 'shifted', 'own'] as const).map((head) =>
  texts.say(`head.${head}`),
);

export function stated({ stated: { divisor, unit } }: Criterion, total: number, apartFrom?: number): Quantity {
  return { value: total / divisor, unit, ...(apartFrom !== undefined && { apartFrom: apartFrom / divisor }) };
}

/** Rounded down, so that the figure which is shown still holds. */
const safeN50 = (n50: number) => quantity(Math.floor(100 * n50 + 1e-6) / 100, '1/h', 2);

function reasonsFor(rows: readonly Judged[], row: Judged): Message[] {
  const { criterion, state, own } = row;
  const { limit, ourGaps, theirGaps, isModelsLimit } = criterion;
  const isOwnWithin = own !== undefined && limit !== undefined && meets(own, '<=', limit);
  const others = alternativesOf(rows, row).map((other) => other.criterion.label);
  return [
    state === 'disputed' && texts.say('why.ownOver'),
    state === 'lost' && isOwnWithin && texts.say('why.ownWithin'),
    state !== 'holds' && others.length > 0 && texts.say('why.spared', { criteria: [criterion.label, ...others] }),
    ...theirGaps,
    ...ourGaps,
    isModelsLimit && texts.say('why.modelLimit'),
  ].filter((reason) => reason !== false);
}

export interface CriterionLine {
  id: string;
  label: Message;
  unit: Unit;
  /** Under `FIGURE_HEADS`. */
  figures: (Quantity | undefined)[];
  lostAt: Param | undefined;
  outcome: Outcome;
  state: Message;
  reasons: Message[];
}

export function criterionLines({ rows }: WhatIf): CriterionLine[] {
  return rows.map((row) => {
    const { criterion, change, shifted, own, breakEven, state } = row;
    const { id, label, limit, submitted } = criterion;
    const shown = (total: number | undefined, apartFrom?: number) =>
      total === undefined ? undefined : stated(criterion, total, apartFrom);
    const beyond =
      breakEven === 'never' ? texts.say('never', { n50: quantity(MOST_N50, '1/h', 0) }) : texts.say('always');
    return {
      id,
      label,
      unit: criterion.stated.unit,
      figures: [shown(limit, shifted), shown(submitted), shown(change), shown(shifted, limit), shown(own, limit)],
      lostAt: typeof breakEven === 'number' ? safeN50(breakEven) : breakEven && beyond,
      outcome: OUTCOMES[state],
      state: texts.say(`state.${state}`),
      reasons: reasonsFor(rows, row),
    };
  });
}

export function summaryOf({ rows, scenario }: WhatIf): { outcome: Outcome; text: Message } {
  if (rows.length === 0) return { outcome: 'incomplete', text: texts.say('summary.none') };
  // While its alternative is in doubt, so is the loss.
  const counted = rows.filter(
    (row) => row.state !== 'lost' || alternativesOf(rows, row).every(({ state }) => state === 'lost'),
  );
  for (const state of ['lost', 'unknown', 'disputed'] as const) {
    const criteria = counted.filter((row) => row.state === state).map(({ criterion }) => criterion.label);
    if (criteria.length > 0) return { outcome: OUTCOMES[state], text: texts.say(`summary.${state}`, { criteria }) };
  }
  return { outcome: 'pass', text: texts.say(scenario.isSet ? 'summary.holds' : 'summary.modelled') };
}

export function airLines({
  input,
  scenario,
}: WhatIf): { label: Message; modelled: Quantity; built: Quantity | undefined }[] {
  const factor = n50PerQ50(input);
  const hasUnrecovered = scenario.built.unrecoveredM3h > 0;
  const lines: [Message, Unit, (air: Air) => number | undefined, digits?: number][] = [
    [tried.n50.label, '1/h', ({ n50 }) => n50, 2],
    [tried.q50.label, 'm3/h/m2', ({ n50 }) => factor && n50 / factor],
    [tried.flow.label, 'm3/h', ({ flowM3h }) => flowM3h],
    [texts.say('unrecovered'), 'm3/h', ({ unrecoveredM3h }) => (hasUnrecovered ? unrecoveredM3h : undefined)],
    [tried.fanPower.label, 'Wh/m3', ({ fanWhM3 }) => fanWhM3],
  ];
  return lines.flatMap(([label, unit, read, digits]) => {
    const [modelled, built] = [read(scenario.modelled), scenario.lacking.length > 0 ? undefined : read(scenario.built)];
    if (modelled === undefined) return [];
    return {
      label,
      modelled: quantity(modelled, unit, digits),
      built: built === undefined ? undefined : quantity(built, unit, digits),
    };
  });
}

export function tightestSentences({ input, rows, tightest, scenario }: WhatIf): Message[] {
  if (tightest?.row.breakEven === undefined) return [];
  const factor = n50PerQ50(input);
  const leakageAt = (at: number) => {
    const n50 = safeN50(at);
    return factor
      ? texts.say('leakage.both', { n50, q50: quantity(n50.value / factor, 'm3/h/m2') })
      : texts.say('leakage.n50', { n50 });
  };
  const { criterion, breakEven, shifted } = tightest.row;
  const limitOf = (row: Judged) =>
    row.breakEven === 'always' ? -1 : typeof row.breakEven === 'number' ? row.breakEven : MOST_N50;
  const kind = typeof breakEven === 'number' ? (breakEven < scenario.built.n50 ? 'regained' : 'lost') : breakEven;
  const [first] = rows
    .filter((row) => alternativesOf(rows, row).every((other) => limitOf(other) <= limitOf(row)))
    .sort((a, b) => limitOf(a) - limitOf(b));
  const isAnotherFirst = first && limitOf(first) < limitOf(tightest.row) && (kind === 'lost' || kind === 'never');
  return [
    texts.say(`tightest.${kind}`, { criterion: criterion.label, leakage: leakageAt(limitOf(tightest.row)) }),
    ...(isAnotherFirst
      ? [texts.say('tightest.first', { criterion: first.criterion.label, leakage: leakageAt(limitOf(first)) })]
      : []),
    ...(shifted === undefined ? [texts.say('tightest.own')] : []),
  ];
}
