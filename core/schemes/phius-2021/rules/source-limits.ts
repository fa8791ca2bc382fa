import { quantity } from '../../../base/quantity.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import * as fields from '../fields.ts';
import * as method from '../method/source-energy.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';
import { countOccupants } from './occupants.ts';
import { traceNet } from './source-energy.ts';
import { unlessStale } from './target-basis.ts';

const { setup, targets } = fields;

// Exactly one of the three applies once the tier and the use are known.
const common = { section: texts.say('section.source'), citation: cite('3.1.4.1'), headline: true };

const isSetUp = (trace: Trace) => trace.needAll({ tier: setup.tier, use: setup.use }) !== undefined;

/** The count where there is one. Until then the model's figure gives a first verdict, and rule P3 blocks. */
function needOccupants(trace: Trace): number | undefined {
  const canCount = countOccupants(new Trace(trace.facts)) !== undefined;
  const modelled = canCount ? undefined : trace.optional(fields.results.modelOccupants);
  if (modelled === undefined) return countOccupants(trace);
  trace.note('warning', texts.say('perPerson.fromModel'));
  return modelled;
}

function traceAllowanceKbtu(trace: Trace): number {
  const allowanceKbtu = trace.optional(targets.processAllowance) ?? 0;
  if (allowanceKbtu === 0 || trace.need(fields.scope.business) !== 'office-or-retail') return allowanceKbtu;
  trace.note('warning', texts.say('perArea.noAllowance'));
  return 0;
}

const perPersonRule: Rule = {
  ...common,
  id: 'source-energy-per-person',
  code: 'E3',
  title: texts.say('perPerson'),
  judge(trace) {
    if (!fields.mayBeCore(trace.facts) || !fields.mayBeResidential(trace.facts)) {
      return notApplicable(texts.say('perPerson.only'));
    }
    if (!isSetUp(trace)) return incomplete();
    const net = traceNet(trace);
    const occupants = needOccupants(trace);
    const target = trace.need(targets.sourceEnergyTarget);
    if (!net || occupants === undefined) return incomplete();
    const figure = quantity(net.netKwh / occupants, 'kWh/person/yr');
    trace.step(texts.say('perPerson.step'), figure);
    if (target === undefined) return { ...incomplete(), figure };
    return unlessStale(trace, method.judgePerPerson(net.netKwh, occupants, target));
  },
};

const perAreaRule: Rule = {
  ...common,
  id: 'source-energy-per-area',
  code: 'E4',
  title: texts.say('perArea'),
  citation: cite('1.5.5', '3.1.4.1'),
  judge(trace) {
    if (!fields.mayBeCore(trace.facts) || !fields.mayBeNonResidential(trace.facts)) {
      return notApplicable(texts.say('perArea.only'));
    }
    if (!isSetUp(trace)) return incomplete();
    const net = traceNet(trace);
    const icfaFt2 = trace.need(fields.size.icfa);
    const allowanceKbtu = traceAllowanceKbtu(trace);
    if (!net || icfaFt2 === undefined) return incomplete();
    trace.step(texts.say('perArea.limit'), quantity(method.NON_RESIDENTIAL_LIMIT_KBTU_FT2, 'kBtu/ft2/yr'), 'table');
    if (allowanceKbtu > 0) trace.step(texts.say('perArea.allowance'), quantity(allowanceKbtu / icfaFt2, 'kBtu/ft2/yr'));
    return method.judgePerFloorArea(net.netKwh, icfaFt2, allowanceKbtu);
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
    const net = tier && traceNet(trace);
    return net ? method.judgeNetZero(net.netKwh, net.grossKwh) : incomplete();
  },
};

export const SOURCE_LIMIT_RULES = [perPersonRule, perAreaRule, netZeroRule];
