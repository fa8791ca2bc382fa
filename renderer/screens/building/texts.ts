import { defineTexts } from '../../../core/base/messages.ts';

export const buildingTexts = defineTexts('building-screen', {
  index: 'Sections of the building',
  project: 'Project',
  review: 'Review',
  missing: '{count, number} missing',
});
