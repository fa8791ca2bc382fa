import { defineTexts } from '../../../../base/messages.ts';
import { PAPERS_HELP } from './papers.ts';

const BASIS = 'A basis-of-design document will do at this stage.';

export const designGateTexts = defineTexts('phius-design-gates', {
  start: 'Documents to start the review',
  'start.citation': 'Phius 2021 Guidebook v3.1, 4.0.3, 4.4 and 4.4.0',
  'start.help': PAPERS_HELP,
  'start.section.registration': 'Registration',
  'start.contract': 'The signed certification contract with Phius',
  'start.payment': 'Proof that Phius’s invoice is paid',
  'start.section.submission': 'First submission',
  'start.model': 'The WUFI Passive energy model, with every branch filled in and its results',
  'start.model.help':
    'The envelope has to be specified; appliances and plant may follow. Of several cases, the one with REVIEW in its name is reviewed, or else the first.',
  'start.prescriptive': 'Phius’s prescriptive checklist, version 2.2 or later. Plumbline has no such checklist',
  'start.prescriptive.help':
    'Every section is filled in, with its calculations, and its Submittal column says where each proof is found.',
  'start.drawings': 'The drawings',

  design: 'Design documents',
  'design.citation': 'Phius 2021 Guidebook v3.1, 4.4, 3.6.0, 6.10.8 and A-3',
  'design.help': PAPERS_HELP,
  'design.section.submission': 'Submission',
  'design.model': 'The energy model as reviewed, agreeing with all the other documents',
  'design.prescriptive':
    'Phius’s prescriptive checklist as reviewed, agreeing with all the other documents. Plumbline has no such checklist',
  'design.prescriptive.help': 'Plumbline’s rules for this path cover only what the guidebook prints of it.',
  'design.drawings': 'The drawings as reviewed',
  'design.take-offs': 'Take-offs of the window and envelope areas',
  'design.windows': 'Data sheets for windows and glazed doors',
  'design.windows.help': BASIS,
  'design.ventilation': 'Data sheets for the ventilation',
  'design.ventilation.help': BASIS,
  'design.heating': 'Data sheets for heating and cooling',
  'design.heating.help': BASIS,
  'design.hot-water': 'Data sheets for water heating',
  'design.hot-water.help': BASIS,
  'design.inspector': 'The Rater’s or Verifier’s letter of intent, saying that they have been hired',
  'design.section.renewables': 'Renewable energy',
  'design.on-site': 'The yield of each on-site source, such as a PVWatts report',
  'design.on-site.help': 'Under CORE, also the result of Phius’s calculator for the share that is used on site.',
  'design.off-site-intent': 'The owner’s letter of intent to contract enough off-site energy',
  'design.off-site-plan': 'The plan for procuring off-site energy',
});
