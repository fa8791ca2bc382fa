import type { Message } from '../../../../base/messages.ts';
import { dwelling, dwellings } from '../../../../review/building.ts';
import { sampling, shell } from '../../../../review/dwelling-tests/fields.ts';
import { proposeUnits } from '../../../../review/dwelling-tests/propose.ts';
import { followPlan, SAMPLING_RULES, type SamplingRule } from '../../../../review/dwelling-tests/sampling.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField, type NumberField } from '../../../../review/fields.ts';
import { BUILDING, type Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeQuietly } from '../../../../review/rule.ts';
import type { ListUse } from '../../../../review/scheme.ts';
import { Trace } from '../../../../review/trace.ts';
import { mayBeMultifamily } from '../../conditions.ts';
import { mayBeResidential, setup } from '../../fields.ts';
import { homesOf, nameHomes, needNoStrays, perProject, placed, rowsOf, type DwellingList } from '../by-dwelling.ts';
import { fieldTestTexts as texts } from '../texts.ts';
import { siteSampling } from './fields.ts';
import { sampleSize } from './method.ts';
import { samplingTexts } from './texts.ts';

interface Plan {
  rule: SamplingRule;
  ratePercent: number;
  hasGarage: boolean;
}

interface Declared {
  title: Message;
  list: DwellingList;
  when?: (facts: Facts) => boolean;
  /** False for a dwelling that has nothing to test. */
  concerns?: (facts: Facts, home: Thing) => boolean;
  /** One such row makes its dwelling a tested one, all of whose rows are then judged. */
  isEntered: (row: Thing) => boolean;
  /** Left out where a failure does not widen the sample. */
  failures?: { corrected: NumberField; judge: (row: Trace) => Verdict };
}

export interface Survey {
  concerned: ReadonlySet<Thing>;
  entered: ReadonlySet<Thing>;
  failed: ReadonlySet<Thing>;
  /** Dwellings still to test. Under a plan, others may take their place. */
  wanted: ReadonlySet<Thing>;
  /** Set under a sampling plan. */
  size: number | undefined;
  /** All rows but those of dwellings that are untested or removed. */
  rows: readonly Thing[];
}

/** Something that is checked in every dwelling, or in a sample of them. */
export type SiteTest = Declared & { survey: (facts: Facts) => Survey };

/** The plan for the site tests. One that lacks its approval or another input spares no dwelling. */
export function needPlan(trace: Trace): Plan | undefined {
  const id = trace.optional(sampling.samplingPlan) ?? 'none';
  if (id === 'none' || !trace.need(siteSampling.coversSiteTests)) return undefined;
  const { samplingApproval, hasGarage } = sampling;
  const given = trace.needAll({ samplingApproval, hasGarage, ratePercent: siteSampling.rate });
  if (!given) return undefined;
  const homes = homesOf(trace.facts);
  if (!given.hasGarage || homes.some((home) => readField(home, shell.byGarage))) {
    return { ...given, rule: SAMPLING_RULES[id] };
  }
  trace.lack(samplingTexts.say('noneByGarage'), { thingId: homes[0]?.id ?? BUILDING, key: shell.byGarage.key });
  return undefined;
}

/** Untested dwellings, spread over the storeys. Those that have empty rows waiting come first. */
export function pickHomes(
  homes: readonly Thing[],
  choice: { tested: ReadonlySet<Thing>; waiting: readonly Thing[]; count: number; hasGarage: boolean },
): Thing[] {
  const units = homes.map((home) => ({
    id: home.id,
    storey: readField(home, dwelling.storey),
    byGarage: choice.hasGarage && readField(home, shell.byGarage),
  }));
  const results = [...choice.tested].map(({ id }) => ({ id, passed: true }));
  // Only the share next to a garage is taken from this, and that is the same under every plan.
  const state = followPlan(SAMPLING_RULES['resnet-2025'], units, results);
  const toTest = Math.max(choice.count, state.toTestByGarage);
  const waiting = choice.waiting.length <= toTest ? choice.waiting : [];
  const ids = new Set(proposeUnits(units, { ...state, toTest }, new Set(waiting.map(({ id }) => id))));
  return homes.filter(({ id }) => ids.has(id));
}

function surveyTest(facts: Facts, test: Declared): Survey {
  const { list, failures } = test;
  const homes = homesOf(facts).filter((home) => test.concerns?.(facts, home) ?? true);
  const entered = new Set(homes.filter((home) => rowsOf(facts, list, home).some(test.isEntered)));
  const untested = new Set(homes.filter((home) => !entered.has(home)));
  const judged = homesOf(facts).flatMap((home) => (untested.has(home) ? [] : rowsOf(facts, list, home)));
  const found = { concerned: new Set(homes), entered, rows: [...judged, ...placed(facts, list).common] };
  const plan = mayBeMultifamily(facts) ? needPlan(Trace.quiet(facts)) : undefined;
  if (!plan) return { ...found, failed: new Set(), wanted: untested, size: undefined };

  const fails = (row: Thing) => failures && judgeQuietly(facts.at(row), failures.judge).outcome === 'fail';
  const failed = new Set([...entered].filter((home) => rowsOf(facts, list, home).some(fails)));
  const failureCount = failed.size + ((failures && facts.get(failures.corrected)) ?? 0);
  const size = sampleSize(plan.rule, plan.ratePercent, homes.length, failureCount);
  const waiting = [...untested].filter((home) => rowsOf(facts, list, home).length > 0);
  const wanted = pickHomes(homes, { tested: entered, waiting, count: size - entered.size, hasGarage: plan.hasGarage });
  return { ...found, failed, wanted: new Set(wanted), size };
}

export function defineSiteTest(test: Declared): SiteTest {
  return { ...test, survey: perProject((facts) => surveyTest(facts, test)) };
}

/** Names the dwellings that are still wanted and the rows that have lost theirs. */
export function needCoverage(trace: Trace, test: SiteTest): Survey {
  const { facts } = trace;
  const survey = test.survey(facts);
  const { concerned, entered, size } = survey;
  trace.need(setup.use);
  if (mayBeResidential(facts)) trace.needList(dwellings);
  needNoStrays(trace, test.list);
  if (size !== undefined && entered.size < concerned.size && test.failures) trace.need(test.failures.corrected);

  const wanted = [...survey.wanted];
  if (!wanted[0]) return survey;
  const params = { test: test.title, names: nameHomes(facts, wanted), count: wanted.length };
  const [row] = rowsOf(facts, test.list, wanted[0]);
  const target = row ? { thingId: row.id } : { thingId: BUILDING, list: test.list.kind };
  trace.lack(texts.say(size === undefined ? 'untested' : 'unsampled', params), target);
  return survey;
}

/** As `needCoverage`, and shows how far a plan has come. */
export function traceCoverage(trace: Trace, test: SiteTest): Survey {
  const survey = needCoverage(trace, test);
  if (survey.size === undefined) return survey;
  trace.step(texts.say('concerned'), survey.concerned.size);
  trace.step(texts.say('sampleSize'), survey.size);
  trace.step(texts.say('begun'), survey.entered.size);
  trace.note('own-reading', texts.say('reading.sampling'));
  return survey;
}

/** Dwellings that are tested or wanted, in the building's order. */
export function homesToEnter(facts: Facts, ...tests: SiteTest[]): Thing[] {
  const surveys = tests.map((test) => test.survey(facts));
  return homesOf(facts).filter((home) => surveys.some(({ entered, wanted }) => entered.has(home) || wanted.has(home)));
}

/** Adds one row for each dwelling that is wanted and has none. */
export function proposeOneEach(test: SiteTest, label: Message): NonNullable<ListUse['propose']> {
  const rowless = (facts: Facts) =>
    [...test.survey(facts).wanted].filter((home) => rowsOf(facts, test.list, home).length === 0);
  return {
    label,
    when: (facts) => rowless(facts).length > 0,
    add(draft, facts) {
      for (const home of rowless(facts)) draft.add(test.list, { dwelling: home.id });
    },
  };
}
