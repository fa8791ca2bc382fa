import { defineTexts } from '../../../../base/messages.ts';

export const moistureTexts = defineTexts('phius-moisture-rules', {
  section: 'Moisture',
  worksheet: 'Moisture in assemblies',
  'worksheet.help':
    'List every opaque assembly of the envelope. Each passes by the guidebook’s Appendix B, by hygrothermal simulation, or by a licensed engineer’s design.',

  layers: '{list}: layers for Appendix B',

  cavityWalls: 'Walls with cavity insulation',
  hybridWalls: 'Walls with exterior and cavity insulation',
  hybridRoofs: 'Unvented hybrid roofs',
  ventedRoofs: 'Vented roofs and attics',
  otherWalls: 'Other walls',
  otherRoofs: 'Other roofs',
  floors: 'Floors',
  atticRetarder: 'Retarder advised under a vented attic',
  barriers: 'Assemblies can dry to one side',

  anotherRoute: 'a simulation or an engineer’s design',
  miss: '{why} Another route is needed.',
  misses: 'Outside Appendix B: {names}. Another route is needed: a hygrothermal simulation or an engineer’s design.',
  'report.simulation': 'Shown safe by hygrothermal simulation.',
  'report.engineer': 'Designed for moisture by a licensed engineer.',
  'report.fails': 'The report does not show it to be safe.',
  noSuch: 'The certified space has none.',

  zone0: 'Appendix B begins at zone 1. We treat zone 0 like it.',
  'noRoute.other': 'Appendix B has no such build-up.',
  'noRoute.double-stud': 'Appendix B excludes double-stud walls whose outer studs bear the load.',
  'noRoute.permeable': 'Appendix B advises against an unvented roof with only air-permeable insulation.',
  impermeable: 'Air-impermeable class II insulation needs no further vapour control.',
  insensitive: 'A wall that moisture and frost cannot harm needs no retarder.',
  'guidance.below-grade':
    'Up to zone 6 nothing of low permeance lies inside the insulation. From zone 5, foam lies against concrete that is insulated inside. Class I outside the concrete is advised, and from zone 7 class II inside the framing.',
  'guidance.masonry':
    'The risk of frost damage has been assessed, and any hold-harmless agreement that Phius asks for is signed.',
  'guidance.slab':
    'The insulation lies below the structure, with a class I layer between the two. Class II will do if the floor is never likely to get an impermeable finish.',
  toConfirm: 'To be confirmed: {guidance}',
  confirmed: 'Confirmed by the reviewer: {guidance}',
  unconfirmed: 'It does not follow the guidance.',

  noRequirement: 'This zone asks nothing of it.',
  'retarder.wanted': 'Retarder for this zone',
  'retarder.met': 'The retarder suits this zone.',
  'retarder.tight': 'This zone asks for a retarder of class I or II.',
  'retarder.class3': 'This zone asks for a retarder of class III.',
  'retarder.class3Only': 'We take class III to mean just that: a tighter layer would stop the assembly drying inwards.',
  'retarder.orTighter': 'Under a vented roof we let a tighter retarder stand in for the class named.',
  'retarder.tooOpen': 'The retarder is more open than {wanted}.',
  'cladding.unvented': 'Class III will do only behind vented cladding.',
  'cladding.gap': 'Least gap behind the cladding',
  'cladding.narrow': 'The gap behind the cladding is too narrow.',
  'cladding.about': 'The guidebook asks for about 10 mm. We accept from 9.5 mm, which admits ⅜ in.',
  'cladding.sheathing': 'The sheathing is not open enough for a class III retarder.',

  ratio: 'Exterior R ÷ cavity R',
  'ratio.limit': 'Ratio to exceed in this zone',
  'ratio.studs': 'Or exterior R on {studs} studs',
  'ratio.low': 'There is too little exterior insulation.',
  share: 'Outer share of the total R',
  'share.limit': 'Share to exceed',
  'share.low': 'Too little of the insulation lies outside.',
  'share.impossible': 'The outer R-value is more than the total. Check both.',
  'foam.limit': 'Thickness above which the boards are class II',
  'foam.orRetarder': 'Where the boards are no class II layer themselves, we ask for class I or II inside them.',
  'foam.open': 'The boards are no class II layer, and none lies inside them.',
  'gap.narrow': 'The vented space is too narrow.',
  'gap.low': 'The attic is too low on average. It may pass as a vented compact roof.',

  'floor.noFibre': 'It has no air-permeable insulation.',
  'floor.thick': 'The air-permeable layer is too thick for a floor under plumbing or out of reach.',
  'floor.noWaterLayer': 'No water-resisting layer protects the air-permeable insulation.',
  'floor.likeWall': 'It follows the rules for walls.',

  'barriers.both': 'Vapour barriers on both sides: {names}. Such an assembly cannot dry, and Phius may refuse it.',
  'barriers.one': 'No assembly has a vapour barrier on both sides.',
  'barriers.humid':
    'Class I on the inside of a wall is best avoided in a cooled building in a moist climate up to zone 6.',
});
