import { toNumber } from '../../../base/exact.ts';
import { quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import { describeState, stateOf, tableIn } from '../../../review/office-tables/state.ts';
import type { Row } from '../../../review/office-tables/table.ts';
import { Trace } from '../../../review/trace.ts';
import { memoised, perDwelling } from '../common/memo.ts';
import { passOn } from '../energy/read.ts';
import { gasKind, secondary } from './fields.ts';
import { utilityCost, type Purchase } from './method/cost.ts';
import { CALORIFIC_VALUES, PRICES, pricesTable, ROUNDING_STEP } from './prices.ts';
import type { Cost } from './rating.ts';
import { belsTexts as texts } from './texts.ts';

function needPositive(trace: Trace, { entries }: Row<'value'>): number | undefined {
  const found = needLimit(trace, pricesTable, entries.value)?.value;
  if (found !== 0) return found;
  const { label, key } = entries.value.field;
  trace.lack(texts.say('aboveZero', { label }), { thingId: pricesTable.id, key });
  return undefined;
}

function needPurchase(
  trace: Trace,
  fuel: keyof typeof PRICES | undefined,
  amount: number | undefined,
): Purchase | undefined {
  if (amount === 0) return { amount, yenPerUnit: 0, amountPerUnit: 1 };
  if (amount === undefined || fuel === undefined) return undefined;
  const yenPerUnit = needPositive(trace, PRICES[fuel]);
  const amountPerUnit = fuel === 'electricity' ? 1 : needPositive(trace, CALORIFIC_VALUES[fuel]);
  return yenPerUnit && amountPerUnit ? { amount, yenPerUnit, amountPerUnit } : undefined;
}

const totals = memoised<{ unroundedYen: number; yen: number }>();

function readCost(trace: Trace): Cost | undefined {
  const gasMj = trace.need(secondary.gas);
  const purchases = [
    needPurchase(trace, 'electricity', trace.need(secondary.electricity)),
    needPurchase(trace, gasMj ? trace.need(gasKind) : undefined, gasMj),
    needPurchase(trace, 'kerosene', trace.need(secondary.kerosene)),
  ];
  const stepYen = needPositive(trace, ROUNDING_STEP);
  const copy = tableIn(trace.facts.project, pricesTable);
  if (!copy || !stepYen || !purchases.every((one) => one !== undefined)) return undefined;
  const { unroundedYen, yen } = totals(trace.facts.thing ?? copy, JSON.stringify([purchases, stepYen]), () => {
    const cost = utilityCost(purchases, stepYen);
    return { unroundedYen: toNumber(cost.unroundedYen), yen: toNumber(cost.yen) };
  });
  trace.step(texts.say('cost.unrounded'), quantity(unroundedYen, 'JPY'));
  const state = stateOf(pricesTable, copy);
  return { yen, isConfirmed: state.state === 'confirmed', standing: describeState(state) };
}

const costOf = perDwelling((facts, dwelling) => {
  const trace = Trace.quiet(facts).at(dwellings, dwelling);
  return { cost: readCost(trace), record: trace.record };
});

/** `trace` stands at a dwelling. */
export function needCost(trace: Trace): Cost | undefined {
  const { thing } = trace.facts;
  if (!trace.record.isQuiet || !thing) return readCost(trace);
  const { cost, record } = costOf(trace.facts, thing);
  passOn(trace, record);
  return cost;
}
