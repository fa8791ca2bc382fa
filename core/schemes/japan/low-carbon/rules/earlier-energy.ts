// The superseded notice adds unrounded figures, may leave common parts out, and asks only the sum of a mixed building.
import { product, sum } from '../../../../base/exact.ts';
import { quantity } from '../../../../base/quantity.ts';
import { within } from '../../../../review/lists.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete } from '../../../../review/verdicts.ts';
import { traceRounding } from '../../common/rounding.ts';
import { inGj, judgeEnergy } from '../../energy/judge.ts';
import { gigajoules } from '../../energy/method.ts';
import { needEnergy, type Part } from '../../energy/read.ts';
import { lowCarbonTexts as texts } from '../texts.ts';

const FACTOR = 0.9;

function sumOnce(trace: Trace, name: 'homes' | 'uses', parts: readonly Part[]) {
  const balances = parts.map(({ figures }) => figures.balance);
  const design = gigajoules(sum(...balances.map(({ netMj, otherMj }) => netMj['own-use'].add(otherMj))));
  const limit = gigajoules(sum(...balances.map(({ standardMj, otherMj }) => product(FACTOR, standardMj).add(otherMj))));
  const label = texts.say(`earlier.${name}`);
  traceRounding(trace, within(label, texts.say('earlier.design')), 'GJ/yr', design);
  traceRounding(trace, within(label, texts.say('earlier.limit')), 'GJ/yr', limit);
  return { design: design.value, limit: limit.value };
}

export function judgeEarlierEnergy(trace: Trace): Verdict {
  const found = needEnergy(trace, 'whole');
  if (!found) return incomplete();
  if (found.prescriptive.length > 0) return fail(texts.say('routes.earlier'));
  const byModel = found.model && judgeEnergy(trace, 'non-residential', 'low-carbon');
  if (byModel && (byModel.outcome !== 'pass' || found.parts.length === 0)) return byModel;
  trace.step(texts.say('earlier.factor'), quantity(FACTOR, 'none', 2), 'table');
  const groups = Map.groupBy(found.parts, ({ kind }) => (kind === 'use' ? 'uses' : 'homes'));
  const totals = [...groups].map(([name, parts]) => sumOnce(trace, name, parts));
  const total = (side: 'design' | 'limit') => inGj(sum(...totals.map((one) => one[side])));
  return compare(total('design'), '<=', total('limit'));
}
