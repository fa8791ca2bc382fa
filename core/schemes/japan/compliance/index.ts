import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Scheme } from '../../../review/scheme.ts';
import { joinTopics } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { application, site, siteTopic } from '../common/fields.ts';
import { crossChecksTopic, JIS_TESTING } from '../cross-checks/index.ts';
import { describeEdition, needEdition } from '../energy/case.ts';
import { energyTopicUnder } from '../energy/index.ts';
import { envelopeCalculation, envelopeTopic } from '../envelope/index.ts';
import { feesTopic } from '../fees/index.ts';
import { prescriptiveConformityTopic, prescriptiveTopic } from '../prescriptive/index.ts';
import { envelopeRule } from './envelope.ts';
import { review, SCHEME_ID } from './fields.ts';
import { prescriptiveSample } from './prescriptive-sample.ts';
import { houseSample, mixedSample } from './samples.ts';
import { OFFICE_TABLES } from './tables.ts';
import { complianceTexts as texts } from './texts.ts';
import { topRunnerTopic } from './top-runner.ts';

function awardOf(facts: Facts): Message | undefined {
  const standard = facts.get(review.standard);
  const edition = needEdition(Trace.quiet(facts));
  return standard && edition ? texts.say('award', { standard, edition: describeEdition(edition) }) : undefined;
}

export const jpCompliance: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: application.stage,
  issues: { review: 'certificate' },
  setup: [review.standard],
  ...joinTopics([
    { texts: [texts], forms: [{ id: 'jp-standard', title: review.standard.label, fields: [review.standard] }] },
    siteTopic,
    envelopeTopic,
    { rules: [envelopeRule], calculations: [envelopeCalculation] },
    prescriptiveTopic,
    prescriptiveConformityTopic,
    energyTopicUnder(
      (trace) => trace.need(review.standard),
      (facts) => facts.get(review.standard) !== 'compliance',
    ),
    topRunnerTopic,
    crossChecksTopic,
    feesTopic,
  ]),
  officeTables: OFFICE_TABLES,
  ...JIS_TESTING,
  award: awardOf,
  certificateFields: [site.kind, site.region, site.floorArea, application.appliedOn],
  samples: [houseSample, mixedSample, prescriptiveSample],
};
