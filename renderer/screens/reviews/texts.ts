import { defineTexts } from '../../../core/base/messages.ts';

export const reviewsTexts = defineTexts('reviews', {
  title: 'Reviews of this project',
  add: 'Add a review',
  addHelp: 'It reads the same building, tests and evidence, and has its own checklists, decisions and certificate.',
  addAction: 'Add',
  alreadyIssued:
    'This project has a certificate. It stays as issued, but is marked as out of date once shared inputs or office tables are added or changed.',
  remove: 'Remove this review',
  removed: '{review} removed. Undo, or adding it again, brings back its answers.',
  hasCertificate: '{review} cannot be removed: {number} was issued from it.',
});
