import type { Calculation } from '../../../base/calculation.ts';
import { toNumber } from '../../../base/exact.ts';
import type { Facts } from '../../../review/facts.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Form, ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { Steps } from '../../../review/working.ts';
import { USES } from '../common/types.ts';
import { needFactors } from '../data/read.ts';
import { bemsTexts } from './bems.texts.ts';
import { BEMS_CHECKLISTS } from './bems.ts';
import { doubtTexts } from './doubts.texts.ts';
import { fieldTexts } from './fields.texts.ts';
import { application, eco2, setup, useResult, useResults } from './fields.ts';
import { rate, ratingInput, type RatingInput } from './method.ts';
import { primaryOf } from './primary.ts';
import { needUseResult } from './read-uses.ts';
import { ruleTexts as texts } from './rules.texts.ts';
import { APPLICATION_RULES, GRADE_RULES, RESULT_RULES } from './rules.ts';
import { gradeScale } from './scale.ts';
import { energy } from './steps.ts';
import { ratingTexts } from './texts.ts';

const calculation: Calculation<RatingInput> = {
  name: 'kr-zeb-grade',
  title: ratingTexts.say('calculation'),
  input: ratingInput,
  run(input) {
    const trace = new Steps();
    return { ...rate(input, trace), trace };
  },
};

function rowPrimary(facts: Facts) {
  const trace = Trace.quiet(facts);
  const [row, set] = [facts.thing && needUseResult(trace, facts.thing), needFactors(trace)];
  return row && set && energy(toNumber(primaryOf(row, set.factors)));
}

const usesGrid: ListUse = {
  list: useResults,
  fields: Object.values(useResult),
  isPrinted: (facts) => facts.list(useResults).length > 0,
  derived: [{ label: texts.say('uses.column'), unit: 'kWh/m2/yr', value: rowPrimary }],
  carried: [useResult.area],
  propose: {
    label: texts.say('uses.propose'),
    when: (facts) => facts.list(useResults).length === 0,
    add(draft, facts) {
      for (const service of USES) draft.add(useResults, { service }, facts.holder(REVIEW));
    },
  },
};

const applicationForm: Form = {
  id: 'kr-application',
  title: texts.say('form.application'),
  fields: Object.values(application),
};

const common = { screen: 'calculations', group: texts.say('group') } as const;
const idsOf = (rules: readonly { id: string }[]) => rules.map(({ id }) => id);

const resultsSheet: Worksheet = {
  ...common,
  id: 'kr-rating',
  title: texts.say('sheet.results'),
  help: texts.say('sheet.results.help'),
  illustration: gradeScale,
  parts: [
    {
      id: 'kr-totals',
      title: texts.say('form.totals'),
      fields: [eco2.net, eco2.total, eco2.gradeEnergy, eco2.onSite, eco2.offSite, eco2.statedRate],
    },
    {
      id: 'kr-basis',
      title: texts.say('form.model'),
      fields: [eco2.version, eco2.areAsBuilt, eco2.n50, eco2.cooling, eco2.standardCooling],
    },
    usesGrid,
    {
      id: 'kr-uses-basis',
      title: texts.say('sheet.uses'),
      when: (facts) => facts.shows(eco2.usesAre),
      fields: [eco2.usesAre, eco2.correctsByZones],
    },
  ],
  ruleIds: idsOf([...RESULT_RULES, ...GRADE_RULES]),
};

/** For the report alone. On screen the application stands with the building. */
const applicationSheet: Worksheet = {
  ...common,
  id: 'kr-application',
  title: texts.say('sheet.basis'),
  parts: [{ ...applicationForm, fields: [setup.stage, setup.use, ...applicationForm.fields] }],
  ruleIds: idsOf(APPLICATION_RULES),
};

export const ratingTopic: Topic = {
  texts: [ratingTexts, texts, fieldTexts, bemsTexts, doubtTexts],
  forms: [applicationForm],
  rules: [...APPLICATION_RULES, ...RESULT_RULES, ...GRADE_RULES],
  checklists: BEMS_CHECKLISTS,
  worksheets: [resultsSheet],
  reports: [
    { id: 'kr-evaluation', title: texts.say('report'), worksheets: [applicationSheet, resultsSheet], withSteps: true },
  ],
  calculations: [calculation],
};
