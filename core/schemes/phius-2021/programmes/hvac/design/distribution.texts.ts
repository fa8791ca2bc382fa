import { choiceTexts, listTexts } from '../wording.ts';

export const DISTRIBUTION_TEXTS = {
  'section.controls': 'Equipment controls',
  controls: 'The design includes each of the controls below, where it applies.',
  thermostats:
    'Every system that heats or cools a dwelling has its thermostat in that dwelling, off the exterior walls. Where two systems serve one space, the controls never let one heat while the other cools.',
  'hvac-dwellings.thermostats':
    'Every system that heats or cools a dwelling has its thermostat in that dwelling, off the exterior walls. Where two systems serve one space, the controls keep them from running at once.',
  programmable: 'The dwellings’ thermostats are programmable.',
  shaftDampers:
    'Vents of stair and lift shafts have motorised dampers that can close by themselves in normal operation, and open as the fire and smoke detection requires.',
  freezeProtection:
    'Freeze protection, such as heat tracing (self-regulating too) and garage or plenum heaters, can switch itself off when the pipe wall, garage or plenum is above 40 °F. Heat tracing is controlled by pipe wall temperature, and its pipes have at least R-3.',
  snowMelting:
    'Snow and ice melting can switch itself off when the pavement is above 50 °F and nothing is falling, and can be switched off, automatically or by hand, above 40 °F outdoors.',

  'section.hydronics': 'Hydronic distribution',
  hydronics: 'The design includes each of the hydronic requirements below, where it applies.',
  terminalValves:
    'A control valve or pump separates each terminal unit from the riser or loop, so that no heated or chilled fluid reaches a dwelling until its thermostat calls.',
  balancing: 'Terminal units have pressure-independent balancing valves or control valves.',
  pipeInsulation:
    'Heating and cooling pipes (steam, water, brine or refrigerant) are insulated to table 6.8.3 of ASHRAE 90.1-2007. The documents allow for the insulation at planks and other penetrations, and require inspection before the pipes are covered.',
  heatingPipes: 'Heating pipes and their insulation',
  coolingPipes: 'Cooling pipes and their insulation',
  heatingPipe: 'Pipe size',
  heatingInsulation: 'Insulation',
  secondHeatingPipe: 'Second pipe size',
  secondHeatingInsulation: 'Its insulation',
  coolingPipe: 'Pipe size',
  coolingInsulation: 'Insulation',
  secondCoolingPipe: 'Second pipe size',
  secondCoolingInsulation: 'Its insulation',
  pumpMotors:
    'Three-phase motors of circulating pumps reach NEMA Premium efficiency from 1 hp, and also have variable frequency drives from 5 hp.',
  pumpBypass:
    'Variable-speed pumping cannot run against a closed system: it has a bypass, such as a minimum-flow valve or three-way valves on some terminal units.',
  plantDrawings:
    'For shared boilers, chillers and cooling towers, the drawings show the check valves, expansion tank, air eliminator, and gauges for pressure and temperature. Every system has a full sequence of operations with recommended setpoints.',

  'section.ductDesign': 'Duct design in dwellings',
  ductDesign: 'The ducts are designed for the equipment of section 4, by ACCA Manual D or another stated method.',
  'ductDesign.help': 'Townhouses must use Manual D.',
  ...choiceTexts('ductMethod', 'Method', { 'manual-d': 'ACCA Manual D', other: 'Other' }),
  otherDuctMethod: 'The other method',
  'says.needsManualD': 'The ducts of townhouses must be designed by ACCA Manual D.',
  roomsOnSheet: 'The room-by-room airflows are in a separate document',
  roomSheet: 'That document gives the design airflow of each room, and the totals.',
  'section.planDucts': 'Design airflows of each unit plan',
  'section.planDucts.help':
    'Not applicable to a plan without ducts. Airflows for each orientation, and ducts that can be balanced on site, are recommended.',
  fanFlows: 'Design airflow of the HVAC fan',
  'fanFlows.help': 'From the manufacturer’s expanded performance data. Enter 0 for a mode that the system lacks.',
  coolingFanFlow: 'Cooling airflow',
  heatingFanFlow: 'Heating airflow',
  fanSpeeds: 'Fan speed settings on the control board that give those airflows',
  coolingFanSpeed: 'Cooling speed',
  heatingFanSpeed: 'Heating speed',
  designPressure: 'Design total external static pressure',
  'designPressure.help':
    'In the mode with the higher airflow, with the coil, humidifier, filter and other external parts.',
  roomTotal: 'Total design airflow of the rooms',
  'roomTotal.help': 'It should equal the higher of the fan’s two airflows.',
  'says.noDesignRooms': 'Enter this plan’s rooms under Calculations, HVAC room airflows.',
  'says.roomsDiffer': 'This differs from the fan’s design airflow of {fan}.',
  ...listTexts('room', 'Design airflows of rooms', 'Room', 'Add room'),
  'phius-hvac-room.name': 'Room',
  roomDesignFlow: 'Design airflow',
  'sheet.rooms': 'HVAC room airflows',
  'sheet.rooms.help':
    'Heating and cooling air for each room, for line 5.2 of the HVAC design report. Add the unit plans on that checklist first.',

  'section.ductQuality': 'Duct quality',
  'section.ductQuality.help':
    'For heating, cooling, ventilation, exhaust and pressure-balancing ducts, unless a line excepts them.',
  ductQuality: 'The design includes each of the duct requirements below, where it applies.',
  ductRouting: 'Ducts are specified without kinks, sharp bends, compression or needless coils of flexible duct.',
  'ductRouting.help':
    'A kink is a bend over a sharp edge. A bend is sharp if its radius is less than the duct’s diameter. A cavity compresses a duct if it is smaller than the outer diameter in unconditioned space, or the inner one in conditioned space. Coils are allowed only against noise.',
  ductInsulation: 'Supply and return ducts outside conditioned space, and their joints to trunks, have at least R-6.',
  'ductInsulation.help':
    'Local exhaust and exhaust-only ventilation are exempt. Insulating all other metal ducts, and sealing the insulation to the boots, is recommended against condensation.',
  'hvac-dwellings.ductInsulation.help': 'From table 4 of the supplement.',
  referenceDucts: 'The dwellings’ ducts are located and insulated as in the ENERGY STAR multifamily reference design.',
  manualD: 'The ducts of townhouses are designed by ACCA Manual D.',
  atticDucts:
    'On the Prescriptive Path, dwellings’ supply ducts have R-8 in unconditioned attics (Version 1.0) or in any unconditioned space (Version 1.2, Oregon and Washington). Under Version 1.1 all ducts and air handlers are in conditioned space.',
  filters:
    'Each ducted system of a single dwelling has a MERV 6 filter or better, which occupant or owner can easily service, behind a gasketed or similarly sealed panel. No return air, and no outdoor air that a fan brings in, is conditioned before it has passed the filter.',
  ductSealing:
    'Sealing is specified to hold total duct leakage, in cfm25 per 100 ft² at rough-in or final, to 4 or 8 with one or two ducted returns, 3 or 6 with none, and 6 or 12 with three or more. In townhouses, leakage to outside is also held to 4.',
  'ductSealing.help':
    'For each system, and never less than ten times those figures in cfm25. With no ducted return, the air handler’s closet stays within 5 Pa at high speed, plus 1 Pa for each half ton above 1 ton. A visual check suffices for separate ventilation ducts, for systems wholly in conditioned space with at most 10 ft of supply duct, and for systems that serve several dwellings.',
  'hvac-dwellings.ductSealing.help': 'A limit is never less than ten times those figures in cfm25.',
  bedroomPressure:
    'Bedrooms designed for 150 cfm or more have transfer grilles, jump ducts, returns or undercut doors that hold them within 5 Pa of the rest of the dwelling, with all air handlers running.',
  smallBedroomPressure: 'In townhouses, bedrooms designed for less than 150 cfm are held within 3 Pa.',
  commonSealing:
    'Supply, return and exhaust ducts and plenums of common spaces are specified as sealed at every cross joint, long seam and penetration of the duct wall.',
  'section.centralExhaust': 'Central systems that serve dwellings',
  centralExhaust:
    'Central exhaust for four dwellings or more is specified to leak at most 25 % of the fan’s flow at rough-in (trunks, branches and take-offs), or 30 % at final (everything from fan to grilles).',
  'centralExhaust.help':
    'The fan’s flow is its rated or measured flow, but at most 133 % (rough-in) or 143 % (final) of the dwellings’ design exhaust. Exhaust from clothes dryers is exempt.',
};
