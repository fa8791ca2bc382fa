import type { Calculation } from '../../base/calculation.ts';
import { Refusal } from '../../base/refusal.ts';
import { createTranslator } from '../../base/translator.ts';
import { computeBalance } from './compute.ts';
import { COOLING_SET_POINT_C, HEATING_SET_POINT_C } from './constants.ts';
import { balanceInput, type BalanceInput } from './input.ts';
import type { BalanceGap, BalanceNote } from './result.ts';
import { balanceMethodTexts as texts } from './texts.ts';

export const balanceCalculation: Calculation<BalanceInput> = {
  name: 'energy-balance',
  title: texts.say('calculation'),
  input: balanceInput,
  run(input) {
    const at = input.windows.findIndex(({ areaM2, glassAreaM2 }) => glassAreaM2 > areaM2);
    if (at >= 0) throw new Refusal(texts.say('refusal.glass'), { path: ['windows', at, 'glassAreaM2'] });
    if ((input.coolingSetPointC ?? COOLING_SET_POINT_C) < (input.heatingSetPointC ?? HEATING_SET_POINT_C)) {
      throw new Refusal(texts.say('refusal.setPoints'), { path: ['coolingSetPointC'] });
    }
    const result = computeBalance(input);
    const words = createTranslator([texts]);
    const worded = (remark: BalanceNote | BalanceGap) => ({ ...remark, message: words.text(remark.message) });
    return { ...result, notes: result.notes.map(worded), missing: result.missing.map(worded) };
  },
};
