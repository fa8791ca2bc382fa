import { quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { BUILDING } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, incomplete, needsDecision, notApplicable } from '../../../review/verdicts.ts';
import { mayBeResidential } from '../fields.ts';
import { cite } from '../rules/cite.ts';
import { kindOfBuilding, needHousing } from '../site-facts.ts';
import { schemeTexts } from '../texts.ts';
import { campus, charging, chargingBasisOf } from './fields.ts';
import { EV_CIRCUIT_KVA, EV_UNLISTED_SPACES, evSpacesFor } from './method.ts';
import { readinessTexts as texts } from './texts.ts';

const DUPLEX_UNITS = 2;

interface Demand {
  spaces: number;
  ready: number;
  capable: number;
}

function findDemand(trace: Trace): Demand | undefined {
  const spaces = trace.optional(campus.campusSpaces) ?? trace.need(kindOfBuilding.parkingSpaces);
  if (spaces === 0) return { spaces, ready: 0, capable: 0 };
  const housing = needHousing(trace);
  const basis = chargingBasisOf(trace.facts);
  if (basis === 'table') {
    if (spaces === EV_UNLISTED_SPACES) trace.note('own-reading', texts.say('ev.twenty'));
    return spaces === undefined ? undefined : { spaces, ...evSpacesFor(spaces) };
  }
  const units = trace.needList(dwellings).length;
  if (spaces === undefined || basis === undefined || units === 0) return undefined;
  return { spaces, ready: housing === 'duplex' ? Math.max(units, DUPLEX_UNITS) : units, capable: 0 };
}

function judgeCount(trace: Trace, kind: 'ready' | 'capable', demand: Demand): Verdict {
  const { spaces } = demand;
  const counted = kind === 'ready' ? charging.evReady : charging.evCapable;
  trace.step(texts.say(`ev.${kind}`), demand[kind], 'table');
  const provided = trace.need(counted);
  if (provided === undefined) return incomplete();
  const alsoReady = kind === 'capable' ? (trace.optional(charging.evReady) ?? 0) : 0;
  if (provided + alsoReady > spaces) {
    trace.lack(texts.say('ev.tooMany', { spaces }), { thingId: BUILDING, key: counted.key });
  }
  const verdict = compare(quantity(provided, 'count'), '>=', quantity(demand[kind], 'count'));
  if (verdict.outcome === 'fail') {
    return provided === spaces ? { ...verdict, ...needsDecision(texts.say('ev.fewerSpaces')) } : verdict;
  }
  const isPooled = trace.facts.get(campus.campusSpaces) !== undefined;
  const ownSpaces = isPooled ? (trace.need(kindOfBuilding.parkingSpaces) ?? 0) : 0;
  return ownSpaces > 0 ? { ...verdict, ...needsDecision(texts.say('ev.ownParking')) } : verdict;
}

const common = { code: 'EV1', section: texts.say('section'), citation: cite('3.5.6', 'K-1') };
const noParking = notApplicable(texts.say('ev.noParking'));
const mayGoBy = (basis: 'dwellings' | 'table') => (facts: Facts) =>
  mayBeResidential(facts) && (chargingBasisOf(facts) ?? basis) === basis;

const readyRule: Rule = {
  ...common,
  id: 'ev-ready',
  title: charging.evReady.label,
  when: mayBeResidential,
  judge(trace) {
    const demand = findDemand(trace);
    if (demand?.spaces === 0) return noParking;
    if (demand) return judgeCount(trace, 'ready', demand);
    trace.need(charging.evReady);
    return incomplete();
  },
};

const capableRule: Rule = {
  ...common,
  id: 'ev-capable',
  title: charging.evCapable.label,
  when: mayGoBy('table'),
  judge(trace) {
    const demand = findDemand(trace);
    if (!demand) return incomplete();
    if (demand.spaces === 0) return noParking;
    if (demand.capable === 0) return notApplicable(texts.say('ev.noneCapable'));
    trace.note('own-reading', texts.say('ev.separate'));
    return judgeCount(trace, 'capable', demand);
  },
};

const circuitRule: Rule = {
  ...common,
  id: 'ev-circuit',
  title: charging.evCircuit.label,
  when: mayGoBy('dwellings'),
  judge(trace) {
    const demand = findDemand(trace);
    if (!demand) return incomplete();
    if (demand.spaces === 0) return noParking;
    const kva = trace.need(charging.evCircuit);
    return kva === undefined ? incomplete() : compare(quantity(kva, 'kVA'), '>=', quantity(EV_CIRCUIT_KVA, 'kVA'));
  },
};

export const CHARGING_RULES = [readyRule, capableRule, circuitRule];

const required = (kind: 'ready' | 'capable'): Derived => ({
  label: texts.say(`ev.${kind}`),
  value: (facts) => findDemand(Trace.quiet(facts))?.[kind],
});

export const chargingWorksheet: Worksheet = {
  id: 'phius-charging',
  screen: 'calculations',
  group: schemeTexts.say('group.design'),
  title: texts.say('charging'),
  help: texts.say('charging.help'),
  when: mayBeResidential,
  parts: [
    {
      id: 'phius-charging',
      title: texts.say('charging.form'),
      when: mayBeResidential,
      fields: [kindOfBuilding.parkingSpaces, campus.campusSpaces, ...Object.values(charging)],
      derived: [required('ready'), required('capable')],
    },
  ],
  ruleIds: CHARGING_RULES.map(({ id }) => id),
};
