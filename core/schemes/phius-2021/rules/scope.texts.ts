import { defineTexts } from '../../../base/messages.ts';

export const scopeTexts = defineTexts('phius-scope', {
  section: 'Scope',

  combustion: 'Combustion and fireplaces',
  'combustion.none': 'Nothing on site burns fuel.',
  'combustion.allAllowed': 'Every appliance is sealed, and its fuel is allowed under this tier.',
  'combustion.modelFossil': 'The model uses fossil fuel, which ZERO does not allow.',
  'combustion.contradicted': 'Whether fuel is burnt on site: the answer is no, but the model or the list says it is',
  'combustion.unlisted.fossil': 'The appliance that burns the model’s fossil fuel',
  'combustion.unlisted.biomass': 'The appliance that burns the model’s biomass',
  'combustion.unmodelled': 'An appliance burns fossil fuel, but the model uses none. Source energy may be too low.',
  'combustion.biomassReading': 'The guidebook’s table is unclear on biomass. We take it as allowed on every path.',
  'appliance.allowed': 'Allowed',
  'appliance.unknown': 'Not yet known',
  'appliance.disputed':
    'Not sealed. The guidebook’s table allows only sealed equipment, yet its text asks that only of heaters inside the air barrier and provides for gas cookers and dryers.',
  'appliance.ethanol': 'Ethanol burners are not allowed.',
  'appliance.fossilUnderZero': 'ZERO allows no fossil fuel on site.',
  'appliance.fossilUnderPrescriptive': 'The prescriptive path allows no fossil fuel on site.',
  'appliance.notSealed': 'It has to be sealed, with outside air to an airtight firebox.',

  occupants: 'Design occupancy',
  'occupants.nonResidential': 'A non-residential building is judged by floor area.',
  'occupants.dwellings': 'Dwellings',
  'occupants.bedrooms': 'Bedrooms in all',
  'occupants.residents': 'Residents: bedrooms + 1 for each dwelling',
  'occupants.beds': 'Residents: one for each bed',
  'occupants.staff': 'Staff: person-hours ÷ 24',
  'occupants.total': 'Occupants',
  'occupants.differ':
    'The model has {modelled} occupants, but the count is {counted}. Source energy is divided by the count.',
  'occupants.tooFewModelled':
    'The model has fewer occupants than the count, so energy for a few is shared among more. Run the model again, or decide whether to accept it.',

  areas: 'Floor and envelope areas',
  'areas.onBasis': 'Both areas are measured as Phius defines them.',
  'areas.icfaOffBasis': 'The iCFA is not measured as Phius defines it.',
  'areas.envelopeOffBasis': 'The envelope area is not measured as Phius defines it.',
  'areas.ratio': 'Envelope area ÷ iCFA',
  'areas.dwellings': 'iCFA of the dwellings ({count, number} of {total, number} given)',
  'areas.dwellingsTooLarge': 'The dwellings add up to {value}, more than the building’s {limit}.',
});
