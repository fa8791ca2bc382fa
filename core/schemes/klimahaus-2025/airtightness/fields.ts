import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import { mayBeRenovation, mayBeResidential } from '../conditions.ts';
import { size } from '../fields.ts';
import { airtightnessTexts as texts } from './texts.ts';

const KEPT = ['none', 'tight', 'leaky'] as const;
const mayHaveSeveral = (facts: Facts) => mayBeResidential(facts) && facts.get(size.dwellingCount) !== 1;

export const testing = defineFields(texts, REVIEW, {
  hasAtticDwelling: field.yesNo({ when: mayHaveSeveral }),
  hasNewDwelling: field.yesNo({ when: (facts) => mayBeRenovation(facts) && mayBeResidential(facts) }),
  wholeBuildingConsent: field.text({ when: mayHaveSeveral }),
});

export const kept = defineFields(texts, REVIEW, {
  keptShutterBoxes: field.choice(KEPT),
  keptDoors: field.choice(KEPT),
});

export const dwellingTraits = defineFields(texts, dwellings.kind, {
  inAttic: field.yesNo(),
  newlyBuilt: field.yesNo({ when: mayBeRenovation }),
});
