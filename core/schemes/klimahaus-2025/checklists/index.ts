import { assemblies } from '../../../review/assemblies/fields.ts';
import { defineChecklist } from '../../../review/checklist.ts';
import type { Facts } from '../../../review/facts.ts';
import type { List } from '../../../review/lists.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { exemption, keptRule, LEAKAGE_RULES } from '../airtightness/rules.ts';
import { isRenewal, isRouteS, mayBeCertification, mayBeRenovation } from '../conditions.ts';
import { SCHEME_ID } from '../edition.ts';
import { isByGlaser, isSimulated } from '../moisture/fields.ts';
import { withTwin } from '../noted.ts';
import { glazings, isSealedIn } from '../summer/fields.ts';
import { checklistTexts as texts } from './texts.ts';

const [document, mayNotApply, advice] = [true, true, true];
const when = mayBeCertification;

const some =
  (list: List, holds: (facts: Facts) => boolean = () => true) =>
  (facts: Facts) =>
    facts.list(list).some((thing) => holds(facts.at(thing)));
const mayBeTested = (facts: Facts) => !exemption(Trace.quiet(facts));

const application = defineChecklist(texts, SCHEME_ID, {
  id: 'application',
  stage: 'application',
  when,
  sections: [
    {
      id: 'file',
      items: [
        { id: 'form', document },
        { id: 'consent' },
        { id: 'permit', document, mayNotApply },
        { id: 'constraints', document, mayNotApply },
        { id: 'complete' },
      ],
    },
  ],
});

const papers = defineChecklist(texts, SCHEME_ID, {
  id: 'papers',
  stage: 'design',
  when,
  sections: [
    {
      id: 'project',
      items: [
        { id: 'calculation', document, ruleIds: ['class'] },
        { id: 'plans', document },
        { id: 'stock', when: mayBeRenovation, mayNotApply },
      ],
    },
    {
      id: 'proofs',
      items: [
        { id: 'junctions', document, ruleIds: withTwin('junctions-listed') },
        { id: 'surface', mayNotApply, ruleIds: ['junction-conditions'] },
        { id: 'moisture', when: (facts) => !isRouteS(facts), document, mayNotApply },
        // On route S a proof that is lacking is noted, so the list cannot insist on every one.
        { id: 'moisture-entered', when: isRouteS, document, mayNotApply },
        { id: 'glaser', when: some(assemblies, isByGlaser) },
      ],
    },
    {
      id: 'simulation',
      when: some(assemblies, isSimulated),
      items: [
        { id: 'program' },
        { id: 'indoors' },
        { id: 'outdoors' },
        { id: 'monitors' },
        { id: 'report', document },
        { id: 'file', document },
      ],
    },
  ],
});

const envelope = defineChecklist(texts, SCHEME_ID, {
  id: 'envelope',
  stage: 'design',
  when,
  sections: [
    {
      id: 'envelope',
      items: [
        { id: 'assemblies', ruleIds: withTwin('assemblies-listed') },
        { id: 'etics', mayNotApply },
        { id: 'eta', mayNotApply, advice },
        { id: 'glazing', when: some(glazings), ruleIds: withTwin('cooling') },
        { id: 'g-total', when: some(glazings), mayNotApply },
        { id: 'slats', when: some(glazings, isSealedIn), document },
        { id: 'glazier', when: some(glazings, isSealedIn) },
        { id: 'constraints', when: mayBeRenovation, mayNotApply, document, ruleIds: ['seal-class'] },
        { id: 'shutter-boxes', when: mayBeRenovation, mayNotApply, advice },
      ],
    },
  ],
});

const construction = defineChecklist(texts, SCHEME_ID, {
  id: 'construction',
  stage: 'construction',
  when,
  sections: [
    {
      id: 'site',
      items: [
        { id: 'audit', document, mayNotApply, ruleIds: ['audit'] },
        { id: 'photos', document },
        { id: 'tape', mayNotApply },
        { id: 'names' },
        { id: 'existing', when: mayBeRenovation, mayNotApply },
        { id: 'kept', when: mayBeRenovation, mayNotApply, ruleIds: withTwin(keptRule.id) },
        { id: 'changes', mayNotApply },
      ],
    },
  ],
});

const final = defineChecklist(texts, SCHEME_ID, {
  id: 'final',
  stage: 'final',
  when,
  sections: [
    {
      id: 'file',
      items: [
        { id: 'calculation', document, ruleIds: ['class'] },
        { id: 'data', document },
        { id: 'test', when: mayBeTested, document, mayNotApply, ruleIds: LEAKAGE_RULES.map(({ id }) => id) },
        { id: 'n50', when: (facts) => mayBeRenovation(facts) && mayBeTested(facts) },
        { id: 'deviations', mayNotApply, ruleIds: ['deviations-noted'] },
      ],
    },
  ],
});

const renewal = defineChecklist(texts, SCHEME_ID, {
  id: 'renewal',
  stage: 'application',
  when: isRenewal,
  sections: [
    {
      id: 'building',
      items: [
        { id: 'certificate', document, ruleIds: ['renewal-in-time'] },
        { id: 'envelope' },
        { id: 'services', ruleIds: ['renewal-unchanged'] },
      ],
    },
  ],
});

export const DESIGN_CHECKLISTS = [application, papers, envelope];
export const LATER_CHECKLISTS = [construction, final, renewal];

export const designChecklistsTopic: Topic = { texts: [texts], checklists: DESIGN_CHECKLISTS };
export const laterChecklistsTopic: Topic = { checklists: LATER_CHECKLISTS };
