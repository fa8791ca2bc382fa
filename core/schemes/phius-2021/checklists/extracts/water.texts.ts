import { defineTexts } from '../../../../base/messages.ts';
import { EXTRACT_HELP } from './help.ts';

export const waterExtractTexts = defineTexts('phius-extract-water', {
  water: 'Workbook extract: water management, air quality',
  'water.citation': 'Phius 2021 Guidebook v3.1, 3.5.5',
  'water.help': EXTRACT_HELP,

  'water.section.foundation': 'Site and foundation',
  'water.slopes': 'Paving falls away by at least 0.25 in a foot, and tamped ground by 0.5 in a foot',
  'water.slopes.help': 'For 10 ft, or to the paving’s edge if that is nearer.',
  'water.under-slab': 'Slabs lie on a capillary break and 4 in of aggregate, or of sand with geotextile',
  'water.under-slab.help':
    'The break is at least 6 mil polyethylene lapped 6 to 12 in, or 1 in of taped XPS. Outside radon zone 1, the bed may be left out for slabs on grade, on certified free-draining soil, and in dry climates, which need no break either.',
  'water.basement': 'Basements and crawl spaces are insulated, sealed, damp-proofed and conditioned',
  'water.basement.help':
    'Except in flood zones, on open piers, in dry climates, and in marine climates if the crawl space holds no air handler or return duct.',
  'water.basement-retarder': 'Walls below ground have no class I retarder inside air-permeable insulation',
  'water.sump': 'Basements and crawl spaces have a drain, or a sump with a fixed, gasketed cover',
  'water.drain-tile': 'Basement and crawl space walls have a drain pipe that lies wholly below the floor',

  'water.section.walls': 'Walls and roofs',
  'water.wall-flashing': 'The foot of each outside wall is flashed, with weeps for masonry and stucco',
  'water.drainage-plane': 'A sealed, continuous drainage plane behind the cladding laps over that flashing',
  'water.drainage-plane.help':
    'It is sealed at every penetration. Stucco and masonry cladding need a second layer as a bond break.',
  'water.opening-flashing': 'Windows and doors are flashed all round',
  'water.opening-flashing.help':
    'A sill pan that takes in the corners, the sides over the pan, the head over the sides.',
  'water.roof-flashing': 'Roofs are flashed at walls and penetrations',
  'water.roof-flashing.help':
    'Step and kick-out flashing reaches at least 4 in up the wall, under the drainage plane; metal and membrane roofs take continuous flashing. Siding stops at least 1 in above the roof.',
  'water.gutters': 'Unless the house is on a slab on grade, downpipes discharge on falling ground at least 5 ft away',
  'water.gutters.help': 'ENERGY STAR’s water management requirements and item 1.7 of Indoor airPLUS cover other cases.',
  'water.membrane': 'Valleys and roof penetrations have a self-adhering bituminous membrane',
  'water.membrane.help': 'From zone 5 the eaves do too, to more than 2 ft inside the outside wall’s inner face.',
  'water.wall-pipes': 'Pipes in outside walls are insulated',

  'water.section.materials': 'Materials',
  'water.flooring': 'Kitchens, bathrooms, entrances, laundries and utility rooms have hard floors',
  'water.flooring.help': 'No carpet lies within 2.5 ft of a toilet, bath or shower.',
  'water.backing': 'Tiled or panelled baths and showers have a moisture-resistant backing, not paper-faced',
  'water.humid-retarder': 'Warm-humid climate: walls have no class I retarder inside air-permeable insulation',
  'water.humid-retarder.help': 'Walls of baths and showers are excepted.',
  'water.dry-materials': 'Nothing mouldy or water-damaged was built in, and nothing wet was closed up',
  'water.low-emission':
    'Composite wood, interior finishes, and carpet with its pad and glue are certified low-emission',

  'water.section.pollutants': 'Radon, pests and combustion gases',
  'water.radon': 'Radon zone 1: the radon-resistant features of Indoor airPLUS 2.1 are in place',
  'water.radon.help': 'A passive system is strongly advised in zones 2 and 3.',
  'water.screens': 'Openings that cannot be sealed have corrosion-proof pest screens, dryer vents excepted',
  'water.carbon-monoxide': 'Each sleeping area has a CO alarm to NFPA 720, and any burner meets its emission standard',
  'water.smoking': 'Smoking is restricted, and smoke has few paths between dwellings',
});
