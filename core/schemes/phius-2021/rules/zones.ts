import type { Message } from '../../../base/messages.ts';
import { apart, meets, quantity } from '../../../base/quantity.ts';
import { RESULT_PA } from '../../../physics/airtightness/curve.ts';
import { zone, zones, zoning } from '../../../review/dwelling-tests/fields.ts';
import type { ZoneSum } from '../../../review/dwelling-tests/testing.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { isCampus, leakage } from '../fields.ts';
import { LEAST_ATTIC_PA, MOST_BETWEEN_LINKED_PA } from '../method/airtightness.ts';
import { airtightnessRuleTexts } from './airtightness.texts.ts';
import { cite } from './cite.ts';
import { largeBuildingTexts as texts } from './large-buildings.texts.ts';
import { mayBeFinal, wholeBuildingTests } from './whole-building.ts';
import { sumZones, testedZones } from './zone-sum.ts';

/** The guidebook turns to zones only where the building is not tested whole. */
export function isJudgedByZones(facts: Facts): boolean {
  return !isCampus(facts) && facts.list(zones).length > 0 && !wholeBuildingTests(facts).some(mayBeFinal);
}

export function sumAtTestPressure(facts: Facts): ZoneSum {
  return sumZones(facts, testedZones(facts), Number(facts.get(leakage.testPressure) ?? RESULT_PA));
}

function findFault(trace: Trace, thing: Thing): Message | undefined {
  const here = trace.at(zones, thing);
  const figures = (valuePa: number, limitPa: number) => ({
    zone: labelThing(trace.facts.project, zones, thing),
    ...apart(quantity(valuePa, 'Pa'), quantity(limitPa, 'Pa')),
  });
  const method = here.need(zone.method);
  if (method === 'unguarded') here.need(zone.coefficient);
  const atticPa = method === 'guarded' && here.need(zone.sharedAttic) ? here.need(zone.atticPa) : undefined;
  if (atticPa !== undefined && !meets(atticPa, '>=', LEAST_ATTIC_PA)) {
    return texts.say('zones.attic', figures(atticPa, LEAST_ATTIC_PA));
  }
  if (method !== 'linked') return undefined;
  here.need(zone.approval);
  const linkedPa = here.need(zone.linkedPa);
  if (linkedPa === undefined || meets(linkedPa, '<=', MOST_BETWEEN_LINKED_PA)) return undefined;
  return texts.say('zones.linked', figures(linkedPa, MOST_BETWEEN_LINKED_PA));
}

export function judgeZoning(trace: Trace): Verdict {
  const things = trace.facts.list(zones);
  const gaps = trace.need(zoning.zonesComplete) === false ? [texts.say('zones.notWhole')] : [];
  const [reason, ...furtherFaults] = [...gaps, ...things.flatMap((thing) => findFault(trace, thing) ?? [])];
  for (const fault of furtherFaults) trace.note('warning', fault);
  if (reason) return fail(reason);
  const methods = new Set(things.map((thing) => readField(thing, zone.method)));
  if (methods.has('guarded') && methods.size > 1) return needsDecision(texts.say('zones.mixed'));
  return pass(texts.say('zones.met', { count: things.length }));
}

export const zonesRule: Rule = {
  id: 'test-zones',
  code: 'A4',
  title: texts.say('zones.title'),
  section: airtightnessRuleTexts.say('section'),
  citation: cite('G-2.2'),
  stage: 'final',
  when: (facts) => !isCampus(facts),
  judge(trace) {
    if (isJudgedByZones(trace.facts)) return judgeZoning(trace);
    return notApplicable(texts.say(trace.facts.list(zones).length > 0 ? 'zones.wholeGoverns' : 'zones.none'));
  },
};
