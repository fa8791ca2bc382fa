import { meets, quantity } from '../../../base/quantity.ts';
import { mean } from '../../../physics/airtightness/statistics.ts';
import { isInterim } from '../../../review/dwelling-tests/parts.ts';
import type { DwellingTesting, DwellingVerdict } from '../../../review/dwelling-tests/testing.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Thing } from '../../../review/project.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, incomplete } from '../../../review/verdicts.ts';
import { mayBeNew } from '../conditions.ts';
import { withTwin } from '../noted.ts';
import { dwellingTraits } from './fields.ts';
import { limitOfMean } from './limit.ts';
import { counts, measureTest } from './measure.ts';
import { NEW_DWELLING_LIMIT, TOLERANCE } from './method.ts';
import { exemption, newBuildingRule, perHour, renovationRule, sampleRule } from './rules.ts';
import { isNewlyBuilt, needSample, unitsInMean, type Sample } from './sample.ts';
import { airtightnessTexts as texts } from './texts.ts';

function meanOf(sample: Sample): number | undefined {
  const units = unitsInMean(sample);
  return units.length > 0 ? mean(units.map(({ n50 }) => n50)) : undefined;
}

/** The limit is the mean's, so a dwelling above it fails only while the mean does. A newly built one has its own. */
function judge(facts: Facts, dwelling: Thing, test: Thing): DwellingVerdict {
  const measured = measureTest(facts.project, test);
  const { missing, fault, q50M3h } = measured;
  const known = { missing, flow: q50M3h === undefined ? undefined : quantity(q50M3h, 'm3/h') };
  const hasOwnLimit = !mayBeNew(facts) && isNewlyBuilt(dwelling);
  const limit = hasOwnLimit ? NEW_DWELLING_LIMIT : limitOfMean(facts);
  if (!counts(measured) || limit === undefined) return { ...incomplete(fault), ...known };
  const verdict = { ...compare(perHour(measured.n50), '<=', perHour(limit)), ...known };
  if (verdict.outcome === 'pass' || hasOwnLimit || isInterim(test)) return verdict;
  const sample = needSample(Trace.quiet(facts));
  const isCarried = unitsInMean(sample).some((one) => one.test === test) && meets(meanOf(sample) ?? NaN, '<=', limit);
  return isCarried ? { ...verdict, outcome: 'pass', summary: texts.say('aboveButMean') } : verdict;
}

function follow(facts: Facts) {
  const trace = Trace.quiet(facts);
  const exempt = exemption(trace)?.summary;
  if (exempt) return { proposed: [], progress: [exempt] };
  const sample = needSample(trace);
  const { units, wanted, isWhole, gaps, proposed } = sample;
  const n50 = meanOf(sample);
  const progress = [
    isWhole ? texts.say('sample.whole') : texts.say('sample.tested', { count: units.length, wanted }),
    ...(n50 === undefined ? [] : [texts.say('sample.mean', { mean: perHour(n50) })]),
    ...(gaps.length > 0 ? [texts.say('sample.still', { gaps })] : []),
  ];
  return { proposed: proposed.map(({ id }) => id), progress };
}

export const dwellingTesting: DwellingTesting = {
  ruleId: sampleRule.id,
  headerRuleIds: [newBuildingRule.id, ...withTwin(renovationRule.id, sampleRule.id)],
  settings: [],
  ownSample: { fields: Object.values(dwellingTraits), follow },
  // Until the class is known, the column's head shows the limit of most new buildings.
  limit: (facts) => perHour(limitOfMean(facts) ?? NEW_DWELLING_LIMIT + TOLERANCE, 1),
  judge,
};
