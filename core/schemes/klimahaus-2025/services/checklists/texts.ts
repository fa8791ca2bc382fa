import { defineTexts } from '../../../../base/messages.ts';

export const checklistTexts = defineTexts('klimahaus-design-checks', {
  model: 'Design: model',

  'model.citation': 'KlimaHaus directive 2025, annexes A to C',
  'model.section.boundary': 'Envelope and dimensions',
  'model.boundary': 'The surfaces in the calculation enclose the whole thermal envelope',
  'model.boundary.help': 'Zones with another use than the main one may be left out.',
  'model.party-wall': 'A house in a row that is taken alone has its own party wall from foundation to roof',
  'model.complex': 'Envelopes that are joined only by unheated parts each have their own application',
  'model.outside-dimensions': 'Surfaces, heights and the gross volume are measured on the outside',
  'model.floor-area':
    'The gross floor area counts stairs on each storey and attics from 1.5 m headroom, and no voids or unheated conservatories',
  'model.net-figures': 'A net floor area is entered together with the net volume, without floors and inner walls',
  'model.foundation': 'Heights at the ground follow the foundation’s type in table A4',
  'model.foundation.help':
    '1 strip footing, 2 raft, 4 ventilated slab, 5 the same insulated below, 6 slab on foam-glass gravel. Our copy has no type 3 and no drawings.',
  'model.ventilated-slab': 'A ventilated slab’s U-value counts only the layers above the air space',
  'model.foam-glass': 'Foam-glass gravel counts as type 6 only where it stays out of water',
  'model.section.unheated': 'Stairwells and unheated zones',
  'model.basement-doors': 'Type 1: doors with a seal all round close the stairwell off from the unheated storeys',
  'model.flat-doors': 'Type 1: in a block of flats, each flat’s entrance door is airtight',
  'model.storey-door': 'Type 2: a door with a seal all round divides the stairwell on the lowest heated storey',
  'model.owner-statement':
    'The owner states in writing, with photos, that nobody lives or works in an occasionally heated zone that is left out',
  'model.own-circuit': 'A photo shows that this zone’s heating circuit can be shut off on its own',
  'model.unheated-inside':
    'Unheated rooms taken into the envelope add their outer surfaces and volume, and no floor area',
  'model.unheated-inside.help': 'Not open to plant rooms, garages and other rooms that must be vented at all times.',
  'model.section.openings': 'Windows and doors',
  'model.window-sizes': 'Sizes and frame widths are those seen from outside in the finished opening',
  'model.window-values': 'The windows’ values rest on declarations of performance, or on evidence for each part',
  'model.window-values.help':
    'Uw, Ug and g from the window maker’s and glazier’s declarations. Or Uf from a test report, Ug and g from a declaration or data sheet, and the spacer’s ψ from its data sheet.',
  'model.glazed-doors': 'French doors are entered as windows, and glazing towards unheated rooms as doors',
  'model.entrance-doors': 'Entrance doors are entered with their own U-value and the finished opening’s size',
  'model.summer-g': 'Behind fixed or see-through shading, the total g of glass and shading replaces that of the glass',
  'model.section.data': 'Origin of the data',
  'model.conductivities':
    'New materials take λ from the program’s database, their CE marking or their declaration of performance',
  'model.defaults': 'Existing materials, windows and doors have either evidence or the values of annex C',
  'model.air-figures':
    'Design flow, heat and moisture recovery, fan power and running time are entered for each ventilation system',
  'model.air-volume': 'The ventilated net volume counts only space with a supply or extract opening',
  'model.air-evidence':
    'A unit that the agency does not list has an accredited report to EN 13141-7 or -8, or the measurement or calculation that replaces it',

  'both.section.heat-pumps': 'Heat pumps',
  'both.variable-speed': 'Each electric heat pump has speed control, at least on one fan',
  'both.modulating': 'Its compressor modulates',
  'both.test-report': 'A heat pump outside the database has an accredited report to EN 14511',
  'both.reduced-data': 'Without a report, all the maker’s performance data are entered 30 % lower',
  'both.hot-declaration': 'For hot water or a flow from 45 °C, a third party states the efficiency at 55 °C or more',
  'both.gas-efficiency':
    'The GUE is measured to EN 14511 for an engine, or EN 12309-2 for absorption, on the lower heating value',
  'both.section.biomass': 'Biomass',
  'both.biomass-controls': 'The generator has output control, a fan and a buffer tank',
  'both.class-5': 'An accredited laboratory certifies each boiler in class 5 of EN 303-5',
  'both.biomass-declaration': 'The maker declares the efficiency and names the fuel',
  'both.fuel': 'The fuel is admitted by decree 152/2006; pellets and chips are of class A1 or A2 (EN 14961)',
  'both.store-vents': 'The fuel store has vents of its own',
  'both.pellet-store':
    'A pellet store has filling and venting openings, walls at 45° and an impact mat, and meets the fire rules',
  'both.manual-buffer': 'A hand-fed boiler’s buffer is sized to EN 303-5',
  'both.section.hot-water': 'Water',
  'both.heater-type':
    'An electric water heater is a heat pump, or draws on solar heat, on waste heat from cooling, or on photovoltaics through a controller',
  'both.section.controls': 'Controls',
  'both.outdoor-sensor': 'Each generator has a programmable controller with an outdoor sensor in the shade',
  'both.room-valves': 'Rooms, or zones of like use and exposure, regulate their own temperature',
  'both.zoning': 'Rooms are grouped into zones so that the sun overheats none',
  'both.section.distribution': 'Distribution',
  'both.section.auxiliaries': 'Pumps and fans',
  'both.pump-marking': 'The pumps or their packaging cite regulation 622/2012',
  'both.air-heater-fans': 'The fans of new air heating modulate',
  'both.humidity-sensors': 'Humidity sensors switch new humidifiers and dehumidifiers off',
  'both.section.ventilation': 'New ventilation',
  'both.heat-recovery': 'The heated rooms have supply and extract ventilation with heat recovery',
  'both.speed-panel': 'Occupants can choose the fan speed at the control panel',
  'both.opposed-louvres': 'On room units of type A, supply and extract louvres point apart, inside and outside',
  'both.multi-room-report': 'A room unit that serves several rooms through ducts has a test report for that use',
  'both.duct-layout': 'Ducts and outlets are properly sized and placed',
  'both.summer-boost': 'The flow can be raised for summer cooling without draughts or noise',
  'both.demand-control': 'CO₂ or presence sensors modulate the fans',
  'both.flow-balance': 'Supply and extract are kept in balance automatically',

  'services-new': 'Design: services, N',

  'services-new.citation': 'KlimaHaus directive 2025, chapter 6',
  'services-new.heat-meters': 'Each dwelling has a heat meter',
  'services-new.flow-control':
    'Each generator has a programmable controller that fits the flow temperature to the load',
  'services-new.room-programme': 'Room sensors drive a controller with two temperature levels a day',
  'services-new.weekly-programme': 'Each dwelling can set a weekly or monthly programme',
  'services-new.pipes': 'All pipes are insulated as the law requires',
  'services-new.balancing': 'The central system is hydraulically balanced',

  'services-renovation': 'Design: services, S and R',

  'services-renovation.citation': 'KlimaHaus directive 2025, chapter 7',
  'services-renovation.help':
    'Without the R seal only the scope and the heat pumps can block; other misses are noted. Kept plant has to comply as far as is technically possible: where it is not, answer “not applicable” and say why.',
  'services-renovation.section.scope': 'Scope',
  'services-renovation.kept-or-replaced': 'Each system is rightly entered as kept or new',
  'services-renovation.kept-or-replaced.help':
    'A substantial change counts as a replacement, and so does a move from central to individual heating.',
  'services-renovation.section.generators': 'Generators',
  'services-renovation.disconnected': 'A dwelling that gets its own heating is cut off from the central system',
  'services-renovation.efficiency-report': 'The efficiency report of each kept generator is on file for the agency',
  'services-renovation.boiler-controls':
    'A new boiler modulates air and gas in stages, and shuts its combustion air when off',
  'services-renovation.boiler-data':
    'Its efficiencies are the data sheet’s at 80/60 °C, or at 50/30 °C if it feeds only low-temperature emitters',
  'services-renovation.test-points': 'The heat pumps’ ratings are those at the test points of tables 23 and 24',
  'services-renovation.test-points.help':
    'Heating: air at 7 and −7 °C, brine at 0 °C or water at 10 °C (electric water to air: 15 °C), to air at 20 °C or water at 30/35 °C (absorption: 30/40 °C). Cooling: air at 35 °C or liquid at 30/35 °C, to air at 27 °C or water at 23/18 °C.',
  'services-renovation.refrigerant': 'A kept heat pump’s gas charge and pressure match the maker’s figures',
  'services-renovation.biomass-controls': 'The generator has modulating output control, a fan and a buffer tank',
  'services-renovation.heater-jacket': 'A kept electric water heater gets insulation worth 4 cm at 0.05 W/(m·K)',
  'services-renovation.small-demand':
    'Where the daily need is under 0.2 litres per m², the electric water heater is replaced along with the generator',
  'services-renovation.water-treatment': 'The water is filtered and chemically treated to UNI 8065',
  'services-renovation.heat-meters':
    'When a whole block of flats is certified, each dwelling has a heat meter, or each radiator a cost allocator',
  'services-renovation.outdoor-sensor.help':
    'The sensor is on the north side. Not asked of a single flat on central heating.',
  'services-renovation.room-programme':
    'Room sensors drive a controller with two temperature levels a day and a weekly or monthly programme',
  'services-renovation.room-programme.help':
    'Except in a flat with its own heating, this is asked only with a new generator. Where radiators hang directly on central risers, valves in each room may replace it.',
  'services-renovation.room-valves.help': 'Only for emitters that react quickly, such as radiators and convectors.',
  'services-renovation.kept-pipes':
    'Kept pipes for heating, cooling and hot water are insulated to the standards wherever they can be reached',
  'services-renovation.pipes': 'All pipes of replaced systems are insulated to the standards',
  'services-renovation.low-temperature': 'Low-temperature emitters are not on a high-temperature circuit',
  'services-renovation.dual-radiators': 'Radiators with an electric element can be shut off at flow and return',
  'services-renovation.cooling-circuits': 'Dehumidification does not draw on the chiller that feeds surface cooling',
  'services-renovation.balancing':
    'A technician confirms that the central system is, or stays, in hydraulic balance, and the installer confirms the settings in writing',
  'services-renovation.circulation-timer':
    'A timer or like control interrupts new hot-water circulation pumps each day',
  'services-renovation.section.kept-ventilation': 'Kept ventilation',
  'services-renovation.recovery-works': 'The heat recovery has been checked in operation',
  'services-renovation.ducts-insulated': 'Ducts that can be reached are insulated',
  'services-renovation.ventilation-report': 'The system has an energy efficiency report',
  'services-renovation.cleaning': 'Ducts and filters are cleaned regularly',
  'services-renovation.outlet-flows': 'The supply outlets’ flows are measured and adjusted',
  'services-renovation.room-sensors': 'Temperature, humidity and CO₂ sensors control the system',
  'services-renovation.low-use': 'The flow follows demand, and drops or stops when the building is little used',

  'rule.services-items': 'Other requirements for services',
  itemsOpen: 'Design: services, S and R, {count, number} of {total, number} items',
  itemsMissed: 'Not met in the checklist: {count, number} of {total, number} required items.',
  itemMissed: 'Not met: {item}.',
});
