import { quantity } from '../../../base/quantity.ts';
import type { BalanceInput } from '../../../physics/balance/input.ts';
import { compareBalance } from '../../balances/compare.ts';
import type { Facts } from '../../facts.ts';
import type { Scheme } from '../../scheme.ts';
import type { Submission } from '../read.ts';
import { criteriaOf } from './criteria.ts';
import { judge, type Judgement } from './judge.ts';
import { readScenario, type Scenario } from './scenario.ts';
import { whatIfTexts as texts } from './texts.ts';

const SAME_AREA_SHARE = 0.001;

export interface WhatIf extends Judgement {
  input: BalanceInput;
  scenario: Scenario;
}

const latest = new WeakMap<BalanceInput, { key: string; whatIf: WhatIf }>();

/** On the latest model unless another is given. Nothing while the balance lacks input. */
export function projectWhatIf(facts: Facts, scheme: Scheme | undefined, submission?: Submission): WhatIf | undefined {
  const submitted = scheme?.submitted?.(facts);
  const compared = compareBalance(facts, submitted, submission);
  const { input, result } = compared.balance;
  if (!input || !result) return undefined;
  const scenario = readScenario(facts, input, scheme?.airFigures?.(facts));
  const theirM2 = submitted?.area.m2;
  if (theirM2 !== undefined && Math.abs(input.floorAreaM2 - theirM2) > SAME_AREA_SHARE * theirM2) {
    scenario.notes.push(texts.say('note.areas', { area: quantity(theirM2, 'm2') }));
  }
  const criteria = criteriaOf(compared, submitted, input, result);
  const key = JSON.stringify([scenario, criteria]);
  const known = latest.get(input);
  if (known?.key === key) return known.whatIf;
  const whatIf = { input, scenario, ...judge(input, scenario, criteria) };
  latest.set(input, { key, whatIf });
  return whatIf;
}
