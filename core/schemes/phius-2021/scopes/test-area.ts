import { defineTexts } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { leakage, size } from '../fields.ts';
import { airChangesAt50 } from '../method/airtightness.ts';
import { airtightnessRuleTexts } from '../rules/airtightness.texts.ts';
import { cite } from '../rules/cite.ts';
import { envelope, hasPartitions, printed } from './building-fields.ts';

export const testAreaTexts = defineTexts('phius-test-area', {
  title: 'Envelope area behind the leakage',
  fromEnvelope: 'ACH50 from the model’s leakage and the gross envelope',
  fromBoth: 'ACH50 with the partitions added',
  agrees: 'The printed ACH50 follows from the area that governs the test.',
  settled: 'It is settled which area governs the test. The targets count the partitions either way.',
  which:
    'The building has partitions to uncertified space. Which area governs the airtightness test: the gross envelope alone, or with them? The targets count them.',
  partitionsExplain:
    'The model prints {printed}, but its leakage and the gross envelope give {gross}. Adding the partitions to uncertified space gives {both}. Which area governs the test and the targets?',
  unexplained:
    'The model prints {printed}, but its leakage and the area that governs the test give {governing}. Check the model’s envelope area and net volume.',
  reading:
    'The guidebook counts partitions to uncertified space for the targets, and does not say whether they count for the test. Until that is settled, the test is judged without them.',
});

const texts = testAreaTexts;
/** Half of the last digit that a model's report prints. */
const PRINTED_ROUNDING = { ach: 0.005, cfmFt2: 0.0005 };

const isPrinted = (facts: Facts) => facts.shows(printed.printedAch50) && facts.get(printed.printedAch50) !== undefined;

function judgePrinted(trace: Trace, partitionsFt2: number, choice: 'envelope' | 'with-partitions' | undefined) {
  const { envelopeArea: grossFt2, netVolume: volumeFt3 } = size;
  const given = trace.needAll({ ach: printed.printedAch50, cfmFt2: leakage.modelLeakage, grossFt2, volumeFt3 });
  if (!given) return incomplete();
  const weigh = (areaFt2: number) => {
    const ach = airChangesAt50(given.cfmFt2 * areaFt2, given.volumeFt3);
    const rounding = PRINTED_ROUNDING.ach + airChangesAt50(PRINTED_ROUNDING.cfmFt2 * areaFt2, given.volumeFt3);
    return { figure: quantity(ach, '1/h'), agrees: Math.abs(ach - given.ach) <= rounding };
  };
  const [gross, both] = [weigh(given.grossFt2), weigh(given.grossFt2 + partitionsFt2)];
  trace.step(texts.say('fromEnvelope'), gross.figure);
  if (partitionsFt2 > 0) trace.step(texts.say('fromBoth'), both.figure);

  const { figure, agrees } = choice === 'with-partitions' ? both : gross;
  const figures = { printed: quantity(given.ach, '1/h', 2), gross: gross.figure, both: both.figure, governing: figure };
  if (agrees) return { ...pass(texts.say('agrees')), figure };
  if (!both.agrees) return { ...needsDecision(texts.say('unexplained', figures)), figure };
  // Held to the smaller area, the building has to be tighter than its model.
  return { ...(choice ? pass(texts.say('settled')) : needsDecision(texts.say('partitionsExplain', figures))), figure };
}

export const testAreaRule: Rule = {
  id: 'test-area',
  code: 'M4',
  title: texts.say('title'),
  section: airtightnessRuleTexts.say('section'),
  citation: cite('3.1.3', '6.2.2'),
  when: (facts) => hasPartitions(facts) || isPrinted(facts),
  judge(trace) {
    const partitionsFt2 = (hasPartitions(trace.facts) && trace.optional(envelope.partitions)) || 0;
    const choice = partitionsFt2 > 0 ? trace.optional(envelope.testArea) : undefined;
    if (partitionsFt2 > 0) trace.note('own-reading', texts.say('reading'));
    if (isPrinted(trace.facts)) return judgePrinted(trace, partitionsFt2, choice);
    return choice ? pass(texts.say('settled')) : needsDecision(texts.say('which'));
  },
};
