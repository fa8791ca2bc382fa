import { defineTexts } from '../../base/messages.ts';

export const modelFillTexts = defineTexts('model-phi-fills', {
  notPhpp: 'PHI’s figures come from PHPP alone. This model’s floor area is not the treated floor area.',
  cooling: 'The cooling demand can be taken once the review says that the building is actively cooled.',
  typed:
    'The limits, n50, the hours of overheating and humidity, and the generation are not read. Type them from PHPP.',
});
