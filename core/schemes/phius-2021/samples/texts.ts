import { defineTexts } from '../../../base/messages.ts';

export const sampleTexts = defineTexts('phius-samples', {
  apartments: '51-unit residential building',
  'apartments.description':
    'A real project at design stage, with the figures of its report. It meets the energy targets, but the report leaves out much that a certificate needs. It names no tier: its gas water heating leaves only CORE.',
  house: 'Example House',
  'house.description': 'A made-up house with solar panels, tested and inspected. It is ready for its certificate.',
  block: 'Example Court',
  'block.description':
    'A made-up block of 12 apartments at its final review, with every test and checklist, and two energy models. It is certifiable.',
  office: 'Example Works',
  'office.description': 'A made-up office under ZERO. It is certifiable.',
  cottage: 'Example Cottage',
  'cottage.description': 'A made-up house on the prescriptive path, ready for its design letter.',
});
