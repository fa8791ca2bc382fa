import { defineTexts } from '../../../core/base/messages.ts';

export const criteriaTexts = defineTexts('criteria', {
  filter: 'Show',
  all: 'All',
  option: '{label} {count, number}',
  none: 'No rule has this outcome',
  advice: 'Advice',
  bindsFrom: 'Binds at: {stage}',
  missing: 'Missing',
  inputs: 'Inputs',
  steps: 'Steps',
  source: 'Source: {source}',
  fromTable: 'from the standard',
  decide: 'Your decision',
  decideHelp: 'The reason is printed in the report and on the certificate. A decision lapses if its figures change.',
  reason: 'Reason',
  accept: 'Decide: met',
  reject: 'Decide: not met',
  decided: 'Decided by {by} on {day}',
  withdraw: 'Withdraw the decision',
});
