import { defineTexts } from '../../../base/messages.ts';

export const hitTexts = defineTexts('model-hit', {
  'finding.origin': 'Raised from the energy model',
  'grade.F': 'Fault',
  'grade.Q': 'Query',
  'grade.N': 'Note',
  'state.raised': 'Raised',
  'state.not-checkable': 'Not checkable',
  'state.met': 'Met',
  'state.not-applicable': 'Not applicable',
  title: 'Energy model: {title}',
  found: 'In the model: {value}',
  foundItems: 'In the model:',
  item: '{name}: {value}',
  moreItems: 'and {count, number} more',
  expected: 'Expected: {expected}',
  reference: 'Reference: {clause}',
});
