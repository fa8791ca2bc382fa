import { defineTexts } from '../../../base/messages.ts';

export const envelopeFieldTexts = defineTexts('jp-envelope', {
  'building.climateAdapted': 'Climate-adapted traditional house',
  'building.climateAdapted.help': 'Exempt from the envelope limit of the compliance standard, and from no other.',
  'building.zeroAttested': 'The conditions for H = 0 between dwellings are met',
  'building.zeroAttested.help':
    'Check them in the 2022 revision of the method; Plumbline does not have them. With No, H is 0.05 or 0.15.',
  'building.moreColumns': 'Show the rarer columns',
  'building.moreColumns.help': 'Absorptance, shade on opaque parts, and openings that do not face outdoors.',

  'list.jp-envelope': 'Envelopes',
  'list.jp-envelope.one': 'Envelope',
  'list.jp-envelope.add': 'Add envelope',
  'list.jp-envelope.help': 'One for a house; for a block, one for each dwelling type. Each has its own take-off.',
  'jp-envelope.name': 'Name',

  'dwelling.route': 'Envelope route',
  'dwelling.route.calculated': 'Calculated',
  'dwelling.route.prescriptive': 'Prescriptive',
  'dwelling.route.induction-prescriptive': 'Induction prescriptive',
  'dwelling.envelope': 'Take-off',
  'dwelling.envelope.help': 'A detached house with one envelope uses it without being told.',
  'dwelling.ua': 'Applicant’s UA',
  'dwelling.etaAc': 'Applicant’s ηAC',
  'dwelling.etaAh': 'Applicant’s ηAH',
  'dwelling.area': 'Applicant’s envelope area',
  'dwelling.chosenGrade': 'Grade, if below 4',
  'dwelling.chosenGrade.help': 'In region 8 the grade below 4 is the reviewer’s choice.',
  'dwelling.chosenGrade.1': 'Grade 1',
  'dwelling.chosenGrade.2': 'Grade 2',
  'dwelling.chosenGrade.3': 'Grade 3',
});
