import { defineTexts } from '../../../base/messages.ts';

export const importTexts = defineTexts('model-import', {
  'note.refused': 'Not taken: {place}. {problem}',
  'doubt.twice': 'The list has other rows. If one of them is the same, it would count twice.',
});
