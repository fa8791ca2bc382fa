import { defineTexts } from '../../../core/base/messages.ts';

export const glazingsScreenTexts = defineTexts('glazings-screen', {
  none: 'No glazings yet',
  noneHelp: 'Build one up from its datasheet, and check the declared Ug and solar gain.',
  part: 'Part of the glazing',
  'part.panes': 'Build-up',
  'part.shades': 'Shading',
  'part.results': 'Results',
  'part.angles': 'Angles',
  'part.declared': 'Declared',
  copy: 'Duplicate glazing',
  remove: 'Remove glazing',
  removeOne: 'Remove {name}',
  removed: '{name} is removed.',
  raise: 'Raise a finding',
  inputs: 'Inputs used',
});
