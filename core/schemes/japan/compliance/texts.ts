import { defineTexts } from '../../../base/messages.ts';

export const complianceTexts = defineTexts('jp-compliance', {
  name: 'Japan: Building Energy Efficiency Act',
  source: 'Ordinance on the energy performance standards of buildings (基準省令), in the edition stated',
  disclaimer:
    'This is the reviewing office’s own finding on the figures submitted. It is not a statutory notice of conformity or an authority’s certification, and the official program’s calculation was not repeated.',

  'review.standard': 'Standard applied for',
  'review.standard.compliance': 'Compliance standard',
  'review.standard.induction': 'Induction standard (improvement plan)',
  award: '{standard, select, induction {Induction} other {Compliance}} standard, {edition}',

  envelope: 'Envelope of the dwellings',
  'envelope.citation': 'Standards ordinance (基準省令), Articles 1 and 10',
  'envelope.level': 'Level asked of every dwelling',
  'envelope.level.name':
    '{level, select, induction {Induction standard (grade 5)} other {Compliance standard (grade 4)}}',
  'envelope.met': '{count, plural, one {The dwelling meets} other {All # dwellings meet}} the limits.',
  'envelope.missed':
    '{count, plural, one {The dwelling misses the limits} other {Not every dwelling meets the limits. The worst is {worst}}}.',
  'envelope.traditional': 'A climate-adapted traditional house is exempt.',
  'envelope.relief': 'Homes that stood on 1 April 2016 are judged on their calculated energy alone.',
  'envelope.existing':
    'The sources give no envelope relief for an existing building under the induction standard, so none is applied.',

  'review.supplier': 'Kind of supplier',
  'review.supplier.none': 'Not shown',
  'review.supplier.built-for-sale': 'Built-for-sale houses',
  'review.supplier.custom': 'Custom houses',
  'review.supplier.rental': 'Rental apartments',
  'review.supplier.condominium': 'Condominiums',
  'review.suppliedOn': 'Date of supply',
  'review.suppliedOn.help': 'It gives the fiscal year, which begins on 1 April.',
  topRunner: 'Top-runner level (information)',
  'topRunner.help': 'The standard binds a large supplier’s whole fiscal year, never one building.',
  'topRunner.citation': 'Standards ordinance (基準省令), Articles 8 and 9',
  'topRunner.at': 'At the top-runner level: {design} against {limit}. Only a supplier’s whole year is judged.',
  'topRunner.below': 'Below the top-runner level: {design} against {limit}. Only a supplier’s whole year is judged.',
  'topRunner.envelope': 'Below the top-runner level: not every dwelling has a grade 5 envelope.',
  'topRunner.notYet': 'No level is set for this kind of supplier in that fiscal year.',
  'topRunner.otherKind': 'This kind of supplier does not go with this kind of building.',
  'topRunner.needsFigures': 'The level needs calculated energy for every dwelling.',
  'topRunner.secondHand': 'This factor is from a secondary publication.',
  'topRunner.proposal': 'This factor is as reported for the proposal of 2024, from a secondary publication.',
  'topRunner.pvShare': 'The supplier also has to fit PV on {share} of the year’s houses.',

  'sample.house': 'Japan: timber house',
  'sample.house.description': 'A made-up house with an envelope take-off, which meets the induction standard.',
  'sample.mixed': 'Japan: flats over an office',
  'sample.mixed.description': 'A made-up mixed building that meets the induction standard as a whole.',
});
