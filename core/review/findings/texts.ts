import { defineTexts } from '../../base/messages.ts';

export const findingTexts = defineTexts('finding', {
  'list.finding': 'Findings',
  'list.finding.one': 'Finding',
  'list.finding.add': 'Add finding',
  'finding.title': 'Finding',
  'finding.visit': 'Site visit',
  'list.round': 'Rounds',
  'list.round.one': 'Round',
  'list.round.add': 'Start a round',
});
