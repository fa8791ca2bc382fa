import { building, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { BUILDING, REVIEW } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Form } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { fail, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayBeResidential, scope, setup } from '../fields.ts';
import { cite } from '../rules/cite.ts';
import { housingOf, kindOfBuilding, needHousing } from '../site-facts.ts';
import { contractTexts as texts } from './contract.texts.ts';

const LABELS = ['energyStar', 'airPlus', 'zeroReady'] as const;
type Label = (typeof LABELS)[number];
type Duty = 'earn' | 'meet' | undefined;

const ZERO_READY_UP_TO = { storeys: 5, units: 4 };

const mayBeEligible = (facts: Facts) => mayBeResidential(facts) && (facts.get(scope.country) ?? 'US') === 'US';

export const eligibility = defineFields(texts, BUILDING, {
  state: field.choice(['alaska', 'california', 'other'], { when: mayBeEligible }),
  mostlyResidential: field.yesNo({ when: (facts) => mayBeEligible(facts) && facts.get(setup.use) === 'mixed-use' }),
});

const earnIf = (isEligible: boolean | undefined): Duty =>
  isEligible === undefined ? undefined : isEligible ? 'earn' : 'meet';

function isSmallEnough(trace: Trace): boolean | undefined {
  const housing = needHousing(trace);
  if (housing !== 'apartments' && housing !== 'dormitory') return housing && true;
  const storeys = trace.need(building.storeys);
  if (storeys === undefined) return undefined;
  if (storeys <= ZERO_READY_UP_TO.storeys) return true;
  if (housing === 'dormitory') return false;
  const units = trace.needList(dwellings).length;
  return units === 0 ? undefined : units <= ZERO_READY_UP_TO.units;
}

/** Guidebook 3.6.1, 3.6.2.1 and appendix G-1.1. */
function dutyOf(trace: Trace, label: Label): Duty {
  const use = trace.need(setup.use);
  if (use === 'non-residential') return 'meet';
  const country = trace.need(scope.country);
  if (country !== 'US') return country && 'meet';
  const state = trace.need(eligibility.state);
  if (state === 'alaska') return 'meet';
  if (use === undefined || state === undefined) return undefined;
  if (label === 'zeroReady') return earnIf(isSmallEnough(trace));
  return label === 'airPlus' && use === 'mixed-use' ? earnIf(trace.need(eligibility.mostlyResidential)) : 'earn';
}

const earnedLabel = (label: Label) => field.yesNo({ when: (facts) => dutyOf(Trace.quiet(facts), label) !== 'meet' });

export const earned = defineFields(texts, REVIEW, {
  energyStar: earnedLabel('energyStar'),
  airPlus: earnedLabel('airPlus'),
  zeroReady: earnedLabel('zeroReady'),
});

const namesOf = (labels: readonly Label[]) => ({ labels: labels.map((label) => texts.say(`label.${label}`)) });

export const labelsRule: Rule = {
  id: 'corequisite-labels',
  code: '§3.6',
  title: texts.say('labels'),
  section: texts.say('section'),
  citation: cite('3.6.1', '3.6.2.1', 'G-1.1'),
  stage: 'final',
  judge(trace) {
    const due = LABELS.filter((label) => {
      const duty = dutyOf(trace, label);
      if (duty) trace.step(texts.say(`label.${label}`), texts.say(`duty.${duty}`), 'table');
      return duty === 'earn';
    });
    if (due.length === 0) return notApplicable(texts.say('labels.none'));
    const isInCalifornia = trace.facts.get(eligibility.state) === 'california';
    if (isInCalifornia) trace.note('information', texts.say('labels.california'));
    const unearned = due.filter((label) => trace.need(earned[label]) === false);
    if (unearned.length === 0) return pass(texts.say('labels.earned', namesOf(due)));
    if (trace.optional(kindOfBuilding.retrofit)) return needsDecision(texts.say('labels.retrofit', namesOf(unearned)));
    const summary = texts.say('labels.unearned', namesOf(unearned));
    if (!isInCalifornia || housingOf(trace.facts) === 'detached') return fail(summary);
    trace.note('own-reading', texts.say('labels.californiaReading'));
    return needsDecision(summary);
  },
};

export const labelsForm: Form = {
  id: 'phius-labels',
  title: texts.say('labels'),
  help: texts.say('labels.help'),
  fields: [...Object.values(eligibility), ...Object.values(earned)],
  derived: LABELS.map((label) => ({
    label: texts.say(`label.${label}`),
    value(facts) {
      const duty = dutyOf(Trace.quiet(facts), label);
      return duty && texts.say(`duty.${duty}`);
    },
  })),
};
