import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import * as fields from '../fields.ts';
import * as method from '../method/source-energy.ts';
import { traceAreaAllowance, traceLimitPerPerson } from '../scopes/allowances.ts';
import { part, partAt, residentialParts } from '../scopes/part-fields.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';
import { countOccupants, modelledOccupants } from './occupants.ts';
import { traceNet } from './source-energy.ts';
import { unlessStale } from './target-basis.ts';

const { setup } = fields;

// Exactly one of the three applies once the tier and the use are known. Mixed use has a rule of its own.
const common = {
  section: texts.say('section.source'),
  citation: cite('3.1.4.1'),
  headline: true,
  when: (facts: Facts) => fields.mayBeModelled(facts) && !fields.isMixedUse(facts),
};

export function isSetUp(trace: Trace): boolean {
  const { mainlyResidential } = fields.scope;
  const isPlaced = !trace.facts.shows(mainlyResidential) || trace.need(mainlyResidential) !== undefined;
  return trace.needAll({ tier: setup.tier, use: setup.use }) !== undefined && isPlaced;
}

/** The count where there is one. Until then the model's figure gives a first verdict, and rule P3 blocks. */
export function needOccupants(trace: Trace): number | undefined {
  if (partAt(trace.facts) && residentialParts(trace.facts).length > 1) return trace.need(part.occupants);
  const canCount = countOccupants(Trace.quiet(trace.facts)) !== undefined;
  const modelled = canCount ? undefined : modelledOccupants(trace);
  if (modelled === undefined) return countOccupants(trace);
  trace.note('warning', texts.say('perPerson.fromModel'));
  return modelled;
}

// Each of these judges the whole project, or else the part that the trace is at.

export function judgePerPerson(trace: Trace): Verdict {
  const net = traceNet(trace);
  const occupants = needOccupants(trace);
  const limit = traceLimitPerPerson(trace, occupants);
  if (!net || occupants === undefined) return incomplete();
  const figure = quantity(net.netKwh / occupants, 'kWh/person/yr');
  trace.step(texts.say('perPerson.step'), figure);
  if (limit === undefined) return { ...incomplete(), figure };
  return unlessStale(trace, method.judgePerPerson(net.netKwh, occupants, limit));
}

export function judgePerArea(trace: Trace): Verdict {
  const net = traceNet(trace);
  const allowed = traceAreaAllowance(trace);
  return net && allowed ? method.judgePerFloorArea(net.netKwh, allowed.icfaFt2, allowed.allowanceKbtu) : incomplete();
}

export function judgeNetZero(trace: Trace): Verdict {
  const net = traceNet(trace);
  return net ? method.judgeNetZero(net.netKwh, net.grossKwh) : incomplete();
}

const perPersonRule: Rule = {
  ...common,
  id: 'source-energy-per-person',
  code: 'E3',
  title: texts.say('perPerson'),
  judge(trace) {
    if (!fields.mayBeJudgedPerPerson(trace.facts)) return notApplicable(texts.say('perPerson.only'));
    return isSetUp(trace) ? judgePerPerson(trace) : incomplete();
  },
};

const perAreaRule: Rule = {
  ...common,
  id: 'source-energy-per-area',
  code: 'E4',
  title: texts.say('perArea'),
  citation: cite('1.5.5', '3.1.4.1'),
  judge(trace) {
    if (!fields.mayBeJudgedPerArea(trace.facts)) return notApplicable(texts.say('perArea.only'));
    return isSetUp(trace) ? judgePerArea(trace) : incomplete();
  },
};

const netZeroRule: Rule = {
  ...common,
  id: 'source-energy-zero',
  code: 'E5',
  title: texts.say('netZero'),
  judge(trace) {
    const tier = trace.need(setup.tier);
    if (tier === 'core') return notApplicable(texts.say('netZero.only'));
    return tier ? judgeNetZero(trace) : incomplete();
  },
};

export const SOURCE_LIMIT_RULES = [perPersonRule, perAreaRule, netZeroRule];
