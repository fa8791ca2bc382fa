import { building } from '../../../../review/building.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { cite } from '../../cite.ts';
import { setup, size } from '../../fields.ts';
import { notedOnS } from '../../noted.ts';
import { check, unlessInfeasible } from '../checks.ts';
import { declareIn, eachRow, mayHave, SERVICES } from '../declare.ts';
import { needState } from '../state.ts';
import { plant, pump, pumps } from './fields.ts';
import { LIMITS } from './limits.ts';
import { plantTexts as texts } from './texts.ts';

const { rule, form, sheet } = declareIn(texts, SERVICES);

function isLargeCentralSystem(row: Trace): boolean {
  const { dwellings, storeys } = LIMITS.risersAbove;
  if (!row.need(plant.central)) return false;
  if ((row.need(building.storeys) ?? 0) > storeys) return true;
  return row.need(setup.use) === 'residential' && (row.need(size.dwellingCount) ?? 0) > dwellings;
}

function judgeRating(row: Trace, acceptsLabel: boolean): Verdict {
  if (acceptsLabel && row.optional(pump.labelA)) return pass(texts.say('labelA'));
  const verdict = check(row, pump.index, '<', LIMITS.pumpIndex, 2);
  const mayHaveLabel = acceptsLabel && verdict.outcome === 'fail' && row.need(pump.labelA) === undefined;
  return mayHaveLabel ? incomplete() : verdict;
}

function judgePump(row: Trace): Verdict {
  const state = needState(row, pump.state);
  const given = row.needAll({ route: setup.route, duty: pump.duty });
  if (!state || !given) return incomplete();
  if (given.duty === 'solar') return notApplicable(texts.say('solarPump'));
  if (state === 'new') return judgeRating(row, given.route !== 'N');
  if (given.route !== 'R') return notApplicable(texts.say('sealOnly'));
  if (given.duty !== 'riser' || !isLargeCentralSystem(row)) return notApplicable(texts.say('keptPumpExempt'));
  return unlessInfeasible(row, pump.obstacle, judgeRating(row, true));
}

export const pumpSheet = sheet('pumps', {
  parts: [
    form('pumps', [plant.hasPumps]),
    { list: pumps, when: mayHave(plant.hasPumps), fields: Object.values(pump), verdict: judgePump },
  ],
  rules: notedOnS(
    rule({
      id: 'pump-efficiency',
      code: 'K21',
      citation: cite('6.5', '7.6'),
      judge: eachRow(plant.hasPumps, pumps, judgePump),
    }),
  ),
});
