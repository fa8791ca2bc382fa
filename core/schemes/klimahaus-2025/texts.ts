import { defineTexts } from '../../base/messages.ts';

export const schemeTexts = defineTexts('klimahaus-scheme', {
  name: 'KlimaHaus 2025',
  source: 'KlimaHaus technical directive for new buildings, existing buildings and renovation, 2025',
  disclaimer:
    'This document is the reviewing office’s own finding. Only the KlimaHaus Agency and its partner agencies issue the KlimaHaus certificate and the R seal; they have neither issued nor endorsed this document.',
  citation: 'KlimaHaus directive 2025, {clauses}',
  table: 'table {number}',
  annex: 'annex {number}',
  'group.class': 'Energy class',
  'group.envelope': 'Envelope',
  untouched: 'The works do not touch it.',
  report: 'Class and envelope',
  'report.basis': 'Building and site',
  'noted.tag': 'Noted if missed',
  'noted.miss': 'Not met. Without the R seal this does not prevent the certificate, and it is noted here.',
  'noted.open': 'Not verified. Without the R seal this does not prevent the certificate, and it is noted here.',
});
