import { quantity } from '../../../../base/quantity.ts';
import { judgeLimit } from '../../../../review/limit.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { cite, table } from '../../cite.ts';
import { mayBeNew } from '../../conditions.ts';
import { setup } from '../../fields.ts';
import { allOf, check, checkYes } from '../checks.ts';
import { all, anyRow, declareIn, eachRow, ifYes, mayHave, SERVICES } from '../declare.ts';
import { burner, burners, mayBeNewOrSeal, plant } from './fields.ts';
import { biomassEfficiencyLimit, LIMITS } from './limits.ts';
import { plantTexts as texts } from './texts.ts';

const { rule, form, sheet } = declareIn(texts, SERVICES);

function judgeBurner(row: Trace): Verdict {
  const given = row.needAll({ kind: burner.kind, power: burner.power });
  if (!given) return incomplete();
  const isStove = given.kind === 'stove';
  if (isStove) row.note('own-reading', texts.say('reading.stoves'));
  return allOf(
    check(row, burner.efficiency, '>=', biomassEfficiencyLimit(isStove, given.power), 1),
    !isStove && checkYes(row, burner.class5),
  );
}

function judgeStore(trace: Trace): Verdict {
  const powersKw = trace.needEach(burners, burner.power);
  const storeM3 = trace.need(plant.fuelStore);
  if (!powersKw || storeM3 === undefined) return incomplete();
  const totalKw = powersKw.reduce((sum, powerKw) => sum + powerKw, 0);
  trace.step(texts.say('totalPower'), quantity(totalKw, 'kW-rated'));
  return judgeLimit(trace, quantity(storeM3 / totalKw, 'm3/kW'), '>', quantity(LIMITS.storeM3PerKw, 'm3/kW', 1));
}

function judgeBuffer(row: Trace): Verdict {
  const given = row.needAll({ kind: burner.kind, power: burner.power });
  if (!given) return incomplete();
  if (given.kind !== 'automatic') return notApplicable(texts.say('otherState'));
  return check(row, burner.buffer, '>=', LIMITS.bufferLPerKw * given.power, 0);
}

const present = mayHave(plant.hasBiomass);
const citation = cite(table('13'), table('22'));
const store = { code: 'K19', judge: ifYes(plant.hasBiomass, judgeStore) };

export const biomassSheet = sheet('biomass', {
  when: mayBeNewOrSeal,
  parts: [
    form('biomass', [plant.hasBiomass, plant.fuelStore]),
    { list: burners, when: present, fields: Object.values(burner), verdict: judgeBurner },
  ],
  rules: [
    rule({
      id: 'biomass-efficiency',
      code: 'K19',
      citation,
      when: mayBeNewOrSeal,
      judge: eachRow(plant.hasBiomass, burners, judgeBurner),
    }),
    rule({ ...store, id: 'fuel-store', citation: cite(table('13')), when: mayBeNew }),
    rule({
      ...store,
      id: 'fuel-store-advice',
      citation: cite(table('22')),
      advice: true,
      when: all(mayBeNewOrSeal, present, (facts) => facts.get(setup.route) === 'R'),
    }),
    rule({
      id: 'biomass-buffer',
      code: 'K19',
      citation,
      advice: true,
      when: all(
        mayBeNewOrSeal,
        present,
        anyRow(burners, (row) => row.shows(burner.buffer)),
      ),
      judge: eachRow(plant.hasBiomass, burners, judgeBuffer),
    }),
  ],
});
