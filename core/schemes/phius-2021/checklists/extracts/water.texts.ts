import { defineTexts } from '../../../../base/messages.ts';
import { EXTRACT_HELP } from './help.ts';

// The guidebook cites the footnotes of the single-family edition. These facts are from the multifamily one.
const BY_ENERGY_STAR = 'The guidebook refers to ENERGY STAR’s footnotes. In their multifamily edition,';
const CLASS_ONE = `${BY_ENERGY_STAR} class I means 0.1 perm or less.`;

export const waterExtractTexts = defineTexts('phius-extract-water', {
  water: 'Workbook extract: water management, air quality',
  'water.citation': 'Phius 2021 Guidebook v3.1, 3.5.5',
  'water.help': EXTRACT_HELP,

  'water.section.foundation': 'Site and foundation',
  'water.slopes': 'Paving falls away by at least 0.25 in a foot, and tamped ground by 0.5 in a foot',
  'water.slopes.help': `For 10 ft, or to the paving’s edge if that is nearer. ${BY_ENERGY_STAR} swales or drains may replace the fall, and must where there is less than 10 ft of room.`,
  'water.under-slab': 'Slabs lie on a capillary break and 4 in of aggregate, or of sand with geotextile',
  'water.under-slab.help':
    'The break is at least 6 mil polyethylene lapped 6 to 12 in, or 1 in of taped XPS. Outside radon zone 1, the bed may be left out for slabs on grade, on certified free-draining soil, and in dry climates, which need no break either.',
  'water.basement': 'Basements and crawl spaces are insulated, sealed, damp-proofed and conditioned',
  'water.basement.help':
    'Except in flood zones, on open piers, in dry climates, and in marine climates if the crawl space holds no air handler or return duct.',
  'water.basement-retarder': 'Walls below ground have no class I retarder inside air-permeable insulation',
  'water.basement-retarder.help': CLASS_ONE,
  'water.sump': 'Basements and crawl spaces have a drain, or a sump with a fixed, gasketed cover',
  'water.drain-tile': 'Basement and crawl space walls have a drain pipe that lies wholly below the floor',
  'water.drain-tile.help': `${BY_ENERGY_STAR} an evaluated composite drainage system will do, and a crawl space or an existing basement on certified Group I soil needs none.`,

  'water.section.walls': 'Walls and roofs',
  'water.wall-flashing':
    'The foot of each outside wall is flashed, with weeps for masonry and stucco, or drains equally well',
  'water.drainage-plane': 'A sealed, continuous drainage plane behind the cladding laps over that flashing',
  'water.drainage-plane.help': `It is sealed at every penetration. Stucco and non-structural masonry cladding need a second layer as a bond break. ${BY_ENERGY_STAR} existing structural masonry is exempt from this item and the one above.`,
  'water.opening-flashing': 'Windows and doors are flashed all round',
  'water.opening-flashing.help':
    'A sill pan that takes in the corners, the sides over the pan, the head over the sides. Structural masonry may use equivalent details.',
  'water.roof-flashing': 'Roofs are flashed at walls and penetrations',
  'water.roof-flashing.help':
    'Step and kick-out flashing reaches at least 4 in up the wall, under the drainage plane; metal and membrane roofs take continuous flashing. Siding stops at least 1 in above the roof.',
  'water.gutters': 'Unless the house is on a slab on grade, downpipes discharge on falling ground at least 5 ft away',
  'water.gutters.help': 'ENERGY STAR’s water management requirements and item 1.7 of Indoor airPLUS cover other cases.',
  'water.membrane': 'Valleys and roof penetrations have a self-adhering bituminous membrane',
  'water.membrane.help': `From zone 5 the eaves do too, to more than 2 ft inside the outside wall’s inner face. ${BY_ENERGY_STAR} dry (B) climates are exempt, and the options of 2009 IRC R905.2.8.2 (valleys), R905.2.7.1 (eaves) or R905.13 will do instead.`,
  'water.wall-pipes': 'Pipes in outside walls are insulated',

  'water.section.materials': 'Materials',
  'water.flooring': 'Kitchens, bathrooms, entrances, laundries and utility rooms have hard floors',
  'water.flooring.help': 'No carpet lies within 2.5 ft of a toilet, bath or shower.',
  'water.backing': 'Tiled or panelled baths and showers have a moisture-resistant backing, not paper-faced',
  'water.backing.help': `${BY_ENERGY_STAR} seamless enclosures need none unless their maker asks for it, and mould-resistant paper-faced board may lie behind those or behind a membrane evaluated to ICC-ES AC 115.`,
  'water.humid-retarder': 'Warm-humid climate: walls have no class I retarder inside air-permeable insulation',
  'water.humid-retarder.help': `Above ground, with the walls of baths and showers excepted. ${CLASS_ONE}`,
  'water.dry-materials': 'Nothing mouldy or water-damaged was built in, and nothing wet was closed up',
  'water.dry-materials.help': `${BY_ENERGY_STAR} a stain that remains after washing is acceptable, and so is sap stain on sound timber.`,
  'water.low-emission':
    'Composite wood, interior finishes, and carpet with its pad and glue are certified low-emission',

  'water.section.pollutants': 'Radon, pests and combustion gases',
  'water.radon': 'Radon zone 1: the radon-resistant features of Indoor airPLUS 2.1 are in place',
  'water.radon.help': 'A passive system is strongly advised in zones 2 and 3.',
  'water.screens': 'Openings that cannot be sealed have corrosion-proof pest screens, dryer vents excepted',
  'water.carbon-monoxide': 'Each sleeping area has a CO alarm to NFPA 720, and any burner meets its emission standard',
  'water.smoking': 'Smoking is restricted, and smoke has few paths between dwellings',
  'water.smoking.help':
    'For multifamily buildings. Not applicable to a duplex or townhomes certified as single-family homes.',
});
