import { defineTexts } from '../../../base/messages.ts';

export const tapingListTexts = defineTexts('phius-taping-list', {
  taping: 'Leaks that may and may not be taped',
  'taping.citation': 'Phius 2021 Guidebook v3.1, F-2',

  'taping.section.allowed': 'May be taped, if Phius approves',
  'taping.section.allowed.help': 'Answer not applicable for what was not taped.',
  'taping.fire-doors': 'Fire-rated entry doors were taped only at their moving parts',
  'taping.panic-doors': 'Entry doors with panic hardware were taped only at their moving parts',
  'taping.thresholds': 'Accessible entry doors were taped only at the threshold or sweep',
  'taping.lift-doors': 'Lift doors were taped only where their moving parts leak into the shaft',
  'taping.dampers': 'Dampers were taped only at their seals',
  'taping.chutes':
    'Refuse chutes, compactors, roller doors and dampered vents that the code demands were taped as approved',
  'taping.chutes.help': 'Such as the vents of lift shafts and gas meter rooms.',
  'taping.fireplaces': 'Direct-vent gas fireplaces were taped only at the firebox',
  'taping.units': 'Air conditioners set in windows were taped only at the unit or its gasket',
  'taping.units.help': 'Phius may refuse where the leak puts the frame at risk.',

  'taping.section.barred': 'May not be taped',
  'taping.section.barred.help': 'The limit already allows for the first four. The last four threaten the assembly.',
  'taping.windows': 'No ordinary casement, tilt-and-turn or awning window was taped',
  'taping.sliding-doors': 'No ordinary lift-and-slide door was taped',
  'taping.balcony-doors': 'No ordinary balcony or French door was taped',
  'taping.exposed-ducts': 'No duct or vent that lies exposed in conditioned space was taped',
  'taping.rough-openings': 'No rough opening of a window or door was taped',
  'taping.penetrations': 'No duct, vent or cable was taped where it passes through an outside wall',
  'taping.hidden-ducts': 'No leak of a duct or vent inside an assembly was taped',
  'taping.wall-units': 'No rough opening of an air conditioner in an outside wall was taped',

  'taping.section.unlisted': 'Anything else',
  'taping.requested': 'All that was taped is on Phius’s list, or was requested before the test',
});
