import { defineTexts } from '../../base/messages.ts';

export const officeTableTexts = defineTexts('office-tables', {
  'list.office-table': 'Tables of limits',
  'list.office-table.one': 'Table of limits',
  'list.office-table.add': 'Take a copy of the table',
  'office-table.by': 'Confirmed by',
  'office-table.at': 'Confirmed on',
  'office-table.document': 'Document',
  'office-table.version': 'Version or date of the document',
  'office-table.basis': 'Fingerprint of what was confirmed',

  'state.unconfirmed': 'The office has not confirmed these limits.',
  'state.lapsed': '{by} confirmed the table on {day}, but it has been edited since.',
  'state.confirmed': 'Confirmed by {by} on {day} against {document}, {version}.',
  noCopy: 'This project’s copy of “{table}”',
  blank: 'A value in “{table}” for {entry}',
  confirmation: 'The office’s confirmation of “{table}”',
  edited: 'The office has entered this limit itself.',
  own: 'The project’s own limit, {own}, stands in place of the table’s {listed}.',
});
