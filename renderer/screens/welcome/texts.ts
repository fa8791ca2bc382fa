import { defineTexts } from '../../../core/base/messages.ts';

export const welcomeTexts = defineTexts('welcome', {
  title: 'Who is reviewing?',
  why: 'Certificates are issued in your office’s name and signed in yours. Everything stays on this computer.',
  samples: 'Add the sample projects',
  samplesHelp: '{count, number} projects to explore, with at least one for each scheme.',
  restore: 'Restore from a backup…',
  start: 'Start',
});
