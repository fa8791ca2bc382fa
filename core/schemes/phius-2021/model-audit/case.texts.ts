import { defineTexts } from '../../../base/messages.ts';

export const caseTexts = defineTexts('phius-audit-case', {
  section: 'Use, airtightness and zones',

  'set-points': 'Set points',
  'set-points.heating': 'The heating set point is not the standard one',
  'set-points.heating.expected': '{limit}',
  'set-points.heating.ask': 'Please use the standard set point, or send Phius’s agreement to this one.',
  'set-points.cooling': 'The cooling set point is not the standard one',
  'set-points.cooling.expected': '{limit}',
  'set-points.cooling.ask': 'Please use the standard overheating threshold, or send Phius’s agreement to this one.',

  occupants: 'Occupants from bedrooms and units',
  'occupants.count': 'The number of occupants does not follow from the dwellings',
  'occupants.count.expected': '{limit}: {basis}',
  'occupants.count.ask': 'Please correct the number, or explain the difference, such as staff or dormitory beds.',
  'occupants.bedrooms':
    '{bedrooms, plural, one {# bedroom} other {# bedrooms}} and {units, plural, one {# unit} other {# units}}',
  'occupants.beds': '{beds, plural, one {# bed} other {# beds}}',
  'occupants.staff': '{residents}, with staff of {staff} full-time',

  gains: 'Internal gains calculated',
  'gains.setting': 'Internal heat gains are not calculated',
  'gains.setting.expected': 'the setting “Calculated”',
  'gains.setting.ask': 'Please have the gains calculated from the occupants and appliances in the model.',
  'gains.default': 'the default for the building type',
  'gains.user': 'a user-defined figure',

  units: 'One unit in a non-residential building',
  'units.count': 'A non-residential building is not entered as one unit',
  'units.count.expected': '{limit}',
  'units.count.ask': 'Please set the number of units to 1.',

  'fresh-air': 'Fresh air per person',
  'fresh-air.low': 'There is too little fresh air per person',
  'fresh-air.low.expected': 'at least {limit}',
  'fresh-air.low.ask': 'Please raise the fresh air per person.',

  leakage: 'Airtightness',
  'leakage.high': 'The modelled air leakage is above the limit',
  'leakage.high.expected': 'at most {limit} at 50 Pa',
  'leakage.high.ask':
    'Please confirm that this is meant to allow for non-threatening leakage in the untaped test, or correct it. The building must meet the limit in either case.',

  humidity: 'Humidity limit',
  'humidity.changed': 'The maximum humidity ratio has been changed',
  'humidity.changed.expected': '{limit}',
  'humidity.changed.ask': 'Please return it to the default.',

  'hot-water': 'Hot water use',
  'hot-water.residential': 'Hot water use is not the default',
  'hot-water.residential.expected': '{limit}, or left blank',
  'hot-water.residential.ask': 'Please return it to the default, which is what counts for a residential building.',
  'hot-water.non-residential': 'Hot water use is not the default',
  'hot-water.non-residential.expected': '{limit}, or left blank',
  'hot-water.non-residential.ask': 'Please send the calculation behind this figure for approval, or use the default.',
  'hot-water.blank': 'Left blank, so the default counts.',

  'cold-water': 'Cold water temperature',
  'cold-water.entered': 'A cold water temperature is entered',
  'cold-water.entered.expected': 'left blank, or backed by documents',
  'cold-water.entered.ask': 'Please document the groundwater temperature, or clear the entry.',
  'cold-water.warm': 'The cold water is warmer than the mean air temperature',
  'cold-water.warm.expected': 'left blank, or at most {limit}',
  'cold-water.warm.ask': 'Please clear the entry, or document why the water is this warm.',
  'cold-water.blank': 'Left blank, so it is calculated from the ground temperature.',

  'mechanical-room': 'Mechanical room temperature',
  'mechanical-room.inside': 'The mechanical room temperature has been changed',
  'mechanical-room.inside.expected': '{limit}, since the ventilation unit is inside the envelope',
  'mechanical-room.inside.ask': 'Please return it to the default, or correct where the unit stands.',
  'mechanical-room.outside': 'A ventilation unit outside the envelope is modelled at room temperature',
  'mechanical-room.outside.expected':
    'a temperature from Phius’s calculator for units outside, not the default of {limit}',
  'mechanical-room.outside.ask': 'Please work out the temperature around the unit, enter it, and send the calculation.',
  'mechanical-room.recalculated':
    'A unit stands outside, and the temperature has been changed to {value}. Compare it with the applicant’s calculation.',

  foundation: 'Foundation interfaces',
  'foundation.none': 'Surfaces touch the ground, but there is no foundation interface',
  'foundation.none.expected': 'a foundation interface for the {area} against the ground',
  'foundation.none.ask': 'Please define the foundation interface, with its area and perimeter.',
  'foundation.many': 'There are too many foundation interfaces',
  'foundation.many.expected': 'at most {limit}',
  'foundation.many.ask': 'Please combine the interfaces.',
  'foundation.area': 'The foundation’s area does not match the geometry',
  'foundation.area.expected': 'about {area}, the floor that the geometry has against the ground',
  'foundation.area.ask': 'Please bring the foundation interface and the geometry into line, or explain the difference.',
  'foundation.noGround': 'No surface touches the ground.',
  'foundation.basement':
    'A heated basement is entered with its inside floor area, which the geometry does not give. Check it against the drawings.',
  'foundation.matches': '{entered} in the interfaces, {area} in the geometry.',
  'foundation.reading': 'The guidebook gives no tolerance for the area. We accept {tolerance}.',

  volume: 'Net volume from a take-off',
  'volume.estimated': 'The net volume does not come from a take-off',
  'volume.estimated.expected': 'a volume calculated from the drawings',
  'volume.estimated.ask': 'Please calculate the net volume, enter it as user-defined, and send the calculation.',
  'volume.value': '{volume}, worked out by the program',

  mass: 'Specific heat capacity',
  'mass.range': 'The specific heat capacity is out of range',
  'mass.range.expected': '{lowest} to {highest}, for none to six heavy surfaces',
  'mass.range.ask': 'Please send the count of heavy surfaces per room, and correct the value.',
  'mass.surfaces': 'That stands for {count} heavy surfaces per room.',
});
