import { dwellings } from '../../../review/building.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import { mayBeRenovation, mayBeResidential } from '../conditions.ts';
import { mayHaveSeveralDwellings } from '../fields.ts';
import { airtightnessTexts as texts } from './texts.ts';

const KEPT = ['none', 'tight', 'leaky'] as const;

export const testing = defineFields(texts, REVIEW, {
  hasAtticDwelling: field.yesNo({ when: mayHaveSeveralDwellings }),
  hasNewDwelling: field.yesNo({ when: (facts) => mayBeRenovation(facts) && mayBeResidential(facts) }),
  wholeBuildingConsent: field.text({ when: mayHaveSeveralDwellings }),
});

export const kept = defineFields(texts, REVIEW, {
  keptShutterBoxes: field.choice(KEPT),
  keptDoors: field.choice(KEPT),
});

export const dwellingTraits = defineFields(texts, dwellings.kind, {
  inAttic: field.yesNo(),
  newlyBuilt: field.yesNo({ when: mayBeRenovation }),
});
