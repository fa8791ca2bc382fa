import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { cite, table } from '../../cite.ts';
import { mayBeRenovation } from '../../conditions.ts';
import { allOf, check, checkYes } from '../checks.ts';
import { all, declareIn, ifYes, mayHave, SERVICES } from '../declare.ts';
import { mayBeNewOrSeal, plant } from './fields.ts';
import { LIMITS } from './limits.ts';
import { plantTexts as texts } from './texts.ts';

const { rule, form, sheet } = declareIn(texts, SERVICES);

const judgeElectricHeating = (trace: Trace) =>
  allOf(check(trace, plant.electricPower, '<', LIMITS.electricWPerM2, 0), checkYes(trace, plant.loadController));

function judgeSoftening(trace: Trace): Verdict {
  const { aboveKw, fromHardnessFh } = LIMITS.softening;
  const powerKw = trace.need(plant.firingPower);
  if (powerKw === undefined) return incomplete();
  const isDue = powerKw > aboveKw && (trace.need(plant.hardness) ?? 0) >= fromHardnessFh;
  return isDue ? checkYes(trace, plant.softened) : notApplicable(texts.say('noSoftening'));
}

export const systemSheet = sheet('system', {
  parts: [
    form('system', [plant.central, plant.singleFlat, plant.newGenerator]),
    form('electric', [plant.electricOnly, plant.electricPower, plant.loadController]),
    form('water', [plant.firingPower, plant.hardness, plant.softened]),
  ],
  rules: [
    rule({
      id: 'electric-heating',
      code: 'K18',
      citation: cite(table('12'), table('25')),
      when: mayBeNewOrSeal,
      judge: ifYes(plant.electricOnly, judgeElectricHeating),
    }),
    rule({
      id: 'water-softening',
      code: 'K28',
      citation: cite('7.2', table('27')),
      advice: true,
      when: all(mayBeRenovation, mayHave(plant.newGenerator)),
      judge: ifYes(plant.newGenerator, judgeSoftening),
    }),
  ],
});
