import { defineTexts } from '../../../base/messages.ts';
import { defineRow, type OfficeTable, type Provenance } from '../../../review/office-tables/table.ts';

export const tableTexts = defineTexts('jp-energy-table', {
  title: 'Japan: unverified figures for primary energy',
  help: 'These were not checked against the ordinance. Compare each with it, correct what differs, and confirm the table.',
  caveat: 'Unverified: to be confirmed against the standards ordinance',
  'from.memory': 'Not checked against any document.',
  'group.dates': 'Editions',
  'group.topRunner': 'Top-runner standard',
  'row.largeFrom': 'First fiscal year of the factors for 2,000 m² and more',
  'row.condominium': 'Condominiums, from fiscal 2026',
  'column.reiwa': 'Year of Reiwa',
  'column.factor': 'Factor B',
});

const provenance: Provenance = { kind: 'general-knowledge', text: tableTexts.say('from.memory') };
const largeFrom = defineRow(tableTexts, 'largeFrom', { unit: 'count', provenance }, { reiwa: '6' });
const condominium = defineRow(tableTexts, 'condominium', { unit: 'none', provenance }, { factor: '0.8' });

export const LARGE_FROM_REIWA = largeFrom.entries.reiwa;
export const CONDOMINIUM_FACTOR = condominium.entries.factor;

export const energyTable: OfficeTable = {
  id: 'jp-energy-table',
  title: tableTexts.say('title'),
  help: tableTexts.say('help'),
  caveat: tableTexts.say('caveat'),
  groups: [
    { title: tableTexts.say('group.dates'), rows: [largeFrom] },
    { title: tableTexts.say('group.topRunner'), rows: [condominium] },
  ],
};
