import { defineTexts } from '../../../base/messages.ts';

export const phppTexts = defineTexts('modelPhpp', {
  notPhpp: '“{file}” is a workbook, but no PHPP energy model: it has no sheet “Data” that names a PHPP version.',
  version: '“{file}” is PHPP {version}. Plumbline knows where the results are only in {known}. Type them in instead.',
  noResults: '“{file}” holds none of the results that Plumbline reads.',

  confirm:
    'Plumbline’s list of PHPP cells has not been checked against a real workbook. Confirm each value by the label of its row.',
  treatedArea:
    'PHPP’s figures are for each unit of treated floor area (TFA). They cannot be compared with those for iCFA.',
  byHand: 'The workbook is set to calculate only on request, so its results may be older than its inputs.',
  noSheet: 'There is no sheet “{sheet}”, so its results are not read.',
  empty: 'These cells are empty: {cells}.',
  error: 'These cells hold an error: {cells}.',
  text: 'These cells hold text in the place of a number: {cells}.',
  uncached:
    'These formulas were saved without their results: {cells}. Open the workbook in Excel, let it calculate, and save it again.',
  holding: '{cell} ({text})',
  more: '{count, number} more',
  disagree:
    '{cell} does not follow from {others}. Rows may have been inserted, or a result typed over. Check these in the workbook.',
  noTotal: 'No row of “{sheet}” is labelled as the total demand. Take the total from the workbook.',

  'treated-floor-area': 'Treated floor area (TFA)',
  'envelope-area': 'Envelope area',
  'test-volume': 'Volume of the pressure test',
  dwellings: 'Dwellings',
  occupants: 'Occupants',
  'heating-demand': 'Heating demand',
  'cooling-demand': 'Cooling and dehumidification demand',
  'cooling-sensible': 'Sensible cooling demand',
  'cooling-latent': 'Dehumidification demand',
  'heating-load': 'Heating load',
  'cooling-load': 'Cooling load',
  'cooling-latent-load': 'Dehumidification load',
  per: 'PER demand',
  pe: 'Primary energy demand (PE)',
  heating: 'Heating',
  cooling: 'Cooling',
  transmission: '{of}: transmission',
  ventilation: '{of}: ventilation',
  solar: '{of}: solar gains',
  internal: '{of}: internal gains',
  utilisation: '{of}: utilisation factor',
  total: '{of}, whole building',
  day: '{of}, day {day}',
  'column.final': 'Final energy',
  'column.per': 'PER',
  'column.pe': 'PE',
});
