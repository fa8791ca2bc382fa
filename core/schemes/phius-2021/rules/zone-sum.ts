import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { RESULT_PA } from '../../../physics/airtightness/curve.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import type { Override } from '../../../review/airtightness/read-test.ts';
import { isTaped, testScope, zone as zoneFields, zones } from '../../../review/dwelling-tests/fields.ts';
import { groupByPart, isInterim, testsOfParts } from '../../../review/dwelling-tests/parts.ts';
import type { ZoneSum } from '../../../review/dwelling-tests/testing.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision } from '../../../review/verdicts.ts';
import { meanFlowCfm } from '../method/airtightness.ts';
import { airtightnessRuleTexts } from './airtightness.texts.ts';
import { largeBuildingTexts as texts } from './large-buildings.texts.ts';
import {
  checkReach,
  doubt,
  HIGHEST_SITE_M,
  judgeFlow,
  needAnalysis,
  PHIUS_METHOD,
  type Requirement,
} from './test-leakage.ts';
import { findFaults, lapsedCalibration, pascals } from './test-quality.ts';
import { dateOf, mayBeFinal, needPlaceInTime } from './whole-building.ts';

export interface TestedZone {
  zone: Thing;
  /** All that may be final, oldest first. */
  finals: Thing[];
  governing: Thing | undefined;
}

/** A taped test governs until an untaped one of a later day, so that the two may be entered in either order. */
function governingOf(finals: readonly Thing[]): Thing | undefined {
  const last = finals.at(-1);
  return finals.findLast((thing) => isTaped(thing) && dateOf(thing) === dateOf(last)) ?? last;
}

export function testedZones(facts: Facts, view: 'deciding' | 'untaped' = 'deciding'): TestedZone[] {
  const byZone = groupByPart(testsOfParts(facts.project, 'zone').inOrder);
  return facts.list(zones).map((zone) => {
    const finals = (byZone.get(zone.id) ?? []).map((one) => one.test).filter(mayBeFinal);
    const governing = view === 'untaped' ? finals.findLast((thing) => !isTaped(thing)) : governingOf(finals);
    return { zone, finals, governing };
  });
}

/** The zones with each one's last test in place of its final one, if any such test is interim and may be later. */
export function withLaterInterims(facts: Facts): TestedZone[] | undefined {
  const byZone = groupByPart(testsOfParts(facts.project, 'zone').inOrder);
  const latest = testedZones(facts).map((one) => {
    const isLater = (thing: Thing) => dateOf(thing) === '' || dateOf(thing) > dateOf(one.governing);
    const interim = (byZone.get(one.zone.id) ?? [])
      .map((entry) => entry.test)
      .findLast(
        (thing) => isInterim(thing) && isLater(thing) && assessTest(facts.project, thing, PHIUS_METHOD).analysis,
      );
    return { ...one, governing: interim ?? one.governing };
  });
  return latest.some(({ governing }) => governing && isInterim(governing)) ? latest : undefined;
}

function coefficientOf(zone: Thing): number | undefined {
  const method = readField(zone, zoneFields.method);
  return method === 'unguarded' ? readField(zone, zoneFields.coefficient) : method && 1;
}

/** Guidebook G-2.2.1 and G-2.2.2. */
export function sumZones(
  { project }: Facts,
  tested: readonly TestedZone[],
  pressurePa: number,
  override: Override = PHIUS_METHOD,
): ZoneSum {
  const shares = tested.map(({ zone, governing }) => {
    const analysis = governing && assessTest(project, governing, override).analysis;
    const flow = analysis && quantity(meanFlowCfm(analysis.series, pressurePa), 'cfm');
    const coefficient = coefficientOf(zone);
    const counted = flow && coefficient !== undefined ? quantity(flow.value * coefficient, 'cfm') : undefined;
    return { zone, test: governing, flow, counted };
  });
  const cfm = shares.flatMap(({ counted }) => counted?.value ?? []);
  const isWhole = cfm.length > 0 && cfm.length === shares.length;
  const sum = cfm.reduce((soFar, one) => soFar + one, 0);
  return { pressure: pascals(pressurePa), shares, total: isWhole ? quantity(sum, 'cfm') : undefined };
}

/** The sum against the limit, valid or not. */
export function weighZones(facts: Facts, tested: readonly TestedZone[], required: Requirement, override?: Override) {
  const cfmAt = (pressurePa: number) => sumZones(facts, tested, pressurePa, override).total?.value ?? NaN;
  return Number.isFinite(cfmAt(RESULT_PA)) ? judgeFlow(cfmAt, required) : undefined;
}

/** Names what a zone's test lacks, and gives the reasons why it does not count. */
function examine(trace: Trace, { zone, finals, governing }: TestedZone): Message[] {
  const { project } = trace.facts;
  const name = labelThing(project, zones, zone);
  const here = trace.at(zones, zone);
  if (here.need(zoneFields.method) === 'unguarded') here.need(zoneFields.coefficient);
  needPlaceInTime(trace, finals);
  if (!governing) {
    trace.lack(texts.say(finals.length > 0 ? 'taping.noUntapedOf' : 'zones.noTest', { zone: name }), {
      thingId: zone.id,
    });
    return [];
  }
  const label = labelThing(project, airtightnessTests, governing);
  trace.use(within(name, airtightnessRuleTexts.say('governing')), label, { thingId: governing.id });
  const assessment = assessTest(project, governing, PHIUS_METHOD);
  if (!needAnalysis(trace, governing, assessment)) return [];
  // The figures of each series would bury the sum, and are in each test's own report.
  const own = new Trace(trace.facts);
  const faults = findFaults(own, assessment, RESULT_PA);
  for (const { kind, text } of own.record.notes) trace.note(kind, within(name, text));
  return faults.map((fault) => within(name, fault));
}

function traceSum(trace: Trace, { shares, total, pressure }: ZoneSum, { envelopeFt2 }: Requirement): void {
  for (const { zone, flow, counted } of shares) {
    const named = { zone: labelThing(trace.facts.project, zones, zone), pressure };
    if (flow) trace.step(texts.say('zones.flow', named), flow);
    if (counted && counted.value !== flow?.value) trace.step(texts.say('zones.counted', named), counted);
  }
  if (!total) return;
  trace.step(texts.say('zones.sum', { pressure }), total);
  trace.step(texts.say('zones.perArea', { pressure }), quantity(total.value / envelopeFt2, 'cfm/ft2'));
}

/** The doubts that a single test is open to, for the sum. */
function checkDoubts(trace: Trace, tested: readonly TestedZone[], required: Requirement, byPhius: Verdict): Verdict {
  const { facts } = trace;
  const tests = tested.flatMap(({ governing }) => governing ?? []);
  const passesWith = (override: Override) => weighZones(facts, tested, required, override)?.outcome === 'pass';
  const own = weighZones(facts, tested, required, {});
  let verdict = byPhius;
  if (own && own.outcome !== byPhius.outcome) {
    const summary = airtightnessRuleTexts.say(own.outcome === 'pass' ? 'ownMethod.passes' : 'ownMethod.fails');
    verdict = { ...verdict, ...needsDecision(summary) };
  }
  if (verdict.outcome === 'fail') return verdict;
  if (!passesWith({ ...PHIUS_METHOD, elevationM: HIGHEST_SITE_M })) {
    for (const thing of tests) trace.at(airtightnessTests, thing).need(test.elevation);
  }
  if (byPhius.outcome === 'pass' && !passesWith({ ...PHIUS_METHOD, allPoints: true })) {
    verdict = doubt(trace, verdict, airtightnessRuleTexts.say('allPoints.fails'));
  }
  const lapsed = lapsedCalibration(facts.project, tests);
  if (lapsed) verdict = doubt(trace, verdict, lapsed);
  const series = tests.flatMap((thing) => assessTest(facts.project, thing, PHIUS_METHOD).analysis?.series ?? []);
  return required.pressure === '50' ? verdict : checkReach(trace, series, verdict);
}

/** Without a requirement, this still names all that the zones' tests lack. */
export function judgeZoneSum(trace: Trace, tested: readonly TestedZone[], required: Requirement | undefined): Verdict {
  const { project } = trace.facts;
  for (const stray of testsOfParts(project, 'zone').strays.filter(mayBeFinal)) {
    const label = within(labelThing(project, airtightnessTests, stray), testScope.zone.label);
    trace.lack(label, { thingId: stray.id, key: testScope.zone.key });
  }
  const [reason, ...furtherFaults] = tested.flatMap((one) => examine(trace, one));
  for (const fault of furtherFaults) trace.note('warning', fault);
  if (reason) return fail(airtightnessRuleTexts.say('invalid', { reason }));
  const verdict = required && weighZones(trace.facts, tested, required);
  if (!verdict) return incomplete();
  trace.note('own-reading', texts.say('zones.reading'));
  trace.note('own-reading', airtightnessRuleTexts.say('reading'));
  trace.note('general-knowledge', airtightnessRuleTexts.say('standard'));
  traceSum(trace, sumZones(trace.facts, tested, Number(required.pressure)), required);
  return checkDoubts(trace, tested, required, verdict);
}
