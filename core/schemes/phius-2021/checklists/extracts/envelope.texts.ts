import { defineTexts } from '../../../../base/messages.ts';
import { EXTRACT_HELP } from './help.ts';

export const envelopeExtractTexts = defineTexts('phius-extract-envelope', {
  envelope: 'Workbook extract: envelope',
  'envelope.citation': 'Phius 2021 Guidebook v3.1, 3.5.1',
  'envelope.help': EXTRACT_HELP,
  'envelope.air-barrier': 'The air barrier is continuous, in hidden places too',
  'envelope.air-barrier.help':
    'Behind stairs, porch roofs, fireplaces, baths and showers; at knee walls and vented attics; over unconditioned basements and vented crawl spaces. Section 2 of ENERGY STAR’s Rater Field Checklist has the criteria.',
  'envelope.air-sealing': 'Every penetration to unconditioned space is sealed',
  'envelope.air-sealing.help':
    'Also: chases capped, outside and garage doors weather-stripped, rough openings and shaft walls sealed, recessed lights airtight (ICAT) and gasketed. Section 4 of ENERGY STAR’s Rater Field Checklist has the criteria.',
  'envelope.insulation-grade': 'Cavity insulation is RESNET grade I, or grade II behind continuous insulation',
  'envelope.window-rating': 'Windows are as specified, and ENERGY STAR certified or triple-glazed and thermally broken',
  'envelope.window-rating.help':
    'Area-weighted averages will do for the U-factor, and for the SHGC of products that are at least half glass. Exempt, and left out of the averages: 15 ft² of glazing per dwelling; one opaque hinged door up to 24 ft²; passive solar glazing within 45° of true south, each ft² of it coupled to 3 ft² of mass that stores over 20 Btu/(ft³·°F), usually 2 in thick or more.',
  'envelope.attic-edge': 'Vented attic: at least R-21 at its edges in zones 1 to 5, and R-30 in 6 to 8',
  'envelope.attic-edge.help': 'Over top plates, and under walkways and platforms. Bays with soffit vents have baffles.',
  'envelope.slab-edge': 'Slab on grade in zones 4 to 8: the whole edge has at least R-5',
  'envelope.slab-edge.help':
    'For floors less than 12 in below grade: from the top of the slab to the depth in the 2009 IECC, and towards garages, patios and porches too, unless the EPA has exempted the detail. Between wall and slab its top may be cut at 45°. An existing slab may instead have rigid R-3 on at least 90 % of its top, under a durable floor.',
  'envelope.wall-bridging': 'Walls above ground use one of ENERGY STAR’s ways of reducing thermal bridging',
  'envelope.wall-bridging.help': 'Those of section 3 of its Rater Field Checklist, revision 11.',
  'envelope.other-bridging': 'Other thermal bridges that matter are recorded, with what was done about them',
  'envelope.other-bridging.help':
    'Go through the known ones with the consultant (CPHC) before the visit. Tell Phius at once of a significant one that the consultant has not allowed for.',
});
