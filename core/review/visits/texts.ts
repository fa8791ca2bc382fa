import { defineTexts } from '../../base/messages.ts';

export const visitTexts = defineTexts('visit', {
  'list.visit': 'Site visits',
  'list.visit.one': 'Site visit',
  'list.visit.add': 'Add site visit',
  'visit.date': 'Date',
  'visit.inspector': 'Inspector',
});
