import { dwellings } from '../../../../../review/building.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { notApplicable } from '../../../../../review/verdicts.ts';
import { siteSampling } from '../../../field-tests/sampling/fields.ts';
import { mayBeResidential } from '../../../fields.ts';
import type { Figures } from '../limits.ts';
import { allOf, type Condition } from '../lines.ts';
import { fieldChecklistTexts as texts } from './texts.ts';

export const FIELD_CHECKLIST_ID = 'rater-field';

export const eachDwelling = (...conditions: Condition[]) => ({
  per: dwellings,
  when: allOf(mayBeResidential, ...conditions),
});

const hasSamplingPlan: Condition = (facts) =>
  facts.shows(siteSampling.coversSiteTests) && facts.get(siteSampling.coversSiteTests) === true;

export const { bySample } = defineFields(texts, dwellings.kind, { bySample: field.yesNo({ when: hasSamplingPlan }) });

/** Of one dwelling: no sampling plan spares it. */
export const isMeasured: Condition = (facts) => facts.get(bySample) !== true || !hasSamplingPlan(facts);

/** A dwelling's measurements, which a sampling plan may spare it. Their blanks show only while it `isMeasured`. */
export function unlessSpared({ fields, judge }: Figures): Figures {
  return {
    fields,
    optionalFields: [bySample],
    judge: judge && ((trace) => (isMeasured(trace.facts) ? judge(trace) : notApplicable(texts.say('bySample')))),
  };
}
