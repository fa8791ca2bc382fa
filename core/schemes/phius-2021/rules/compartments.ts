import type { Message } from '../../../base/messages.ts';
import { airtightnessTests } from '../../../review/airtightness/fields.ts';
import { dwellings } from '../../../review/building.ts';
import { sampling, shell, testScope } from '../../../review/dwelling-tests/fields.ts';
import {
  describeWanted,
  rowsWith,
  surveyDwellings,
  type DwellingRow,
  type Survey,
} from '../../../review/dwelling-tests/survey.ts';
import type { DwellingTesting } from '../../../review/dwelling-tests/testing.ts';
import { dwellingTestTexts } from '../../../review/dwelling-tests/texts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, type List } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import type { Comparison, Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayBeMultifamily } from '../conditions.ts';
import { compartments } from '../lists.ts';
import { airtightnessRuleTexts } from './airtightness.texts.ts';
import { cite } from './cite.ts';
import { compartmentLimit, judgeDwellingTest } from './dwelling-leakage.ts';
import { largeBuildingTexts as texts } from './large-buildings.texts.ts';
import { mayBeFinal } from './whole-building.ts';

const MOST_NAMES = 8;

export const dwellingTesting: DwellingTesting = {
  ruleId: 'compartmentalisation',
  settings: [compartments.compartmentLimit],
  limit: compartmentLimit,
  judge: judgeDwellingTest,
};

function nameSome({ facts }: Trace, list: List, things: readonly Thing[]): { names: Message[]; count: number } {
  const names = things.slice(0, MOST_NAMES).map((thing) => labelThing(facts.project, list, thing));
  if (things.length > MOST_NAMES) names.push(texts.say('compartments.more', { count: things.length - MOST_NAMES }));
  return { names, count: things.length };
}

function nameRows(trace: Trace, rows: readonly DwellingRow[]) {
  const things = rows.map(({ dwelling }) => dwelling);
  return nameSome(trace, dwellings, things);
}

function needPlan(trace: Trace, survey: Survey): void {
  trace.optional(sampling.samplingPlan);
  if (!survey.plan) return;
  trace.need(sampling.samplingApproval);
  if (trace.need(sampling.hasGarage) && !survey.rows.some(({ dwelling }) => readField(dwelling, shell.byGarage))) {
    const thingId = survey.rows[0]?.dwelling.id ?? BUILDING;
    trace.lack(texts.say('compartments.noneByGarage'), { thingId, key: shell.byGarage.key });
  }
  trace.note('own-reading', dwellingTestTexts.say(`reading.${survey.plan.id}`));
  for (const wanted of describeWanted(trace.facts, survey)) trace.note('information', wanted);
}

/** However many dwellings there are, each kind of gap makes one line, which leads to the first of them. */
function needTests(trace: Trace, survey: Survey): void {
  const gaps = [
    ['compartments.unfinished', rowsWith(survey, 'unfinished')],
    ['compartments.untested', rowsWith(survey, 'to-test')],
    ['compartments.proposed', rowsWith(survey, 'proposed')],
  ] as const;
  for (const [text, rows] of gaps) {
    const thingId = rows[0]?.dwelling.id;
    if (thingId) trace.lack(texts.say(text, nameRows(trace, rows)), { thingId, key: shell.shellArea.key });
  }
  const strays = survey.strays.filter(mayBeFinal);
  if (!strays[0]) return;
  const label = texts.say('compartments.strays', nameSome(trace, airtightnessTests, strays));
  trace.lack(label, { thingId: strays[0].id, key: testScope.dwelling.key });
}

function traceLeakiest(trace: Trace, survey: Survey): Comparison | undefined {
  const leakageOf = ({ governing }: DwellingRow) => governing?.verdict.comparison?.value.value ?? 0;
  const [leakiest] = rowsWith(survey, 'passed', 'failed', 'doubtful').sort((a, b) => leakageOf(b) - leakageOf(a));
  if (!leakiest?.governing) return undefined;
  const name = labelThing(trace.facts.project, dwellings, leakiest.dwelling);
  trace.use(texts.say('compartments.leakiest'), name, { thingId: leakiest.governing.test.id });
  trace.note('own-reading', texts.say('compartments.reading'));
  trace.note('own-reading', dwellingTestTexts.say('reading.order'));
  trace.note('general-knowledge', airtightnessRuleTexts.say('standard'));
  return leakiest.governing.verdict.comparison;
}

function sumUp(trace: Trace, survey: Survey): Verdict {
  const limit = compartmentLimit(trace.facts);
  const tally = { passed: rowsWith(survey, 'passed').length, total: survey.rows.length };
  trace.step(texts.say('compartments.limit'), limit, 'table');
  trace.step(texts.say('compartments.total'), tally.total);
  trace.step(texts.say('compartments.passed'), tally.passed);
  trace.step(texts.say('compartments.retested'), survey.rows.filter(({ tests }) => tests.length > 1).length);
  if (survey.plan) trace.step(texts.say('compartments.spared'), rowsWith(survey, 'spared').length);

  const failed = rowsWith(survey, 'failed');
  if (failed.length > 0) return fail(texts.say('compartments.failing', { ...nameRows(trace, failed), limit }));
  const doubtful = rowsWith(survey, 'doubtful');
  // As inputs, their figures become part of what a decision rests on.
  for (const { dwelling, governing } of doubtful) {
    const figure = governing?.verdict.comparison?.value;
    if (figure) trace.use(labelThing(trace.facts.project, dwellings, dwelling), figure, { thingId: dwelling.id });
  }
  if (doubtful.length > 0) return needsDecision(texts.say('compartments.doubtful', nameRows(trace, doubtful)));
  return tally.passed > 0 ? pass(dwellingTestTexts.say('tally', tally)) : incomplete();
}

export const compartmentsRule: Rule = {
  id: dwellingTesting.ruleId,
  code: 'A3',
  title: texts.say('compartments.title'),
  section: airtightnessRuleTexts.say('section'),
  citation: cite('G-2.1', 'G-2.3'),
  stage: 'final',
  judge(trace) {
    if (!mayBeMultifamily(trace.facts)) return notApplicable(texts.say('compartments.none'));
    trace.needList(dwellings);
    trace.optional(compartments.compartmentLimit);
    const survey = surveyDwellings(trace.facts, dwellingTesting);
    needPlan(trace, survey);
    needTests(trace, survey);
    return { comparison: traceLeakiest(trace, survey), ...sumUp(trace, survey) };
  },
};
