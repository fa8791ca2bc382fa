import { COVERS, SEALING, SLAB_EDGE, under, WINDOW_RATIO } from '../wording.ts';

const MODELLED = 'The ASHRAE path is exempt, but models the heating energy by EPA’s Simulation Guidelines.';
const MASS_FLOOR = 'the R-value for mass floors in 2009 IECC table 502.2(1), column All Other';
const DETAILS =
  'Up to 10 % of the outside wall area is exempt for deliberate details, such as fins, wing walls, stone sills, shelf angles, clips, ties, balconies and through-wall units, but not for steel columns or floor edges. Count all the area that a fixing bypasses. The details are plain to see, or shown on a plan.';

export const ENCLOSURE_TEXTS = {
  ...under('rater-field', {
    'section.insulation': '1. Windows and insulation',
    '1.1': 'The windows, doors and skylights fitted are at least as good as items 2.1 and 2.2 of the design review ask',
    '1.2': 'The insulation fitted is at least as good as items 3.1 and 3.2 of the design review ask',
    '1.3': [
      'All insulation is installed to Grade I of ANSI/RESNET/ICC 301',
      'Grade II will do in a cavity if the assembly has continuous, air-impermeable insulation of R-3 in zones 1 to 4, or R-5 in zones 5 to 8. It will also do for floor batts that fill the cavity, if being compressed is their only fault and their R-value allows for it. The standard’s addenda apply by the certifying organisation’s schedule, with the exceptions that EPA lists.',
    ],
    '1.4': ['On the Prescriptive Path, windows make up at most 30 % of the wall area', WINDOW_RATIO],
    '1.5': ['A heated plenum outdoors or in unconditioned space meets all three of these', MODELLED],
    '1.5.1':
      'Its sides are an air barrier, with continuous insulation of at least R-3 in zones 1 to 4, R-5 in 5 and 6, R-7.5 in 7, or R-9.5 in 8',
    '1.5.2': `Its top has at least ${MASS_FLOOR}`,
    '1.5.3': [
      'Its underside has at least R-13',
      'The underside need not be an air barrier: ceiling tiles will do. Glass fibre is paper-faced, and the insulation is installed to Grade I or II.',
    ],
    '1.6': ['A heated garage meets both of these', MODELLED],
    '1.6.1':
      'Its walls, down to one storey below ground, have continuous insulation of at least R-5 in zones 5 and 6, R-7.5 in 7, or R-9.5 in 8',
    '1.6.2': `Its ceiling has at least ${MASS_FLOOR}`,

    'section.air-barriers': [
      '2. Air barriers in line with the insulation',
      'An air barrier is durable and solid, sealed at its edges and seams, and supported against pressure both ways; rigid ones are recommended. Spray foam counts from 5.5 in if open-cell and 1.5 in if closed-cell, and flexible sheets need fixings with 1 in heads, unless the maker says otherwise. Paper and other sheets that tear easily do not count, nor does polyethylene under 6 mil.',
    ],
    ceilings: [
      'Ceilings: on the insulation’s inner face (either face in zones 1 to 3), and on its outer edge',
      'At the edge, use a full-height wind baffle in each bay, or a tabbed one in each vented bay that shields its neighbours. Every insulated ceiling counts, whatever its slope, unless it is adiabatic.',
    ],
    '2.1':
      'The air barrier is complete at dropped ceilings and soffits under unconditioned attics, at chases and voids, and at all other ceilings',
    walls: [
      'Walls: on the insulation’s outer face, and in zones 4 to 8 on its inner face too',
      'Every insulated vertical surface is a wall, knee walls and those below ground too. Adiabatic walls need none. Basement and crawl space walls need none on the inner face, where at least 40 % of the space’s gross wall area is below ground.',
    ],
    '2.2': 'The air barrier is complete behind showers, baths, stairs and fireplaces',
    '2.3': 'The air barrier is complete at bump-outs, voids and all other outside walls',
    floors: [
      'Floors: on the insulation’s outer edge and, over unconditioned space, on its upper face, with supports that keep them in contact',
      'Staves or netting are supports. Batts that fill the cavity need none, if being compressed is their only fault and their R-value allows for it. The barrier may instead lie under the insulation and touch it, if the cavity’s outer edges are insulated and have a barrier too. In zones 4 to 8, EPA recommends one on the inner edge as well.',
    ],
    '2.4':
      'The air barrier is complete at cantilevered floors, and at floors over garages or other unconditioned space',
    '2.5':
      'The air barrier is complete at all other floors that meet unconditioned space, such as at rim joists and porch roofs',

    'section.bridges': '3. Thermal bridges',
    '3.1': [
      'Under an attic, Grade I insulation reaches the inner face of the outside wall with at least R-21, or R-30 in zones 6 to 8',
      'No trade-off lowers these values, and item 1.2 may need more elsewhere. Any means will do, such as raised heels or denser insulation.',
    ],
    '3.2': [
      'Hatches and loft ladders in an insulated ceiling under an attic have at least R-10, or a durable cover that has',
      `${COVERS} The hatch of a low-slope roof needs R-5.`,
    ],
    '3.3': 'Under attic platforms and walkways there is at least R-21, or R-30 in zones 6 to 8',
    '3.4': [
      'In zones 4 to 8, the whole edge of a slab on grade has at least R-5, in line with the walls’ insulation',
      `It goes as deep as 2009 IECC table 502.2(1) asks. ${SLAB_EDGE}`,
    ],
    '3.5': [
      'In zones 4 to 8, the whole edge of a podium or projecting balcony slab has at least R-5',
      'Intermediate floor edges are not meant. On a podium it runs 8 ft down from the slab’s underside, or 4 ft if both faces of the wall are insulated, or the podium’s full height if that is less; below ground the depth of 2009 IECC table 502.2(1) will do. Columns are wrapped for 4 ft. A balcony may instead be counted in a UA calculation for item 1.2, at four times its width by its thickness, or at its true area if it has a break of R-2 or more.',
    ],
    '3.6': [
      'In zones 4 to 8, a podium slab meets the floor U-factor of 2009 IECC table 502.1.2',
      'Use Group R under dwellings and All Other under common spaces. Count the thermal bridges. A column that breaks the insulation counts at four times its section, unless it is insulated for 4 ft of its height; then its section takes that insulation’s U-factor.',
    ],
    '3.7': [
      'Outside walls above ground, and their rim joists, limit thermal bridging in one of three ways',
      'Walls against other buildings count. Metal framing must use 3.7.1. A mass wall is exempt if it belongs to a passive solar design with aperture, absorber, mass, distribution and control. Another mass wall passes if its weakest path has at least half the resistance that 2009 IECC table 502.1.2 gives for mass walls: file the calculation, and verify any one option.',
    ],
    '3.7.1': [
      'Continuous rigid insulation, insulated siding or both give at least R-3, or R-5 in zones 5 to 8',
      `${DETAILS} Insulated siding lies directly on a water-resistive barrier and sheathing, and has its R-value by ASTM C1363 or at its thinnest. Taped insulated sheathing that is rated for it may be that barrier. Corners with uninsulated structural sheathing follow 3.7.3. A gut rehabilitation may insulate inside, from floor to ceiling and across party walls.`,
    ],
    '3.7.2': [
      'The walls are structural insulated panels, insulated concrete forms or double-framed',
      `Not for metal framing. Double framing, whether offset, aligned or cross-battened, covers the studs with the R-value of 3.7.1 and is filled from sheathing to sheathing. ${DETAILS}`,
    ],
    '3.7.3': [
      'Advanced framing, with all three details: only for wood walls in zones 1 to 3, or of at most three storeys',
      'The storeys are those of wood framing in that part of the elevation, without mezzanines and lofts. Rim joists are exempt. So is a detail for which a framing plan shows, with the reason, that structure is needed; keep a copy.',
    ],
    '3.7.3a': [
      'Corners have at least R-6, right up to the sheathing',
      'For instance with three studs, or with denser insulation in ordinary framing.',
    ],
    '3.7.3b': [
      'Headers over windows and doors have at least R-3 in 2x4 walls or their like, and R-5 in all others',
      'By nominal R-value. Rigid sheathing, ready-made insulated headers, and insulation between or beside the members all count.',
    ],
    '3.7.3c': [
      'Where a partition meets an outside wall, the insulation keeps its full R-value',
      'It runs on behind the partition, by ladder blocking, a full-length backer, drywall clips or the like.',
    ],

    'section.sealing': [
      '4. Air sealing',
      'In dwellings and common spaces, against outdoors, other buildings and unconditioned space. Sealed means with caulk, foam or the like.',
    ],
    '4.1': SEALING.penetrations,
    '4.2': SEALING.downlights,
    '4.3': SEALING.topPlates,
    '4.4': SEALING.drywall,
    '4.5': SEALING.openings,
    '4.6': SEALING.garages,
    '4.7':
      'Doors to outdoors, or to an attic, garage or other unconditioned space, have a sweep and weatherstripping, or an equal gasket',
    '4.8': [SEALING.hatches, `${COVERS} The hatch of a low-slope roof needs R-5.`],
    'section.sealing-dwellings': '4. Air sealing: each dwelling',
    '4.9': 'The entrance door from a corridor or stair has a sweep and weatherstripping, or an equal gasket',
    '4.10': [
      'The rater’s test to ANSI/RESNET/ICC 380 finds at most 0.30 cfm50 per ft² of the dwelling’s enclosure',
      'Where dwellings are sampled, at least 20 % of those next to a garage are tested.',
    ],
    '4.10.1': [
      'During that test, an air handler’s closet stays within 5 Pa of the dwelling, if it adjoins unconditioned space and has no ducted return',
      'A ducted return is a continuous metal, board or flexible duct from the grille to the air handler. A building cavity is not one.',
    ],
  }),
  ...under('review', {
    windowRatio: 'Window-to-wall ratio',
    wallOption: 'Option used',
    'wallOption.continuous': '3.7.1 Continuous insulation',
    'wallOption.panels': '3.7.2 Panels, forms or double framing',
    'wallOption.framing': '3.7.3 Advanced framing',
    'wallOption.several': 'Different options for different walls',
  }),
  'dwelling.closetPressure': 'Closet pressure',
};
