import { defineTexts } from '../../base/messages.ts';

export const schemeTexts = defineTexts('phius-scheme', {
  name: 'Phius 2021',
  source: 'Phius 2021 Passive Building Standard Certification Guidebook, version 3.1, July 2022',
  disclaimer:
    'This document is the reviewing office’s own finding. Only Phius awards Phius certification, and it has neither issued nor endorsed this document.',
  'award.core': 'Phius CORE 2021',
  'award.zero': 'Phius ZERO 2021',
  'award.prescriptive': 'Phius CORE Prescriptive 2021',
  'award.core.revive': 'Phius CORE REVIVE 2021',
  'award.zero.revive': 'Phius ZERO REVIVE 2021',
  'award.prescriptive.revive': 'Phius CORE REVIVE Prescriptive 2021',
  'award.campus': '{award}, campus',
  'award.partial': '{award}, part of the building',
  'group.design': 'Design checks',
  'group.calculators': 'Calculators',
  citation: 'Phius 2021 Guidebook v3.1, {clauses}',
  calculation: 'Phius 2021 space conditioning, source energy and combustion',

  'form.scope': 'Scope',
  'form.size': 'Size',
  'form.occupancy': 'Occupancy',
  'form.dormitory': 'Dormitory',
  'form.supply': 'Supply',
  'form.results': 'Model results',
  'form.results.help': 'Totals for the whole building, from the energy model’s report.',
  'form.siteEnergy': 'Site energy',
  'form.siteEnergy.help':
    'What the model uses in a year, before any renewables. Enter 0 for what it does not use. With co-generation, leave out the plant’s fuel and its backup heat.',
  'form.targets': 'Targets',
  'form.targets.help':
    'From the Phius 2021 Performance Criteria Calculator. They differ from project to project, so there are no defaults.',
  'form.calculator': 'What the targets were worked out for',
  'form.calculator.help':
    'The figures that were entered in the criteria calculator. If the building’s own figures change, the targets no longer hold.',
  'form.combustion': 'Combustion',
  'form.airtightness': 'Airtightness',
  'form.compartments': 'Compartmentalisation',
});
