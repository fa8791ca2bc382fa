import { defineTexts } from '../../../../base/messages.ts';
import { MULTIFAMILY_EDITION, under } from './wording.ts';

const SWALES =
  'Swales or drains that lead water away may replace the fall, and must where there is less than 10 ft of room.';
const NO_BREAK =
  'Dry (B) climates and open pier foundations need none. An existing slab may instead have a sealed class I or II retarder on top, with up to 10 % left bare. In occupiable space it is, or lies under, a durable floor; and a class I retarder may not lie inside air-permeable insulation or anything that moisture would harm.';
const CLASS_ONE =
  'Class I means 0.1 perm or less, as is usual for polyethylene, rubber, glass, foil, sheet metal and foil-faced boards; the maker’s figure decides. It may be used where there is no air-permeable insulation, at shower and bath walls, and as a mirror with air behind it.';
const MASONRY = 'Existing structural masonry is exempt, but existing masonry veneer is not.';

export const waterTexts = defineTexts('phius-rater-water', {
  'water-management': 'Water management',
  ...under('water-management', {
    citation: `${MULTIFAMILY_EDITION}, National Water Management System Requirements`,
    help: 'The builder or developer alone answers for these, and must have a process that sees to them, such as scopes of work, a supervisor’s inspections or a rater. EPA’s document has no boxes. Phius requires that it is met, so record here what you saw or were shown.',

    'section.site': '1. Site and foundation',
    '1.1': [
      'Paving falls away from the building by at least 0.25 in a foot, for 10 ft or to its edge',
      `This takes in patios, porches, plazas, paths, ramps and drives. ${SWALES}`,
    ],
    '1.2': [
      'Backfill is tamped, and open ground falls away by at least 0.5 in a foot for 10 ft',
      `${SWALES} Tamping may be left out if a certified hydrologist, soil scientist or engineer finds that the soil will not settle, or if a visit is booked to fill and regrade after it has.`,
    ],
    '1.3': [
      'Slabs, other than in crawl spaces, lie on 6 mil polyethylene lapped 6 to 12 in, or on 1 in of XPS with taped joints',
      `Thicker will do. A garage slab is exempt if 20 % of the walls are open, or if CO and NO₂ detectors control its ventilation, at 0.05 cfm/ft² or more on standby and 0.75 at full flow. ${NO_BREAK}`,
    ],
    '1.4': ['Crawl space floors are covered with polyethylene of at least 6 mil, lapped 6 to 12 in', NO_BREAK],
    '1.5': [
      'Below ground, the outside of basement and unvented crawl space walls is damp-proofed, or waterproofed if wood-framed',
      'Concrete, masonry and insulated forms take a damp-proof coating; wood takes polyethylene with adhesive, or its equal. An existing wall that is not of wood may be treated inside: with a sealed drainage plane, capillary break, class I retarder and air barrier that end in the foundation drain; or, where no drain is required, with a continuous capillary break and class I retarder stuck to the wall.',
    ],
    '1.6': ['Outside walls below ground have no class I retarder inside air-permeable insulation', CLASS_ONE],
    '1.7': 'A sump has a mechanically fixed cover, gasketed all round or equally well sealed',
    '1.8': [
      'Basement and crawl space walls have a drain pipe that lies wholly below the slab or floor',
      'It has at least 6 in of clean ½ to ¾ in gravel round it, wrapped in fabric, and runs level or falls to daylight or a pumped sump. Inside the footing it needs a channel to the outside, except in an existing building. A pipe with its own filter sock will do, as will a composite system with a perimeter drain, evaluated by ICC-ES to AC 243. A crawl space or an existing basement needs none if a certified hydrologist, soil scientist or engineer finds Group I soil (2009 IRC table R405.1).',
    ],

    'section.walls': '2. Walls',
    '2.1': [
      'The foot of each outside wall is flashed, with weep holes in masonry veneer and a weep screed in stucco, or drains equally well',
      MASONRY,
    ],
    '2.2': [
      'A continuous drainage plane behind the cladding is sealed throughout, penetrations too, and laps over that flashing',
      `Stucco and non-structural masonry need a second layer as a bond break. It may be lapped and taped house wrap, fully taped weather-resistant sheathing, lapped paper or felt, or another barrier recognised by ICC-ES or a like body. ${MASONRY}`,
    ],
    '2.3': [
      'Window and door openings are flashed all round',
      'A sill pan takes in the corners, the sides lap over the pan, and the head over the sides. Structural masonry and concrete may use equivalent details.',
    ],

    'section.roof': '3. Roof',
    '3.1': [
      'Roofs have step and kick-out flashing at walls, and a boot or collar at each penetration',
      'The flashing rises at least 4 in above the deck and laps under the drainage plane. Metal and rubber roofs take continuous flashing instead of steps. Siding stops at least 1 in above the roof, or higher if its maker says so.',
    ],
    '3.2': [
      'On expansive or collapsible soil, unless there is a slab on grade, gutters and downpipes carry water clear of the foundation',
      'Pipes discharge on falling ground at least 5 ft away, or at least 10 ft away through an underground system apart from the foundation drain. A certified hydrologist, soil scientist or engineer classes the soil. Alternatives: a lined and drained rock bed, or rainwater harvesting, that discharges as far away; or a rubber membrane that runs 8 in down the wall and then falls 0.5 in a foot for 5 ft, under Group I soil to within 3 in of the surface. Dry (B) climates are exempt.',
    ],
    '3.3': [
      'Valleys and penetrations of the roof deck have a self-adhering polymer-modified bitumen membrane',
      'Any option of 2009 IRC R905.2.8.2 or R905.13 will do instead. Dry (B) climates are exempt.',
    ],
    '3.4': [
      'From zone 5, the same membrane covers the eaves, from the roof’s edge to more than 2 ft past the wall’s inner face',
      'Any option of 2009 IRC R905.2.7.1 or R905.13 will do instead. Dry (B) climates are exempt.',
    ],

    'section.materials': '4. Materials',
    '4.1': 'No fitted carpet lies within 2.5 ft of a toilet, bath or shower',
    '4.2': [
      'Tiled or caulked-panel bath and shower walls are backed with cement board or its equal, not with paper-faced board',
      'Materials evaluated by ICC-ES to AC 115 will do. Seamless enclosures need no backing unless their maker asks for it. Paper-faced board is allowed only behind those or an AC 115 membrane, and only if it resists mould to ASTM D3273 or D6329.',
    ],
    '4.3': [
      'In warm-humid climates, walls above ground have no class I retarder inside air-permeable insulation',
      CLASS_ONE,
    ],
    '4.4': [
      'No material that shows water damage or mould has been built in or left in place',
      'Mould is wiped off with water and detergent, or the material is replaced. A stain that remains is acceptable, and so is sap stain on sound timber.',
    ],
    '4.5': [
      'No wet framing or insulation has been closed in',
      'Wet-applied insulation dries as its maker says. EPA recommends at most 18 % moisture in timber.',
    ],
    '4.6': [
      'Each HVAC component that makes condensate has a corrosion-resistant pan that, if blocked, drains where it will be noticed',
      'On a shared drain it also has a backflow valve.',
    ],
  }),
  ...under('review', {
    crawlSpaceSheet: 'How it is laid',
    'crawlSpaceSheet.under-slab': '1.4.1 Under a concrete slab',
    'crawlSpaceSheet.fastened': '1.4.2 Turned up walls and piers, and battened',
    'crawlSpaceSheet.staked': '1.4.3 Staked down round the edge',
  }),
});
