import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Result, Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { computed, fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { Steps } from '../../../review/working.ts';
import { judgeAgreement } from './agreement.ts';
import { bemsTexts } from './bems.texts.ts';
import { judgeBems } from './bems.ts';
import { doubtTexts } from './doubts.texts.ts';
import { DOUBTS } from './doubts.ts';
import { nameFactors } from './factors.ts';
import { application, correctsByZones, isFinal, setup } from './fields.ts';
import { asBuiltRule } from './as-built-rule.ts';
import { n50Rule } from './n50-rule.ts';
import { readSubmitted, submittedRating, type Submitted } from './read.ts';
import { ruleTexts as texts } from './rules.texts.ts';
import * as show from './steps.ts';
import { energyLimitOf, LIMITS, rankOf, type Grade } from './tables.ts';
import { ratingTexts } from './texts.ts';
import { editionRule, validityRule } from './validity.ts';

/** Keeps the inputs and the gaps, but not a working that another rule prints. */
const briefly = ({ facts, record }: Trace) => new Trace(facts, undefined, { ...record, steps: [], notes: [] });

/** Judges the submitted figures once they are complete, and names the factor set beside the result. */
function withFigures(
  judge: (trace: Trace, submitted: Submitted, steps: Steps) => Verdict,
  showsReading: (facts: Facts) => boolean = () => false,
): Rule['judge'] {
  return (trace) => {
    const submitted = submittedRating(showsReading(trace.facts) ? trace : briefly(trace));
    if (!submitted) return incomplete();
    const steps = new Steps();
    const verdict = judge(trace, submitted, steps);
    for (const { label, value, origin } of steps.figures) trace.step(label, value, origin);
    for (const { kind, text } of steps.notes) trace.note(kind, text);
    trace.note('information', nameFactors(trace.facts));
    return verdict;
  };
}

const ofResults = { section: texts.say('section.results'), citation: texts.say('cite.annex1') };
const ofGrade = { section: texts.say('section.grade'), citation: texts.say('cite.annex2') };

const primaryRule: Rule = {
  ...ofResults,
  id: 'primary-energy',
  code: 'Z3',
  title: texts.say('primary'),
  isFigureOnly: true,
  judge: withFigures(
    (_trace, { input, rating }, steps) => {
      show.recordBalance(steps, input, rating);
      return computed(show.energy(rating.netKwhM2));
    },
    () => true,
  ),
};

const agreementRule: Rule = {
  ...ofResults,
  id: 'agreement',
  code: 'Z4',
  title: texts.say('agreement'),
  judge: withFigures(judgeAgreement),
};

/** Each shows only while it has something to ask. */
const doubtRules = DOUBTS.map(({ id, title, find }): Rule => ({
  ...ofResults,
  id,
  code: 'Z4',
  title,
  when(facts) {
    const submitted = readSubmitted(facts);
    return submitted !== undefined && find(Trace.quiet(facts), submitted) !== undefined;
  },
  judge: withFigures((trace, submitted) => {
    const doubt = find(trace, submitted);
    trace.note('own-reading', doubtTexts.say('reading'));
    return doubt ? needsDecision(doubt) : pass();
  }),
}));

function reaches(grade: Grade | null, gap: Message | undefined): Pick<Verdict, 'rating' | 'summary'> {
  return { rating: show.nameGrade(grade), summary: gap };
}

const limitLabel = (grade: Grade) => texts.say('route.limit', { grade: show.nameGrade(grade) });
const gradesAround = (...grades: (Grade | null | undefined)[]) => grades.flatMap((grade) => grade ?? []);

// A route that misses every grade is no failure while the other reaches one.
const rateRule: Rule = {
  ...ofGrade,
  id: 'self-sufficiency',
  code: 'Z6',
  title: ratingTexts.say('route.rate'),
  headline: true,
  isFigureOnly: true,
  judge: withFigures((_trace, { rating }, steps) => {
    const { selfSufficiencyPercent, bySelfSufficiency, next } = rating;
    steps.add(ratingTexts.say('step.total'), show.energy(rating.totalKwhM2));
    steps.add(ratingTexts.say('step.production'), show.energy(rating.productionKwhM2));
    steps.add(ratingTexts.say('step.rate'), show.showRate(selfSufficiencyPercent));
    for (const grade of gradesAround(bySelfSufficiency, next?.grade)) {
      steps.add(limitLabel(grade), quantity(LIMITS[grade].ratePercent, 'percent', 0), 'table');
    }
    const gap = next ? show.describeGap(next).bySelfSufficiency : undefined;
    return { ...computed(show.showRate(selfSufficiencyPercent)), ...reaches(bySelfSufficiency, gap) };
  }),
};

const energyRule: Rule = {
  ...ofGrade,
  id: 'grade-energy',
  code: 'Z7',
  title: ratingTexts.say('route.energy'),
  headline: true,
  isFigureOnly: true,
  judge: withFigures((_trace, { input: { residential }, rating }, steps) => {
    const { gradeKwhM2, byPrimaryEnergy, next } = rating;
    show.recordGradeEnergy(steps, residential, rating);
    for (const grade of gradesAround(byPrimaryEnergy, next?.grade)) {
      steps.add(limitLabel(grade), quantity(energyLimitOf(grade, residential), 'kWh/m2/yr', 0), 'table');
    }
    const gap = next ? show.describeGap(next).byPrimaryEnergy : undefined;
    return { ...computed(show.showGradeEnergy(gradeKwhM2, residential)), ...reaches(byPrimaryEnergy, gap) };
  }, correctsByZones),
};

const bemsRule: Rule = {
  ...ofGrade,
  id: 'bems',
  code: 'Z8',
  title: bemsTexts.say('bems'),
  citation: bemsTexts.say('bems.citation'),
  judge: judgeBems,
};

const gradeRule: Rule = {
  ...ofGrade,
  id: 'grade',
  code: 'Z9',
  title: texts.say('grade'),
  headline: true,
  judge(trace) {
    const bems = judgeBems(trace);
    return withFigures((_trace, { input, rating }, steps) => {
      const { bySelfSufficiency, byPrimaryEnergy, byEnergy } = rating;
      show.recordRoutes(steps, rating);
      if (byEnergy === null) return fail(texts.say('grade.neither'));
      if (bems.outcome === 'fail') return fail(ratingTexts.say('note.noBems'));
      const route =
        bySelfSufficiency === byPrimaryEnergy ? 'both' : byEnergy === byPrimaryEnergy ? 'byEnergy' : 'byRate';
      if (route === 'byEnergy' && rating.gradeBasis === 'uncorrected' && !input.residential) {
        steps.note('warning', texts.say('grade.uncorrected'));
      }
      return { ...pass(texts.say(`grade.${route}`)), rating: show.nameGrade(byEnergy) };
    })(trace);
  },
};

const claimRule: Rule = {
  ...ofGrade,
  id: 'claimed-grade',
  code: 'Z10',
  title: texts.say('claim'),
  advice: true,
  when: (facts) => facts.get(application.claimedGrade) !== undefined,
  judge(trace) {
    const claimed = trace.need(application.claimedGrade);
    const submitted = submittedRating(briefly(trace));
    if (judgeBems(trace).outcome === 'incomplete' || !submitted || !claimed) return incomplete();
    const { grade } = submitted.rating;
    const summary = texts.say('claim.beside', { claimed: show.nameGrade(claimed), ours: show.nameGrade(grade) });
    return rankOf(grade) <= rankOf(claimed) ? pass(summary) : fail(summary);
  },
};

const onSiteRule: Rule = {
  ...ofGrade,
  id: 'on-site-rate',
  code: 'Z11',
  title: texts.say('onSite'),
  citation: texts.say('cite.annex1'),
  advice: true,
  isFigureOnly: true,
  judge: withFigures((trace, { input, rating }) => {
    if (input.offSiteKwhM2 > 0) trace.note('own-reading', ratingTexts.say('note.onSiteRate'));
    return { ...computed(show.showOnSiteRate(rating.onSitePercent)), summary: texts.say('onSite.only') };
  }),
};

export const APPLICATION_RULES = [editionRule, validityRule];
export const RESULT_RULES = [primaryRule, agreementRule, ...doubtRules, asBuiltRule, n50Rule];
export const GRADE_RULES = [rateRule, energyRule, bemsRule, gradeRule, claimRule, onSiteRule];

/** None while the figures that it rests on are in doubt, or the rules of 2025 do not apply. */
export function settledGrade(facts: Facts, results: readonly Result[]): Grade | undefined {
  const outcomeOf = (rule: Rule) => results.find(({ id }) => id === rule.id)?.outcome;
  const doubted = [
    ...APPLICATION_RULES,
    agreementRule,
    ...doubtRules,
    ...(isFinal(facts) ? [asBuiltRule, n50Rule] : []),
  ];
  const isInDoubt = doubted.some((rule) => !['pass', 'not-applicable', undefined].includes(outcomeOf(rule)));
  return outcomeOf(gradeRule) === 'pass' && !isInDoubt ? (readSubmitted(facts)?.rating.grade ?? undefined) : undefined;
}

export function awardOf(facts: Facts, results: readonly Result[]): Message | undefined {
  const grade = settledGrade(facts, results);
  const stage = setup.stage.optionLabels[isFinal(facts) ? 'final' : 'preliminary'];
  return grade && stage && texts.say('award', { grade: show.nameGrade(grade), stage });
}
