import { defineTexts } from '../../../base/messages.ts';

export const lowCarbonTexts = defineTexts('jp-lc', {
  name: 'Japan: low-carbon building',
  source: 'Low-carbon notice under the Eco-City Act (エコまち法), in the edition stated',
  disclaimer:
    'This is the reviewing office’s own finding of conformity with the low-carbon standard. It is not the competent authority’s certification of a low-carbon building plan, and the official program’s calculation was not repeated.',
  award: 'Low-carbon standard',
  'award.existing': 'Low-carbon standard for existing buildings',
  'award.earlier': 'Low-carbon standard, superseded edition',

  partOne: 'Part I: energy performance',
  'partOne.citation': 'Low-carbon notice, I; standards ordinance, Articles 10 to 16',
  terms: 'Edition of the low-carbon notice',
  'terms.current': 'From October 2022',
  'terms.existing': 'From October 2022, existing building',
  'terms.earlier': 'Before October 2022 (superseded)',
  'terms.superseded': 'This edition serves only applications made before 1 October 2022, and changes to those plans.',
  routes: 'Use of a prescriptive route',
  'routes.earlier': 'The superseded edition has no prescriptive route.',
  'routes.notYet': 'The induction prescriptive route is open only to applications from 7 November 2022.',
  'routes.allowed': 'The notice allows a prescriptive route at the induction level.',
  'routes.lower': 'The notice does not accept an envelope by the prescriptive standard at the compliance level.',
  'routes.existing':
    'For an existing building the notice lowers the UA limits, and does not say that the compliance-level prescriptive standard will do in their place.',

  envelope: 'Envelope of the dwellings',
  'envelope.level': 'Level asked of every dwelling',
  'envelope.level.induction': 'Induction standard (grade 5)',
  'envelope.level.compliance': 'Compliance standard (grade 4)',
  'envelope.missed': 'The envelope misses this level: {level}.',
  'envelope.limit.ua': 'Limit on UA',
  'envelope.limit.etaAc': 'Limit on ηAC',
  'envelope.noExemption': 'The exemption of climate-adapted traditional houses is not applied under this notice.',

  'earlier.factor': 'Factor B',
  'earlier.homes': 'Residential part',
  'earlier.uses': 'Non-residential part',
  'earlier.design': 'design value',
  'earlier.limit': 'limit',

  half: 'Energy with renewables, at half the standard',
  'half.citation': 'Low-carbon notice, II.1.2(2)',
  'half.noPv': 'Photovoltaics are claimed, but no generation is typed from the printout.',
  'half.shopHouse':
    'This test is for detached houses, and is missed. The notice does not say whether it binds the only dwelling of a mixed building.',

  'sample.house': 'Japan: low-carbon house',
  'sample.house.description':
    'A made-up timber house with photovoltaics, on the figures of a published printout. Certifiable.',
  'sample.mixed': 'Japan: low-carbon flats and office',
  'sample.mixed.description': 'A made-up mixed building that meets Part II in each of its parts. Certifiable.',
});
