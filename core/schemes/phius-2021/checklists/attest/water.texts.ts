export const WATER_TEXTS = {
  'attest.section.water': 'Water management',
  'attest.slopes': 'Paving falls away by at least 0.25 in a foot, and tamped ground by 0.5 in a foot',
  'attest.slopes.help': 'For 10 ft, or to the paving’s edge if that is nearer.',
  'attest.under-slab': 'Slabs lie on a capillary break and 4 in of aggregate, or of sand with geotextile',
  'attest.under-slab.help':
    'The break is 6 mil polyethylene lapped 6 to 12 in, or 1 in of taped XPS. Outside radon zone 1, the bed may be left out for slabs on grade, on certified free-draining soil, and in dry climates, which need no break either.',
  'attest.basement': 'Basements and crawl spaces are insulated, sealed, damp-proofed and conditioned',
  'attest.basement.help':
    'Except in flood zones, on open piers, in dry climates, and in marine climates if the crawl space holds no air handler or return duct.',
  'attest.basement-retarder': 'Walls below ground have no class I retarder inside air-permeable insulation',
  'attest.sump': 'Basements and crawl spaces have a drain, or a sump with a fixed, gasketed cover',
  'attest.drain-tile': 'Basement and crawl space walls have a drain pipe that lies wholly below the floor',
  'attest.wall-flashing': 'The foot of each outside wall is flashed, with weeps for masonry and stucco',
  'attest.drainage-plane': 'A sealed, continuous drainage plane behind the cladding laps over that flashing',
  'attest.drainage-plane.help': 'Stucco and masonry cladding need a second layer as a bond break.',
  'attest.opening-flashing': 'Windows and doors are flashed all round',
  'attest.opening-flashing.help':
    'A sill pan that takes in the corners, the sides over the pan, the head over the sides.',
  'attest.roof-flashing': 'Roofs are flashed at walls and penetrations',
  'attest.roof-flashing.help':
    'Step and kick-out flashing reaches at least 4 in up the wall, under the drainage plane; metal and membrane roofs take continuous flashing. Siding stops at least 1 in above the roof.',
  'attest.gutters': 'Unless the house is on a slab on grade, downpipes discharge on falling ground at least 5 ft away',
  'attest.membrane': 'Valleys and roof penetrations have a self-adhering bituminous membrane',
  'attest.membrane.help': 'From zone 5 the eaves do too, to more than 2 ft inside the outside wall’s inner face.',
  'attest.wall-pipes': 'Pipes in outside walls are insulated',

  'attest.section.air-quality': 'Materials and indoor air',
  'attest.flooring': 'Kitchens, bathrooms, entrances, laundries and utility rooms have hard floors',
  'attest.flooring.help': 'No carpet lies within 2.5 ft of a toilet, bath or shower.',
  'attest.backing': 'Tiled or panelled baths and showers have a moisture-resistant backing, not paper-faced',
  'attest.humid-retarder': 'Warm-humid climate: walls have no class I retarder inside air-permeable insulation',
  'attest.humid-retarder.help': 'Walls of baths and showers are excepted.',
  'attest.dry-materials': 'Nothing mouldy or water-damaged was built in, and nothing wet was closed up',
  'attest.low-emission':
    'Composite wood, interior finishes, and carpet with its pad and glue are certified low-emission',
  'attest.radon': 'Radon zone 1: the radon-resistant features of Indoor airPLUS 2.1 are in place',
  'attest.screens': 'Openings that cannot be sealed have corrosion-proof pest screens, dryer vents excepted',
  'attest.carbon-monoxide': 'Each sleeping area has a CO alarm to NFPA 720, and any burner meets its emission standard',
  'attest.smoking': 'Smoking is restricted, and smoke has few paths between dwellings',
};
