const OTHER_ROUTES = 'Otherwise it needs a hygrothermal simulation or a licensed engineer’s design.';

export const ENVELOPE_TEXTS = {
  'attest.section.moisture': 'Moisture and windows',
  'attest.wall-moisture': 'Every wall meets the moisture guidelines, or is proved another way',
  'attest.wall-moisture.help': `Cavity insulation alone: no interior retarder is needed up to zone 4B; from 4C, class I or II (class III behind vented cladding if the sheathing exceeds 1 perm in 4C and 5, or 10 perm in 6). Exterior plus cavity insulation with a class III interior: exterior R ÷ cavity R above 0.20 in 4C, 0.35 in 5, 0.50 in 6 and 0.70 in 7 and 8; or exterior R on 2x4 / 2x6 above 2.5 / 3.75 in 4C, and at least 5 / 7.5 in 5, 7.5 / 11.25 in 6, 10 / 15 in 7 and 8. Also accepted: over 75 % of the R-value outside the structure, or only air-impermeable class II insulation. Exterior load-bearing double-stud walls never qualify. ${OTHER_ROUTES}`,
  'attest.roof-moisture': 'Every roof meets the moisture guidelines, or is proved another way',
  'attest.roof-moisture.help': `Unvented: the outer air-impermeable insulation is over 15 % of the total R-value in zones 1 to 3B, 25 % in 3C and 4C, 35 % in 4A, 4B and 5, 50 % in 6, and 65 % in 7 and 8, with a class III interior in 3C and from 4C. Vented compact roof: a gap of at least 1.5 in, and an interior retarder of class III in zones 4 to 6 and class II in 7 and 8. Vented attic: a space nowhere under 1.5 in, and 12 in on average. Also accepted: over 75 % of the R-value outside the structure (over 2 in of XPS or polyiso, or 3 in of EPS), or only air-impermeable class II insulation. ${OTHER_ROUTES}`,
  'attest.floor-moisture': 'Floors and walls below ground meet the moisture guidelines, or are proved another way',
  'attest.floor-moisture.help': `A floor under plumbing has at most 2.5 in of air-permeable insulation, below a water-resisting layer. A thicker one qualifies only if it is suspended, reachable from below and under no plumbing, and then follows the wall rules. Slabs have a class I layer between structure and insulation. Up to zone 6, walls below ground have no vapour barrier on the inside. Masonry insulated inside in a cold climate needs a look at frost damage. ${OTHER_ROUTES}`,
  'attest.window-comfort': 'Every window’s U-value is within the comfort limit for its height',
  'attest.window-comfort.help':
    'Whole-window U ≤ ΔT ÷ (0.74 × (68 − Td)) in Btu/(h·ft²·°F), where Td is the ASHRAE 99 % design temperature in °F. ΔT is 14.7 − 0.742 × the height from sill to head in ft, at most 13.3, and 6.0 from 16 ft. Between 10 and 16 ft the guidebook is silent; we follow the same line down to 6.0. Exempt: rooms not regularly occupied, ADA doors, and openings over 6 ft tall with heating within 3 ft, whose extra energy goes into the model.',
  'attest.window-condensation': 'Windows and doors stay free of condensation',
  'attest.window-condensation.help':
    'Below 100 % surface humidity by ISO 13788: fRsi exceeds what Phius’s calculator requires for the critical month. Evidence may be the frame type, a frame U-value inferred from the window’s, an AAMA 1503, NFRC 500 or CSA A440.2 rating, or fRsi itself. The whole door’s U-value will do for a fire, escape or ADA door, and a dog flap need not pass. Heating at the window is no remedy.',
  'attest.bridge-mould': 'Thermally bridged details stay below 80 % surface humidity',
  'attest.bridge-mould.help':
    'By ISO 13788: fRsi exceeds what Phius’s calculator requires for the critical month, which is not always the coldest. It does not apply inside a cavity that a class I retarder closes off.',

  'attest.section.envelope': 'Envelope',
  'attest.air-barrier': 'The air barrier is continuous, in hidden places too',
  'attest.air-barrier.help':
    'Behind stairs, porch roofs, fireplaces, baths and showers; at knee walls and vented attics; over unconditioned basements and vented crawl spaces.',
  'attest.air-sealing': 'Every penetration to unconditioned space is sealed',
  'attest.air-sealing.help':
    'Also: chases capped, outside and garage doors weather-stripped, rough openings and shaft walls sealed, recessed lights airtight (ICAT) and gasketed.',
  'attest.insulation-grade': 'Cavity insulation is RESNET grade I, or grade II behind continuous insulation',
  'attest.window-rating': 'Windows are as specified, and ENERGY STAR certified or triple-glazed and thermally broken',
  'attest.window-rating.help':
    'ENERGY STAR allows area-weighted averages. It exempts 15 ft² of glazing per dwelling, one opaque door up to 24 ft², and passive solar glazing that faces south with enough thermal mass.',
  'attest.attic-edge': 'Vented attic: at least R-21 at its edges in zones 1 to 5, and R-30 in 6 to 8',
  'attest.attic-edge.help': 'Over top plates and under walkways. Bays with soffit vents have baffles.',
  'attest.slab-edge': 'Slab on grade in zones 4 to 8: the whole edge has at least R-5',
  'attest.slab-edge.help':
    'For floors less than 12 in below grade: from the top of the slab to the depth in the 2009 IECC, and towards garages and porches too. An existing slab may have R-3 on top instead.',
  'attest.wall-bridging': 'Walls above ground use one of ENERGY STAR’s ways of reducing thermal bridging',
  'attest.wall-bridging.help': 'Those of section 3 of its Rater Field Checklist, revision 11.',
  'attest.other-bridging': 'Other thermal bridges are recorded, and Phius was told of any that the model lacks',
};
