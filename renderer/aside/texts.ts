import { defineTexts } from '../../core/base/messages.ts';

export const asideTexts = defineTexts('aside', {
  title: 'Photos and findings',
  button: 'Photos and findings: {what}',
  counts:
    '{files, plural, one {# file} other {# files}}, {findings, plural, one {# open finding} other {# open findings}}',
  wholeProject: 'The project',
});
