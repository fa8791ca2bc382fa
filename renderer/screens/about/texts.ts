import { defineTexts } from '../../../core/base/messages.ts';

export const aboutTexts = defineTexts('aboutScreen', {
  title: 'About and licences',
  back: 'Back to Settings',
  version: 'Version {version}',
  purpose: 'For people who review buildings for energy certification. It works offline and sends nothing anywhere.',
  data: 'Your data',
  dataHelp:
    'Projects, evidence, issued certificates, the office’s signing key and automatic backups are kept in one data folder on this computer. Updating or removing Plumbline leaves it alone. Keep a backup on another disk as well.',
  licences: 'Third-party software and fonts',
  search: 'Search by name or licence',
  shown: '{shown, plural, =0 {Nothing matches} one {# of {total} packages} other {# of {total} packages}}',
  cannotLoad: 'The list of licences could not be read. Installing Plumbline again puts it back.',
  source: 'Source: {address}',
  textOf: 'Licence of {name}',
  standardText: 'This package names its licence but brings no copy. The standard text follows.',
  sqlite: 'Contains SQLite, which is in the public domain.',
  electron:
    'Contains Chromium and Node.js. Their notices are in the file LICENSES.chromium.html, which is installed with the desktop app.',
  forge: 'Plumbline uses it under the BSD licence.',
  libheif:
    'Reads HEIC photos. It contains libheif and libde265, which are under the GNU Lesser General Public License. Plumbline loads it unchanged from a file of its own, dist/renderer/assets/libheif.mjs (in the desktop app, under app.asar.unpacked). You may replace that file with your own build, and reverse-engineer Plumbline to debug such a change.',
  documentFont: 'The font of the PDF documents, under the SIL Open Font License.',
  screenFont: 'Inter, the font on screen.',
});
